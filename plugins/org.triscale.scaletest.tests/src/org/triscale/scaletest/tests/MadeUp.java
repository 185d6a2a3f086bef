package org.triscale.scaletest.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;

/**
 * A made-up network on a grid across China, whose scale along X is 3 ppm larger than the others.
 */
final class MadeUp {
  private final List<String> names = new ArrayList<>();
  private final List<double[]> source = new ArrayList<>();
  private final List<double[]> target = new ArrayList<>();

  /** Points P1, P2 and so on, row by row from the south-west, with 1 cm of noise. */
  MadeUp(int columns, int rows) {
    Random random = new Random(11);
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      double[] from =
          Ellipsoid.GRS80.toGeocentric(
              90 + 30 * (i % columns + 0.3 * random.nextDouble()) / columns,
              24 + 20 * (row + 0.3 * random.nextDouble()) / rows,
              2000 * random.nextDouble());
      double[] to = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        to[axis] =
            20 + from[axis] * (axis == 0 ? 1 + 4e-6 : 1 + 1e-6) + 0.01 * random.nextGaussian();
      }
      names.add("P" + (i + 1));
      source.add(from);
      target.add(to);
    }
  }

  MadeUp rename(String name, String other) {
    names.set(names.indexOf(name), other);
    return this;
  }

  /** Moves the targets of the western half of the points a metre along Z. */
  MadeUp displaceWest() {
    target.stream()
        .filter(at -> Math.toDegrees(Math.atan2(at[1], at[0])) < 104)
        .forEach(at -> at[2]++);
    return this;
  }

  /** Gives every point another name. */
  MadeUp renameAll(String prefix) {
    names.replaceAll(name -> prefix + name);
    return this;
  }

  /** Puts a point's target half a metre out. */
  MadeUp blunder(String name) {
    return displace(name, 0.5);
  }

  /** Moves a point's target along Z. */
  MadeUp displace(String name, double metres) {
    target.get(names.indexOf(name))[2] += metres;
    return this;
  }

  /** Bends the target smoothly by up to a metre along each axis. */
  MadeUp distort() {
    for (double[] at : target) {
      double[] bend = {Math.sin(at[2] / 6e5), Math.cos(at[0] / 9e5), Math.sin(at[0] / 8e5)};
      Arrays.setAll(at, axis -> at[axis] + bend[axis]);
    }
    return this;
  }

  /** Turns the target about the Z axis. */
  MadeUp turn(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    target.replaceAll(
        at -> new double[] {cos * at[0] + sin * at[1], cos * at[1] - sin * at[0], at[2]});
    return this;
  }

  Path writeBoth(Path file) {
    return write(file, "id,x1,y1,z1,x2,y2,z2", i -> cells(source.get(i)) + cells(target.get(i)));
  }

  Path writeUnnumberedSource(Path file) {
    return write(file, "id,x,y,z", i -> cells(source.get(i)));
  }

  Path writeSource(Path file) {
    return write(file, "id,x,y,z,number", i -> cells(source.get(i)) + ",N" + i);
  }

  Path writeTarget(Path file) {
    return write(file, "id,x,y,z,number", i -> cells(target.get(i)) + ",N" + i);
  }

  /** The target as GeoJSON whose heights are in feet. */
  Path writeTargetInFeet(Path file) {
    List<Json> features = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      double[] at = Crs.WGS84.fromGeocentric(target.get(i)[0], target.get(i)[1], target.get(i)[2]);
      at[2] /= 0.3048;
      features.add(feature(names.get(i), "Point", at));
    }
    return writeFeatures(file, features);
  }

  /** The target as GeoJSON, in which the first point has no height. */
  Path writeTargetLackingAHeight(Path file) {
    List<Json> features = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      double[] at = target.get(i);
      double[] place = Arrays.copyOf(Crs.WGS84.fromGeocentric(at[0], at[1], at[2]), i == 0 ? 2 : 3);
      features.add(feature(names.get(i), "Point", place));
    }
    return writeFeatures(file, features);
  }

  /** Two polygons, West and East, that hold half of the points each. */
  static Path writeHalves(Path file) {
    return writeFeatures(file, List.of(half("West", 85, 104), half("East", 104, 125)));
  }

  private static Json half(String name, int west, int east) {
    List<List<Integer>> ring =
        List.of(
            List.of(west, 20),
            List.of(east, 20),
            List.of(east, 48),
            List.of(west, 48),
            List.of(west, 20));
    return feature(name, "Polygon", List.of(ring));
  }

  private static Json feature(String name, String type, Object coordinates) {
    return Json.object()
        .with("type", "Feature")
        .with("properties", Map.of("name", name))
        .with("geometry", Json.object().with("type", type).with("coordinates", coordinates));
  }

  private static Path writeFeatures(Path file, List<Json> features) {
    Json all = Json.object().with("type", "FeatureCollection").with("features", features);
    AtomicFile.writeText(file, all.toString());
    return file;
  }

  private static String cells(double[] at) {
    return Arrays.stream(at).mapToObj(x -> "," + Numbers.fixed(x, 4)).collect(Collectors.joining());
  }

  private Path write(Path file, String header, IntFunction<String> cells) {
    AtomicFile.writeText(
        file,
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + cells.apply(i))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
    return file;
  }
}
