package org.triscale.layers.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 256, 257, 1280, 20_001})
  void writesEveryRowOnceInOrderAndInFull(int count) throws IOException {
    StringWriter out = new StringWriter();
    JsonRows.Source rows =
        (index, row) -> {
          row.text("id", "\"点\n" + index);
          row.numbers("values", new double[] {index / 7e5, Double.NaN});
        };
    JsonRows.write(
        Json.object().with("head", Json.object().with("a", 1)), "rows", count, rows, out);

    Json read = Json.parse(out.toString());
    List<Json> items = read.get("rows").items();
    assertThat(read.get("head").get("a").integer()).isEqualTo(1);
    assertThat(items).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(items.get(i).get("id").text()).isEqualTo("\"点\n" + i);
      assertThat(items.get(i).get("values").numbers()[0]).isEqualTo(i / 7e5);
    }
  }
}
