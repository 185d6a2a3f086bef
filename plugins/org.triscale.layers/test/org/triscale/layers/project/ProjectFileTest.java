package org.triscale.layers.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;

class ProjectFileTest {
  private Path root;

  @BeforeEach
  void useRealFolder(@TempDir Path folder) throws IOException {
    root = folder.toRealPath();
  }

  private static Project project(Path folder) {
    ReadOptions options =
        ReadOptions.NONE
            .withCrs(Crs.GEOCENTRIC)
            .withGeoid(folder.resolve("grids/a.gtx"))
            .withSecond(ReadOptions.NONE.withGeoid(folder.resolve("b.gtx")));
    Json style = Json.object().with("size", 9);
    return new Project(
        List.of(new ProjectLayer("a", "控制点", folder.resolve("数据/p 1.csv"), options, false, style)),
        Json.object().with("unknown.tool", Json.object().with("kept", List.of(1, "two"))),
        Json.object().with("unknown.tool.arrows", false),
        Json.object().with("x", 0.1 + 0.2));
  }

  @Test
  void movesWithItsFolder() throws IOException {
    Path first = Files.createDirectory(root.resolve("first"));
    ProjectFile.write(project(first), first.resolve("job.triscale"));
    assertThat(Files.readString(first.resolve("job.triscale")))
        .contains("\"数据/p 1.csv\"", "\"grids/a.gtx\"", "\"b.gtx\"")
        .doesNotContain(root.toString());

    Path second = Files.move(first, root.resolve("second"));
    assertThat(ProjectFile.read(second.resolve("job.triscale"))).isEqualTo(project(second));
  }

  @Test
  void findsDataOutsideALinkedFolder() throws IOException {
    Path real = Files.createDirectories(root.resolve("deep/down/real"));
    Path link = Files.createSymbolicLink(root.resolve("link"), real);
    ProjectFile.write(project(root), link.resolve("job.triscale"));
    assertThat(ProjectFile.read(link.resolve("job.triscale"))).isEqualTo(project(root));
    assertThat(ProjectFile.read(real.resolve("job.triscale"))).isEqualTo(project(root));
  }

  @Test
  void neverOverwritesALayer() throws IOException {
    Path data = Files.createDirectory(root.resolve("数据")).resolve("p 1.csv");
    Files.writeString(data, "points");
    assertThatThrownBy(() -> ProjectFile.write(project(root), data))
        .isInstanceOf(InputException.class);
    assertThat(data).hasContent("points");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[1]|is not a TriScale project",
        "{'schema':1}|is not a TriScale project",
        "{'format':'triscale-project','version':3,'layers':7}|later TriScale",
        "{'format':'triscale-project'}|version",
        "{'format':'triscale-project','version':1,'layers':[{'id':'a'}]}|layers.file",
        "{'format':'triscale-project','version':1,'tools':3}|tools",
        "{'format':'triscale-project','version':1,'layers':[{'id':'a','file':'a'},{'id':'a'}]}|two"
      })
  void refusesByNameAndCause(String text, String cause) throws IOException {
    Path file = Files.writeString(root.resolve("bad.triscale"), text.replace('\'', '"'));
    assertThatThrownBy(() -> ProjectFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.triscale", cause);
  }
}
