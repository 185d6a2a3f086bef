package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Progress;

class CancelledReadTest implements Progress {
  @TempDir Path folder;
  private int asked;

  @Override
  public void report(double fraction) {}

  /** Lets the first bytes through, which tell the format. */
  @Override
  public boolean isCancelled() {
    return ++asked > 2;
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx", "gpkg", "geojson"})
  void stopsAtTheFirstRefusal(String ending) {
    Path file = folder.resolve("a." + ending);
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(
          new Schema("p", Schema.Shape.POINT, Crs.GEOCENTRIC, true, List.of(Field.id("id"))));
      IntStream.range(0, 500).forEach(i -> out.point(4200000 + i, 170000, 4780000, "P" + i));
      out.commit();
    }
    assertThatThrownBy(() -> Layers.read(file, ReadOptions.NONE, Side.SOURCE, this))
        .isInstanceOf(CancellationException.class);
    assertThat(asked).isEqualTo(3);
  }
}
