package org.triscale.scaletest.internal.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.InputException;
import org.triscale.scaletest.internal.live.Bench;

class DestinationTest {
  private static final List<String> ENDINGS = List.of(".csv", ".gpkg");

  @TempDir Path folder;
  private Destination destination;
  private Path suggested;

  @BeforeEach
  void open() {
    Bench bench = new Bench(folder);
    Path input = bench.addTwoSided("town.csv", Bench.network()).data().file();
    destination = new Destination(bench);
    suggested = destination.suggest(input, "-out.csv");
  }

  @Test
  void aBareNameLiesBesideTheInputAndGetsItsEnding() {
    assertThat(suggested).isEqualTo(folder.resolve("town-out.csv"));
    assertThat(destination.resolve("v1.2", suggested, ENDINGS))
        .isEqualTo(folder.resolve("v1.2.csv"));
    assertThat(destination.resolve("a.GPKG", suggested, ENDINGS))
        .isEqualTo(folder.resolve("a.GPKG"));
  }

  @Test
  void refusesALayersFileAnotherFormatAndAMissingFolder() {
    for (String typed : List.of("town.csv", "town", "out.dxf", "nowhere/out.csv", " ", ".")) {
      assertThatThrownBy(() -> destination.resolve(typed, suggested, ENDINGS), typed)
          .isInstanceOf(InputException.class);
    }
  }
}
