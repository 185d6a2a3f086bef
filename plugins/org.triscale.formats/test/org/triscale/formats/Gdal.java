package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs GDAL's programs, which make files for our readers and judge those of our writers. */
public final class Gdal {
  private Gdal() {}

  /** What the command prints. It must succeed with no warning. */
  public static String run(Object... command) {
    try {
      String[] words = Stream.of(command).map(Object::toString).toArray(String[]::new);
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      assertThat(output).doesNotContain("Warning", "ERROR");
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Converts CSV with a column "WKT" to the format that the target's ending names. */
  public static Path convert(String csv, Path target, String options) throws IOException {
    Path source = Files.writeString(target.resolveSibling("made-up.csv"), csv);
    String fixed =
        "-oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES -oo QUOTED_FIELDS_AS_STRING=YES ";
    Stream<String> flags = Stream.of((fixed + options).strip().split(" "));
    run(Stream.concat(Stream.of("ogr2ogr", target, source), flags).toArray());
    return target;
  }
}
