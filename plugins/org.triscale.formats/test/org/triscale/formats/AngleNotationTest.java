package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;

/** Packed angles are told from decimal ones, and a row that breaks the notation is refused. */
class AngleNotationTest extends TextFiles {
  private static final String ONE_BAD_SECOND =
      """
      name,B,L,H
      N1,31.282512345,117.152233444,100.0
      N2,31.264830210,117.184455120,107.0
      N3,31.301507788,117.201005550,114.0
      N4,31.273342001,117.170230990,121.0
      N5,31.286000000,117.163012500,128.0
      N6,31.250918765,117.194141410,135.0
      """;

  @Test
  void oneValueWithSixtySecondsDoesNotMakeAFileDecimal() {
    CoordinateSet set = read(ONE_BAD_SECOND, IN_ANGLES).coordinates();
    assertThat(set.options().angles()).isEqualTo(Angles.PACKED);
    assertThatThrownBy(() -> set.refuseBrokenRow(Side.SOURCE))
        .hasMessageContainingAll("line 6", "N5", "31.286");
    assertThatThrownBy(() -> set.settled(Side.SOURCE)).hasMessageContaining("--source-angles");
  }

  @Test
  void whatIsStatedHolds() {
    assertThatThrownBy(() -> read(ONE_BAD_SECOND, IN_ANGLES.withAngles(Angles.PACKED)))
        .hasMessageContainingAll("line 6", "dd.mmss");
    assertThatThrownBy(() -> read(ONE_BAD_SECOND.replace(",B,", ",B (dd.mmss),"), IN_ANGLES))
        .hasMessageContaining("line 6");
    assertThat(
            read(ONE_BAD_SECOND, IN_ANGLES.withAngles(Angles.DEGREES))
                .coordinates()
                .settled(Side.SOURCE)
                .north()[4])
        .isEqualTo(31.286);
  }

  @Test
  void oneAngleWithSymbolsDoesNotMakeTheOthersDecimal() {
    String mixed = ONE_BAD_SECOND.replace("31.286000000", "31°29'00\"");
    assertThatThrownBy(() -> read(mixed, IN_ANGLES).coordinates().settled(Side.SOURCE))
        .hasMessageContaining("--source-angles packed");
    double[] north = read(mixed, IN_ANGLES.withAngles(Angles.PACKED)).coordinates().north();
    assertThat(north[4]).isCloseTo(31 + 29 / 60.0, within(1e-12));
    assertThat(north[0]).isCloseTo(31 + 28 / 60.0 + 25.12345 / 3600, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,lat,lon,h | -3128.5%d,11715.25",
        "name,lat (ddmm.mmmm),lon,h | -3128.5%d,11715.25",
        "name,lat,NS,lon,EW,h | 3128.5%d,S,11715.25,E",
        "name,lat,lon,h | 3128.5%dS,11715.25E",
        "name,lat,lon,h | -312830.%d,1171515.0",
        "name,lat (ddmmss.ss),lon (dddmmss.ss),h | 312830.%dS,1171515.0E"
      })
  void minutesAndSecondsBeforeThePointAreRead(String header, String angles) {
    PointLayer layer =
        read(
            header + "\n" + lines(4, i -> "P" + i + "," + angles.formatted(i) + ",12.5"),
            IN_ANGLES);
    CoordinateSet set = layer.coordinates().settled(Side.SOURCE);
    assertThat(set.north()[0]).isCloseTo(-31.475, within(1e-12));
    assertThat(set.east()[0]).isCloseTo(117 + 15.25 / 60, within(1e-12));
    assertThat(layer.notices()).extracting(Notice::code).contains("angles-packed");
  }

  @Test
  void encodingIsUndoneByDecodingAndNeverShowsSixty() {
    Random random = new Random(1);
    for (Angles notation : Angles.values()) {
      for (int i = 0; i < 500; i++) {
        double angle = i == 0 ? 31 - 1e-13 : 360 * random.nextDouble() - 180;
        double written = notation.encode(angle, notation == Angles.PACKED ? 9 : 6);
        assertThat(notation.allows(written)).isTrue();
        assertThat(notation.decode(written)).isCloseTo(angle, within(1e-8));
      }
    }
  }
}
