package org.triscale.workbench.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.formats.Layers;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Progress;

class PointQueryTest {
  private PointLayer layer;

  @BeforeEach
  void readMadeUpPoints(@TempDir Path folder) throws IOException {
    String text =
        """
        id,lon,lat,height,rank,等级
        A1,110,30,5,9,一等
        A2,111,31,500,10.5,二等
        B1,112,32,50,100,二等
        """;
    layer =
        (PointLayer)
            Layers.read(Files.writeString(folder.resolve("p.csv"), text), ReadOptions.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "name LIKE 'A%'|{0, 1}",
        "height > 10 AND NOT name IN ('A2')|{2}",
        "rank > 10|{1, 2}",
        "rank = 10.50|{1}",
        "rank = '9'|{0}",
        "rank IN (9, 100)|{0, 2}",
        "rank LIKE '10%'|{1, 2}",
        "rank > height|{0, 2}",
        "rank * 2 < 20|{0}",
        "height BETWEEN 5.5 AND 50|{2}",
        "rank < 10.6|{0, 1}",
        "rank BETWEEN 10 AND 99|{1}",
        "\"等级\" = '二等'|{1, 2}",
        "BBOX(geometry, 110.5, 30.5, 111.5, 31.5)|{1}"
      })
  void findsRows(String condition, String rows) {
    assertThat(PointQuery.rows(layer, condition, Progress.NONE)).hasToString(rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "height >", "name = A1", "nosuch(name) = 1", "id IN ('A1')", "id = 'A1'"})
  void refusesWhatWouldSilentlyMatchNothing(String condition) {
    assertThatThrownBy(() -> PointQuery.rows(layer, condition, Progress.NONE))
        .isInstanceOf(InputException.class);
  }
}
