package org.triscale.map.render;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Viewport;

/**
 * Land and sea from Natural Earth's 1:10 million land (public domain), which has no borders. It is
 * good to a kilometre or two, so closer views get plain paper: a coast drawn there would put dry
 * points in the water. {@code releng/coastline} makes the resource and describes its format.
 */
final class Basemap {
  /** Metres to the pixel at which the coast's error is five to ten pixels. */
  private static final double FINEST = 200;

  private static final int FORMAT = 1;
  private static final double UNITS_PER_DEGREE = 250;

  /** Islands smaller than this many pixels would be specks, easily taken for points. */
  private static final double SMALLEST = 3;

  private static final int LAND = 0xFBFAF5;
  private static final int SEA = 0xE2EDF4;
  private static final int COAST = 0x9FB4C2;

  private final Paths paths;
  private final Paths.Part rim;
  private final List<Paths.Part> coasts = new ArrayList<>();
  private final List<Paths.Part> land;

  private Basemap(DisplayProjection projection) {
    paths = new Paths(projection);
    rim = paths.addRim();
    Coordinate antipode =
        new Coordinate(DisplayProjection.wrap(projection.meridian() + 180), -projection.parallel());
    boolean insideOut = false;
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(
                    Objects.requireNonNull(Basemap.class.getResourceAsStream("land.bin")))))) {
      if (in.readInt() != FORMAT) {
        throw new IOException("land.bin has another format than " + FORMAT);
      }
      for (int rings = in.readInt(); rings > 0; rings--) {
        int count = in.readInt();
        double[] x = column(in, count);
        double[] y = column(in, count);
        insideOut ^= !projection.isWorld() && holds(x, y, antipode);
        paths.add(x, y, true, coasts);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    land = new ArrayList<>(coasts);
    // The ring around the far side's centre comes out with its land outside.
    if (insideOut) {
      land.add(rim);
    }
  }

  private static double[] column(DataInputStream in, int count) throws IOException {
    double[] degrees = new double[count];
    int units = 0;
    for (int i = 0; i < count; i++) {
      int step = in.readByte();
      units += step == Byte.MIN_VALUE ? in.readInt() : step;
      degrees[i] = units / UNITS_PER_DEGREE;
    }
    return degrees;
  }

  private static boolean holds(double[] x, double[] y, Coordinate place) {
    Coordinate[] ring = new Coordinate[x.length];
    Arrays.setAll(ring, i -> new Coordinate(x[i], y[i]));
    // Rings run on past 180°, and a place on a cut is moved just off it.
    for (int turn = -1; turn <= 1; turn++) {
      Coordinate probe = new Coordinate(place.x + 360 * turn + 1e-7, place.y);
      if (RayCrossingCounter.locatePointInRing(probe, ring) == Location.INTERIOR) {
        return true;
      }
    }
    return false;
  }

  static boolean showsCoast(Viewport view) {
    return view.projection().isGeographic() && view.resolution() >= FINEST;
  }

  private static Basemap of(Viewport view) {
    return ProjectionCache.get(Basemap.class, view.projection(), Basemap.class, Basemap::new);
  }

  static void fill(MapFrame frame) {
    boolean coast = showsCoast(frame.view);
    Arrays.fill(frame.raster.pixels, coast ? 0xFFFFFF : LAND);
    if (coast) {
      Basemap map = of(frame.view);
      frame.tracer.area(map.paths, List.of(map.rim), 0).paint(SEA, 1, Filler.NONE);
      frame.tracer.area(map.paths, map.land, SMALLEST).paint(LAND, 1, Filler.NONE);
    }
  }

  static void outline(MapFrame frame) {
    if (showsCoast(frame.view)) {
      Basemap map = of(frame.view);
      for (Paths.Part part : map.coasts) {
        if (frame.tracer.shows(part, SMALLEST)) {
          frame.tracer.stroke(map.paths, part, 0.7, COAST);
        }
      }
      frame.tracer.stroke(map.paths, map.rim, 1, COAST);
    }
  }
}
