package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Notice;

/** No point vanishes, and no height or sigma appears, without a word. */
class OmissionsTest extends TextFiles {
  private static final String HEADER = "name,east,north,height\n";
  private static final String CSV = "P%d,%.4f,%.4f,%.4f";

  private static List<String> warnings(PointLayer layer) {
    return layer.notices().stream().filter(Notice::isWarning).map(Notice::code).toList();
  }

  @Test
  void takesHashAndDigitForANameUnlessTheNamesAreNumbers() {
    for (String header : List.of("", HEADER)) {
      PointLayer named = read(header + rows(CSV).replace("P1", "#1").replace("P3", "#3"), IN_GRID);
      assertThat(named.names()).containsExactly("#1", "P2", "#3", "P4", "P5", "P6");
      assertThat(named.coordinates().east()).containsExactly(EAST);
    }
    PointLayer numbered = read(HEADER + rows(CSV).replace("P3", "#3").replace("P", ""), IN_GRID);
    assertThat(numbered.names()).containsExactly("1", "2", "4", "5", "6");
    assertThat(warnings(numbered)).containsExactly("rows-skipped");
  }

  @ParameterizedTest
  @CsvSource({"P1,#P1", "P6,//P6", "P6,Mean"})
  void warnsOfAPointThatIsLeftOutAtEitherEnd(String name, String changed) {
    for (String header : List.of("", HEADER)) {
      PointLayer layer = read(header + rows(CSV).replace(name, changed), IN_GRID);
      assertThat(layer.size()).isEqualTo(POINTS - 1);
      assertThat(warnings(layer)).containsExactly("rows-skipped");
    }
  }

  @Test
  void takesNoScaleFactorForAHeightAndWarnsOfAHeightThatNoHeaderNames() {
    PointLayer flat = read("id,east,north,CSF\n" + rows("P%d,%.4f,%.4f,0.99996"), IN_GRID);
    assertThat(flat.coordinates().hasHeight(0)).isFalse();
    PointLayer unnamed = read("id,east,north,cote\n" + rows(CSV), IN_GRID);
    assertThat(unnamed.coordinates().height()).containsExactly(HEIGHT);
    assertThat(unnamed.coordinates().notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
  }

  @Test
  void takesNoCodeForAHeightWithoutSayingSo() {
    String coded = rows("P%d %.4f %.4f %.4f 105");
    assertThatThrownBy(() -> read(coded.replace(" 431.9000", ""), IN_GRID))
        .hasMessageContaining("P3");
    assertThat(read(coded.replace("431.9000 105", "431.9000"), IN_GRID).coordinates().height())
        .containsExactly(HEIGHT);
    assertThat(read(rows("P%d,%.4f,%.4f,105"), IN_GRID).coordinates().notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
  }

  @ParameterizedTest
  @CsvSource({"-999.999,false", "-9999.9,false", "-9999,false", "-999.5,true", "-99.9,true"})
  void takesARunOfNinesForAMissingHeight(String height, boolean present) {
    CoordinateSet set = read(HEADER + rows(CSV).replace("431.9000", height), IN_GRID).coordinates();
    assertThat(set.hasHeight(2)).isEqualTo(present);
  }

  @ParameterizedTest
  @ValueSource(strings = {" (arcsec)", " (″)", "_mas"})
  void takesNoAngleForASigmaInMetres(String unit) {
    String header = "id,lat,lon,h,sd_lat" + unit + ",sd_lon" + unit + ",sd_h\n";
    CoordinateSet set =
        read(header + "A,31.99,114.99,5.5,0.0003,0.0004,0.02\n", IN_ANGLES).coordinates();
    assertThat(set.covariances()).isNull();
    assertThat(set.notices()).extracting(Notice::code).contains("sigmas-unused");
  }

  @ParameterizedTest
  @CsvSource({"ellipsoidal height,1", "levelled height,0"})
  void warnsOfAGeoidThatIsAddedToEllipsoidalHeights(String header, int count) throws IOException {
    ByteBuffer grid =
        ByteBuffer.allocate(56)
            .putDouble(20)
            .putDouble(100)
            .putDouble(20)
            .putDouble(20)
            .putInt(2)
            .putInt(2);
    Path geoid = Files.write(folder.resolve("flat.gtx"), grid.array());
    PointLayer layer = read("id,east,north," + header + "\n" + rows(CSV), IN_GRID.withGeoid(geoid));
    assertThat(layer.coordinates().notices()).filteredOn(Notice::isWarning).hasSize(count);
  }
}
