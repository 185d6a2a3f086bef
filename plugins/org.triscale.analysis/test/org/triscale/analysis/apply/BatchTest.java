package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void aShapefileCountsOnceWhateverPartsAreListed() {
    List<Path> listed =
        Stream.of("a.csv", "a.DBF", "a.prj", "a.shp", "a.shp.xml", "b.dbf", "old/a.dbf")
            .map(Path::of)
            .toList();
    assertThat(Batch.withoutShapefileParts(listed))
        .containsExactly(
            Path.of("a.csv"), Path.of("a.shp"), Path.of("b.dbf"), Path.of("old/a.dbf"));
  }
}
