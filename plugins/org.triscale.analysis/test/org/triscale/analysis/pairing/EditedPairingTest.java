package org.triscale.analysis.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.Layers;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;

class EditedPairingTest {
  /** Made-up points with short Cyrillic names, which say too little of their code page. */
  private static final String POINTS =
      """
      id,x,y,z
      Т1,2850000.1,2200000.1,5250000.1
      Т2,2860000.1,2190000.1,5249000.1
      Т3,2840000.1,2195000.1,5257000.1
      Т4,2855000.1,2210000.1,5243000.1
      """;

  @Test
  void editsSurviveWhenTheOtherSideRevealsTheEncoding(@TempDir Path folder) throws IOException {
    Path old =
        Files.writeString(folder.resolve("old.csv"), POINTS, Charset.forName("windows-1251"));
    Path fresh = Files.writeString(folder.resolve("new.csv"), POINTS);
    PointLayer source = Layers.readPoints(old, ReadOptions.NONE, Side.SOURCE);
    assertThat(source.id(1)).isNotEqualTo("Т2");
    PointValues moved = new PointValues(source.id(1), List.of(2860000.6, 2190000.1, 5249000.1));
    PointLayer edited =
        EditedLayer.apply(source, EditedLayer.of(source).changing(Map.of(1, moved), List.of()));

    PairedPoints paired =
        Pairing.BY_NAME.pair(edited, Layers.readPoints(fresh, ReadOptions.NONE, Side.TARGET));
    assertThat(paired.source().x()[paired.indexOf("Т2")]).isEqualTo(2860000.6);
  }
}
