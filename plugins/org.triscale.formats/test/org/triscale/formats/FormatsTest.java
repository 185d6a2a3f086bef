package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.formats.spi.FileHead;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;

class FormatsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void textAndJsonAreToldByTheirContent() throws IOException {
    Path text = write("a.json", "id,lon,lat,h\nA,114.1,31.2,5\nB,114.2,31.3,6\n");
    assertThat(Layers.read(text, ReadOptions.NONE).origin().format()).isEqualTo("Text");
    Path json = write("a.csv", "{\"type\": \"Point\", \"coordinates\": [114.1, 31.2]}");
    assertThat(Layers.read(json, ReadOptions.NONE).origin().format()).isEqualTo("GeoJSON");
  }

  @Test
  void outlinesMayBeLongAndSpanLinesAndBlocks() throws IOException {
    StringBuilder text = new StringBuilder("name,WKT\n");
    for (int row = 0; row < 12; row++) {
      text.append("L" + row + ",\"LINESTRING (");
      text.append("114.123456 31.123456,\n".repeat(20_000)).append("115 32)\"\n");
    }
    ShapeLayer layer = (ShapeLayer) Layers.read(write("a.csv", text.toString()), ReadOptions.NONE);
    assertThat(layer.names()).hasSize(12).endsWith("L11");
    assertThat(layer.geometries()).allMatch(line -> line.getNumPoints() == 20_001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name , WKT \nA, \"LINESTRING (1 2, 3 4)\"\n",
        "name,WKT\rA,\"LINESTRING (1 2, 3 4)\"\rB,\r",
        "sep=;\r\nRoads of 2024\r\nWKT;name\r\nLINESTRING (1 2, 3 4);A\r\n"
      })
  void aWktHeaderIsFoundAmongBlanksAndUnderTitles(String text) throws IOException {
    ShapeLayer layer = (ShapeLayer) Layers.read(write("a.csv", text), ReadOptions.NONE);
    assertThat(layer.names().get(0)).isEqualTo("A");
    assertThat(layer.geometries().get(0).toText()).isEqualTo("LINESTRING (1 2, 3 4)");
  }

  @Test
  void wktTextThatEndsInsideAQuoteIsRefused() throws IOException {
    Path cut = write("a.csv", "WKT,name\n\"LINESTRING (1 2, 3 4)\",\"North ro");
    assertThatThrownBy(() -> Layers.read(cut, ReadOptions.NONE)).hasMessageContaining("line 2");
  }

  @Test
  void aReaderStopsWhenNoMoreIsWanted() throws IOException {
    String point = "{\"type\": \"Point\", \"coordinates\": [1, 2]}";
    List<Path> files =
        List.of(
            write("a.csv", "WKT\n" + "POINT (1 2)\n".repeat(5)),
            write("a.json", "{\"features\": [" + (point + ",").repeat(4) + point + "]}"));
    for (Path file : files) {
      FileHead head = FileHead.of(file, Files.readAllBytes(file));
      List<Integer> sizes = new ArrayList<>();
      Formats.ofInput(head).reader(head).stream(
          file, ReadOptions.NONE, 2, part -> !sizes.add(part.rows().size()));
      assertThat(sizes).as("%s", file).containsExactly(2);
    }
  }
}
