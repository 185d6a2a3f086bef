package org.triscale.layers.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Runs the programs of PROJ and GDAL. */
public final class Judge {
  private Judge() {}

  public static String run(String input, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
    return output.strip();
  }

  /** Sends points through a command that reads and writes three numbers a line. */
  public static double[][] convert(double[][] points, String... command) throws Exception {
    StringBuilder input = new StringBuilder();
    for (double[] point : points) {
      input.append(point[0] + " " + point[1] + " " + point[2] + "\n");
    }
    double[][] result =
        run(input.toString(), command)
            .lines()
            .map(
                line ->
                    Stream.of(line.strip().split("\\s+"))
                        .limit(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toArray(double[][]::new);
    assertThat(result.length).isEqualTo(points.length);
    return result;
  }

  public static double[][] cct(double[][] points, String steps) throws Exception {
    return convert(points, ("cct -d 12 +proj=pipeline +step " + steps).split(" "));
  }
}
