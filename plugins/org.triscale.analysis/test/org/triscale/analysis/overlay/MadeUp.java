package org.triscale.analysis.overlay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.Vector3;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Progress;

/** Made-up networks, whose points P0, P1, … move by a known field and by seeded noise. */
final class MadeUp {
  private MadeUp() {}

  /** A square of places about a centre, each a little off its node. */
  static List<Coordinate> lattice(double x, double y, double step, int side) {
    SplittableRandom random = new SplittableRandom(1);
    List<Coordinate> places = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      places.add(
          new Coordinate(
              x + step * (i % side - (side - 1) / 2.0 + random.nextDouble(-0.2, 0.2)),
              y
                  + step
                      * (Math.floorDiv(i, side)
                          - (side - 1) / 2.0
                          + random.nextDouble(-0.2, 0.2))));
    }
    return places;
  }

  /** Places spread evenly over the Earth south of a latitude. */
  static List<Coordinate> cap(double latitude, int count) {
    SplittableRandom random = new SplittableRandom(2);
    List<Coordinate> places = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double sine = random.nextDouble(-1, Math.sin(Math.toRadians(latitude)));
      places.add(new Coordinate(random.nextDouble(-180, 180), Math.toDegrees(Math.asin(sine))));
    }
    return places;
  }

  static Vector3 geocentric(Coordinate place) {
    double[] p = Ellipsoid.GRS80.toGeocentric(place.x, place.y, 0);
    return new Vector3(p[0], p[1], p[2]);
  }

  /** Geocentric points that move by a field of east, north and up. */
  static Analysis onEarth(
      Path folder,
      List<Coordinate> places,
      Function<Coordinate, Vector3> field,
      double noise,
      Setup setup)
      throws IOException {
    List<Vector3> sources = places.stream().map(MadeUp::geocentric).toList();
    List<Vector3> targets =
        places.stream()
            .map(
                p ->
                    geocentric(p)
                        .plus(SphereOrPlane.EARTH.axes(p.x, p.y).transpose().times(field.apply(p))))
            .toList();
    return run(folder, "geocentric", sources, targets, noise, setup);
  }

  static Analysis run(
      Path folder,
      String crs,
      List<Vector3> sources,
      List<Vector3> targets,
      double noise,
      Setup setup)
      throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    StringBuilder text = new StringBuilder("id,x1,y1,z1,x2,y2,z2\n");
    for (int i = 0; i < sources.size(); i++) {
      text.append('P').append(i);
      for (int k = 0; k < 6; k++) {
        double value =
            k < 3
                ? sources.get(i).get(k)
                : targets.get(i).get(k - 3) + noise * random.nextGaussian();
        text.append(String.format(Locale.ROOT, ",%.7f", value));
      }
      text.append('\n');
    }
    Path file = Files.writeString(folder.resolve("made-up.csv"), text);
    ReadOptions options = ReadOptions.fromJson(Json.object().with("crs", crs));
    return Analysis.run(Pairing.BY_NAME.read(file, options, null, options), setup, Progress.NONE);
  }

  static List<SimpleFeature> features(Analysis analysis, Overlays.Kind kind) {
    return DataUtilities.list(Overlays.of(analysis, Locale.ENGLISH).overlay(kind).features());
  }

  static double number(SimpleFeature feature, String field) {
    return (Double) feature.getAttribute(field);
  }
}
