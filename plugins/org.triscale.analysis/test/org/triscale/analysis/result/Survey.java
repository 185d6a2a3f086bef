package org.triscale.analysis.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Setup;
import org.triscale.analysis.apply.Apply;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Area;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Progress;

/**
 * A made-up survey in two CRSs: its files, its test, and the outside programs that judge exports.
 */
public final class Survey {
  private static final double ARC_SECOND = Math.toRadians(1 / 3600.0);

  public final Path folder;
  public final Crs source;
  public final Crs target;

  /** The middle of the network in degrees, and its half width. */
  public double longitude;

  public double latitude;
  public double reach = 0.5;
  public int count = 30;
  public double noise = 0.01;

  /** The amplitude in metres of a smooth distortion. */
  public double distortion;

  /** Rotations of 20″ and unequal scales near -50 ppm show every slip of sign, unit or order. */
  public double seconds = 20;

  public Options options = Options.DEFAULT;
  public ReadOptions sourceOptions = ReadOptions.NONE;
  public ReadOptions targetOptions = ReadOptions.NONE;

  public Survey(Path folder, String source, String target) {
    this.folder = folder;
    this.source = Crs.parse(source);
    this.target = Crs.parse(target);
    Area area = this.source.expectedArea();
    boolean global = area.width() > 300;
    longitude = global ? 114 : area.centreLongitude();
    latitude = global ? 31 : (area.south() + area.north()) / 2;
  }

  /** Returns points in the source CRS within a share of the network's reach. */
  public double[][] points(int howMany, double share, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[howMany][];
    for (int i = 0; i < howMany; i++) {
      double east = share * reach * random.nextDouble(-1, 1);
      double north = share * reach * random.nextDouble(-1, 1);
      points[i] =
          source.kind() == Crs.Kind.CARTESIAN
              ? new double[] {1000 * east, 1000 * north, random.nextDouble(200)}
              : source.fromGeodetic(longitude + east, latitude + north, random.nextDouble(1500));
    }
    return points;
  }

  /** Returns where a source point truly lies in the target CRS, but for an error in metres. */
  public double[] truth(double[] point, Vector3 error) {
    double r = seconds * ARC_SECOND;
    Matrix3 turn =
        new Matrix3(Math.cos(r), Math.sin(r), 0, -Math.sin(r), Math.cos(r), 0, 0, 0, 1)
            .times(new Matrix3(1, 0, 0, 0, Math.cos(r), -Math.sin(r), 0, Math.sin(r), Math.cos(r)));
    Vector3 old = StoredNumbers.vector(source.toGeocentric(point[0], point[1], point[2]), 0);
    double wave = 6371e3 * Math.toRadians(reach) / 2;
    Vector3 bend =
        new Vector3(Math.sin(old.z() / wave), Math.cos(old.x() / wave), Math.sin(old.x() / wave))
            .times(distortion);
    Vector3 moved =
        turn.times(Matrix3.diagonal(1 - 50e-6, 1 - 49e-6, 1 - 50.5e-6).times(old))
            .plus(new Vector3(120, -85, 240))
            .plus(bend)
            .plus(error);
    return target.fromGeocentric(moved.x(), moved.y(), moved.z());
  }

  public Path write(String name, Crs crs, double[][] points) throws IOException {
    StringBuilder text =
        new StringBuilder(
            crs.isSpatial()
                ? "id,x,y,z\n"
                : crs.kind() == Crs.Kind.PROJECTED
                    ? "id,east,north,height\n"
                    : "id,lon,lat,height\n");
    for (int i = 0; i < points.length; i++) {
      text.append("P" + i + "," + line(points[i], ",") + "\n");
    }
    return Files.writeString(folder.resolve(name), text);
  }

  public static String line(double[] point, String separator) {
    return Arrays.stream(point).mapToObj(Numbers::exact).collect(Collectors.joining(separator));
  }

  /** Writes both sides' files, tests them, and returns the solution by way of the result file. */
  public Solution solve() throws IOException {
    double[][] old = points(count, 1, 1);
    Random random = new Random(2);
    double[][] now =
        Stream.of(old)
            .map(
                point ->
                    truth(
                        point,
                        new Vector3(
                                random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                            .times(noise)))
            .toArray(double[][]::new);
    write("old.csv", source, old);
    write("new.csv", target, now);
    return solveFiles();
  }

  public Solution solveFiles() {
    PairedPoints paired =
        Pairing.BY_NAME.read(
            folder.resolve("old.csv"),
            sourceOptions.withCrs(source),
            folder.resolve("new.csv"),
            targetOptions.withCrs(target));
    ResultJson.save(
        Analysis.run(paired, Setup.DEFAULT.withOptions(options), Progress.NONE),
        Locale.ENGLISH,
        result());
    return Solution.read(result());
  }

  public Path result() {
    return folder.resolve("result.json");
  }

  /** Returns what {@link Apply} writes for points on one side. */
  public double[][] apply(Solution solution, boolean inverse, double[][] points)
      throws IOException {
    Path output = folder.resolve("out.csv");
    Path input = write("in.csv", inverse ? target : source, points);
    Apply.run(solution, new Apply.Request(input, output, inverse, ReadOptions.NONE), Progress.NONE);
    return columns(output, 1);
  }

  /** Returns three columns of a written text file, row by row. */
  public static double[][] columns(Path file, int first) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(row -> numbers(row.split(","), first))
        .toArray(double[][]::new);
  }

  private static double[] numbers(String[] cells, int first) {
    return Stream.of(cells).skip(first).limit(3).mapToDouble(Double::parseDouble).toArray();
  }

  /** Runs a program of PROJ or GDAL, and returns all that it prints. */
  public static String run(String input, List<String> command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(command + "\n" + output).isZero();
    return output;
  }

  public static double[][] replay(double[][] points, List<String> command) throws Exception {
    String input =
        Stream.of(points).map(point -> line(point, " ") + "\n").collect(Collectors.joining());
    return run(input, command)
        .lines()
        .map(row -> numbers(row.strip().split("\\s+"), 0))
        .toArray(double[][]::new);
  }

  public static double[][] cct(double[][] points, boolean inverse, String operation)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("cct", "-d", "12"));
    if (inverse) {
      command.add("-I");
    }
    command.addAll(operation.startsWith("+") ? List.of(operation.split(" ")) : List.of(operation));
    return replay(points, command);
  }

  public static String export(Solution solution, Export.Format format) {
    return Export.of(solution, format).text().in(Locale.ENGLISH);
  }

  public static double[][] geocentric(Crs crs, double[][] points) {
    return Stream.of(points).map(p -> crs.toGeocentric(p[0], p[1], p[2])).toArray(double[][]::new);
  }

  /** Returns the largest distance in metres between two lists of points in one CRS. */
  public static double gap(Crs crs, double[][] some, double[][] others) {
    assertThat(others.length).isEqualTo(some.length).isPositive();
    double[][] a = geocentric(crs, some);
    double[][] b = geocentric(crs, others);
    return IntStream.range(0, a.length)
        .mapToDouble(i -> StoredNumbers.vector(a[i], 0).minus(StoredNumbers.vector(b[i], 0)).norm())
        .max()
        .orElseThrow();
  }
}
