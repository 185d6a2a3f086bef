package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Surface;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.MarkerShape;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;

/**
 * How well the transformation is known at each place inside the control points' hull, and where one
 * more control point would help most. It shows the surface's uncertainty where the surface helps,
 * and else that of the model in use.
 */
final class UncertaintyOverlay {
  /** So many places along the hull's longer side are tried for the next point. */
  private static final int CANDIDATES = 24;

  private final Network network;
  private final Wording words;
  private final Terrain terrain;
  private final @Nullable Surface surface;

  /** In the plane, and without heights, only the horizontal position counts. */
  private final boolean flat;

  private final Optional<ContourMap> map;
  private final String whyNot;

  /** Draws the bands and the mark, and exports the contours and the mark. */
  record Maker() implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      return new UncertaintyOverlay(context).drawing();
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return new UncertaintyOverlay(context).tables();
    }
  }

  private UncertaintyOverlay(OverlayContext context) {
    network = context.network;
    words = context.words;
    terrain = new Terrain(network);
    surface =
        context
            .analysis
            .confirmation()
            .filter(Confirmation::helps)
            .map(Confirmation::surface)
            .orElse(null);
    flat = network.result.isPlane() || context.analysis.heightCount() == 0;
    if (context.analysis.isPending()) {
      whyNot = "note.pending";
    } else if (network.fit.degreesOfFreedom() == 0 || network.result.isExactFit()) {
      whyNot = "note.unknown";
    } else {
      whyNot = "note.noArea";
    }
    Vector3[] spots = network.spots(network.fitted());
    map =
        whyNot.equals("note.noArea")
            ? ContourMap.of(network.ground, spots, this::deviation, false)
            : Optional.empty();
    // A bay or a neighbouring country is no place for the next point.
    map.ifPresent(drawn -> drawn.leaveOutGaps(spots));
  }

  /** The root of the sum of the variances of a transformed place's coordinates, in metres. */
  private double deviation(Coordinate place) {
    Vector3 source = source(place);
    if (surface != null) {
      Vector3 sd = surface.deviations(source);
      return flat ? Math.hypot(sd.x(), sd.y()) : sd.norm();
    }
    Matrix3 axes = network.points.targetFrame().eastNorthUp(source);
    Matrix3 covariance = axes.propagate(network.fit.transformationCovariance().at(source));
    return Math.sqrt(covariance.xx() + covariance.yy() + (flat ? 0 : covariance.zz()));
  }

  private Vector3 source(Coordinate place) {
    return network.inFit(terrain.at(place));
  }

  /**
   * With a surface, the place that most lowers the mean variance. A model alone gains most from a
   * point where it is least certain.
   */
  private Optional<Coordinate> bestPlace(ContourMap within) {
    List<Coordinate> places = within.lattice(CANDIDATES);
    double[] gains =
        surface == null
            ? places.stream().mapToDouble(this::deviation).toArray()
            : surface.gains(places.stream().map(this::source).toList());
    return IntStream.range(0, gains.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> gains[i]))
        .map(places::get);
  }

  private Drawing drawing() {
    List<Object[]> rows = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    if (map.isEmpty()) {
      return new Drawing(Bands.table("uncertainty", network, rows), rules, words.get(whyNot));
    }
    rows.addAll(Bands.rows(map.get()));
    bestPlace(map.get())
        .ifPresent(
            place ->
                rows.add(
                    new Object[] {
                      SphereOrPlane.GEOMETRY.createPoint(place), "next", Double.NaN, ""
                    }));
    String legend = flat ? "legend.horizontalUncertainty" : "legend.uncertainty";
    rules.addAll(Bands.rules(map.get(), words.get(legend, map.get().unit.symbol())));
    rules.add(Rule.of(new Symbol.Marker(MarkerShape.CIRCLE, 0xFFFFFF, 20)).where("kind", "next"));
    rules.add(
        Rule.of(
                new Symbol.Marker(MarkerShape.CROSS, Palette.VERMILION, 14),
                words.get("legend.next"))
            .where("kind", "next"));
    String note = words.get(surface == null ? "note.ofModel" : "note.ofSurface");
    return new Drawing(Bands.table("uncertainty", network, rows), rules, note);
  }

  private List<FeatureTable> tables() {
    List<Coordinate> best = map.flatMap(this::bestPlace).stream().toList();
    return List.of(
        Bands.contours(
            "contours_uncertainty", network, map.map(ContourMap::lines).orElse(List.of())),
        new FeatureTable(
            "next_point",
            Schema.Shape.POINT,
            network.crs(),
            List.of(Field.real("metres")),
            best.size(),
            i ->
                new Object[] {
                  SphereOrPlane.GEOMETRY.createPoint(best.get(i)), deviation(best.get(i))
                }));
  }
}
