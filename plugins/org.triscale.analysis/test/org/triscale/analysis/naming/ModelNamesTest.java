package org.triscale.analysis.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;

class ModelNamesTest {
  @Test
  void everyModelHasItsIdInEnglishAndAWordInChinese() {
    for (ModelKind model :
        Stream.<ModelKind>concat(Stream.of(Model.values()), Stream.of(PlaneModel.values()))
            .toList()) {
      assertThat(ModelNames.of(model).in(Locale.ENGLISH)).isEqualTo(model.id());
      assertThat(ModelNames.of(model).in(Locale.CHINESE)).doesNotContainPattern("[a-z]");
    }
    for (HeightModel model : HeightModel.values()) {
      assertThat(ModelNames.of(model).in(Locale.ENGLISH)).isEqualTo(model.id());
    }
  }
}
