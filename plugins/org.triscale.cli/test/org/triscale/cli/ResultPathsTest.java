package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultPathsTest {
  @TempDir Path folder;

  /** A GTX grid of one undulation over the county. */
  private static void writeGeoid(Path file, float metres) throws IOException {
    ByteBuffer grid =
        ByteBuffer.allocate(56).putDouble(30).putDouble(112).putDouble(3).putDouble(3);
    grid.putInt(2).putInt(2).putFloat(metres).putFloat(metres).putFloat(metres).putFloat(metres);
    Files.write(file, grid.array());
  }

  @Test
  void aResultNamesNoneOfItsAuthorsFoldersAndMovesWithItsJob() throws IOException {
    Path job = folder.resolve("private-name");
    Path data = Files.createDirectories(job.resolve("data"));
    Path result = Files.createDirectories(job.resolve("out")).resolve("r.json");
    Path source = new County(County.GRID).write(data.resolve("grid.csv"));
    Path target = new County(County.GNSS).write(data.resolve("gnss.csv"));
    writeGeoid(data.resolve("geoid.gtx"), -15);
    County.test(
            source,
            target,
            County.CRS,
            "--source-geoid",
            data.resolve("geoid.gtx").toString(),
            "--result",
            result.toString())
        .text();
    Run.of("apply", result, source, "-o", folder.resolve("before.csv"));

    assertThat(Files.readString(result))
        .contains("\"../data/grid.csv\"", "\"../data/geoid.gtx\"")
        .doesNotContain("private-name");

    Path moved = Files.move(job, folder.resolve("moved"));
    result = moved.resolve("out/r.json");
    source = moved.resolve("data/grid.csv");
    Run.of("apply", result, source, "-o", folder.resolve("after.csv"));
    assertThat(folder.resolve("after.csv")).hasSameTextualContentAs(folder.resolve("before.csv"));
    assertThat(Run.of("apply", result, source, "-o", moved.resolve("data/gnss.csv")).refusal())
        .contains("gnss.csv");
  }
}
