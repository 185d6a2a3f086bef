package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chinese text calls the models by Chinese names, and uses their ids only as values of flags. */
class ChineseModelNamesTest {
  private static final String ID =
      "(?<!--model )(?<![\\w=-])(zero|single|xy|yz|xz|three|two|affine)\\b";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "china37.csv --check C04,C09 --model single",
        "distorted.csv",
        "site-grid.csv ../../examples/site-gnss.csv --source-crs cartesian --target-crs 4490 --plane"
      })
  void theResultHasNoModelIds(String arguments) {
    Object[] words = ("test ../../examples/" + arguments + " --language zh").split(" ");
    assertThat(Run.of(words).text()).contains("单尺度").doesNotContainPattern(ID);
  }
}
