package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.triscale.engine.Vector3;
import org.triscale.map.ColorRamp;

/**
 * A length that varies over a network's hull, as contours and coloured bands. The hull of a network
 * that reaches round the Earth is the whole Earth.
 */
final class ContourMap {
  /** Edges are bent along the great circle in steps of so many degrees. */
  static final double SMOOTH = 1.5;

  /** Wider than this many to one, a hull is a line with no room for a surface. */
  private static final double THINNEST = 1e-4;

  /** Smaller gaps are only the slivers that any hull has, and are not worth cutting out. */
  private static final double FAIR_SHARE = 0.06;

  /** The unit of the ramp and the values below. */
  final Wording.LengthUnit unit;

  final ColorRamp ramp;

  private final SphereOrPlane ground;

  /** Null where the plane is that of longitude and latitude. */
  private final @Nullable WorkingPlane chart;

  private final Geometry hull;

  /** The parts of the hull that are left blank. */
  private Geometry blank = SphereOrPlane.GEOMETRY.createPolygon();

  private final Contours contours;
  private final List<Contours.Piece<LineString>> lines;

  private ContourMap(
      SphereOrPlane ground,
      @Nullable WorkingPlane chart,
      Geometry hull,
      ToDoubleFunction<Coordinate> metres,
      boolean signed) {
    this.ground = ground;
    this.chart = chart;
    this.hull = hull;
    contours = new Contours(hull, point -> metres.applyAsDouble(place(point)));
    double[] sorted = contours.sortedValues();
    // The last hundredth, such as one blunder's peak, must not pale all the rest.
    double low = sorted[sorted.length / 100];
    double high = sorted[sorted.length - 1 - sorted.length / 100];
    // Nor is less than a tenth of a millimetre worth a range of colours.
    double largest = Math.max(1e-4, Math.max(-low, high));
    unit = Wording.LengthUnit.suiting(largest);
    double top = largest * unit.perMetre();
    ramp = signed ? ColorRamp.diverging(top) : ColorRamp.sequential(0, top);
    double[] levels =
        IntStream.range(1, ramp.colors().size())
            .mapToDouble(k -> ramp.limit(k) / unit.perMetre())
            .filter(level -> Math.max(-low, high) > 1e-6)
            .toArray();
    lines = contours.lines(levels);
  }

  /** The relief of a function of place; none if the spots enclose no area. */
  static Optional<ContourMap> of(
      SphereOrPlane ground, Vector3[] spots, ToDoubleFunction<Coordinate> metres, boolean signed) {
    WorkingPlane chart = WorkingPlane.around(ground, spots).orElse(null);
    Geometry hull =
        chart == null
            ? SphereOrPlane.GEOMETRY.toGeometry(new Envelope(-180, 180, -90, 90))
            : chart.hull(spots);
    return hull.getArea() > THINNEST * Math.pow(hull.getEnvelopeInternal().getDiameter(), 2)
        ? Optional.of(new ContourMap(ground, chart, hull, metres, signed))
        : Optional.empty();
  }

  /** Leaves out the {@link Gaps} among these spots, if they are a fair share of the hull. */
  void leaveOutGaps(Vector3[] spots) {
    if (chart == null) {
      return;
    }
    int[] triangles = Triangulation.of(ground, spots);
    List<Geometry> gaps = new ArrayList<>();
    for (int t : Gaps.among(spots, triangles).stream().toArray()) {
      Vector3[] corners = new Vector3[3];
      Arrays.setAll(corners, k -> spots[triangles[3 * t + k]]);
      gaps.add(chart.hull(corners));
    }
    if (gaps.stream().mapToDouble(Geometry::getArea).sum() > FAIR_SHARE * hull.getArea()) {
      // The margin covers the hairlines between sides that were bent apart from each other.
      double margin = 1e-3 * hull.getEnvelopeInternal().getDiameter();
      blank = SphereOrPlane.GEOMETRY.buildGeometry(gaps).buffer(margin, 1);
    }
  }

  /** Whether some of the hull is left blank. */
  boolean hasGaps() {
    return !blank.isEmpty();
  }

  private <G extends Geometry> Stream<Contours.Piece<G>> withoutGaps(
      Contours.Piece<G> piece, Class<G> type) {
    if (!blank.getEnvelopeInternal().intersects(piece.geometry().getEnvelopeInternal())) {
      return Stream.of(piece);
    }
    Geometry rest = OverlayNGRobust.overlay(piece.geometry(), blank, OverlayNG.DIFFERENCE);
    return IntStream.range(0, rest.getNumGeometries())
        .mapToObj(rest::getGeometryN)
        .filter(part -> type.isInstance(part) && !part.isEmpty())
        .map(part -> new Contours.Piece<>(type.cast(part), piece.value()));
  }

  /** The contours, with their levels in metres. */
  List<Contours.Piece<LineString>> lines() {
    return lines.stream()
        .flatMap(line -> withoutGaps(line, LineString.class))
        .map(
            line -> {
              Coordinate[] places = places(line.geometry());
              Coordinate[] path = chart == null ? places : ground.path(places, SMOOTH);
              return new Contours.Piece<>(
                  SphereOrPlane.GEOMETRY.createLineString(path), line.value());
            })
        .toList();
  }

  /** The bands between the contours, each with a value in metres that it holds. */
  List<Contours.Piece<Polygon>> bands() {
    return contours.bands(lines).stream()
        .flatMap(band -> withoutGaps(band, Polygon.class))
        .map(band -> new Contours.Piece<>(polygon(band.geometry()), band.value()))
        .toList();
  }

  /**
   * Places on a square lattice inside the hull and outside its gaps, so many along its longer side.
   */
  List<Coordinate> lattice(int count) {
    Envelope box = hull.getEnvelopeInternal();
    double step = Math.max(box.getWidth(), box.getHeight()) / count;
    IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(hull);
    IndexedPointInAreaLocator gaps = new IndexedPointInAreaLocator(blank);
    List<Coordinate> places = new ArrayList<>();
    for (int i = -count; i <= count; i++) {
      for (int j = -count; j <= count; j++) {
        Coordinate point = new Coordinate(box.centre().x + i * step, box.centre().y + j * step);
        if (inside.locate(point) == Location.INTERIOR
            && (!hasGaps() || gaps.locate(point) == Location.EXTERIOR)) {
          places.add(place(point));
        }
      }
    }
    return places;
  }

  private Polygon polygon(Polygon face) {
    LinearRing[] holes = new LinearRing[face.getNumInteriorRing()];
    Arrays.setAll(holes, i -> ring(face.getInteriorRingN(i)));
    return SphereOrPlane.GEOMETRY.createPolygon(ring(face.getExteriorRing()), holes);
  }

  private LinearRing ring(LinearRing ring) {
    return chart == null
        ? ring
        : SphereOrPlane.GEOMETRY.createLinearRing(ground.ring(places(ring), SMOOTH));
  }

  private Coordinate[] places(LineString line) {
    return Arrays.stream(line.getCoordinates()).map(this::place).toArray(Coordinate[]::new);
  }

  private Coordinate place(Coordinate point) {
    return chart == null ? point : chart.toPlace(point);
  }
}
