package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Notice;

/** Names in legacy code pages are read as they were written, with no other side to help. */
class LegacyEncodingTest extends TextFiles {
  @ParameterizedTest
  @CsvSource({
    "GBK,控制点",
    "GBK,王家岭",
    "GBK,鲤鱼嘴",
    "GBK,苏",
    "GBK,GPS点",
    "GBK,蔡甸 邾城",
    "windows-1251,Пункт",
    "windows-1251,Репер Ивановка",
    "windows-1251,ПУНКТ",
    "windows-1251,Заречье",
    "KOI8-R,Пункт Ивановка",
    "IBM866,Пункт Ивановка",
    "Shift_JIS,基準点",
    "Shift_JIS,三角点ふじみ",
    "Shift_JIS,横浜",
    "EUC-JP,基準点ふじみ",
    "EUC-KR,기준점",
    "EUC-KR,삼각점 관악산",
    "Big5,控制點",
    "Big5,三角點 陽明山",
    "windows-1252,Größe",
    "windows-1252,Estação",
    "windows-1252,Château d’eau",
    "windows-1252,Ås",
    "windows-1252,Müller",
    "windows-1250,Łódź Wałbrzych",
    "windows-1250,Třebíč Příbram Plzeň",
    "windows-1253,Σημείο",
    "windows-1254,Kırşehir Iğdır",
    "UTF-32LE,控制点",
    "UTF-32BE,Пункт"
  })
  void namesAreReadRightly(String encoding, String name) {
    PointLayer layer =
        read(
            "name,east,north,height\n" + rows(name + "%d,%.4f,%.4f,%.4f"),
            Charset.forName(encoding),
            IN_GRID);
    assertThat(layer.id(0)).isEqualTo(name + 1);
  }

  @Test
  void aDoubtfulGuessIsWarnedOfAndAClearOneIsNot() {
    String format = "%d,%.4f,%.4f,%.4f";
    assertThat(read(rows("Рп" + format), Charset.forName("windows-1251"), IN_GRID).notices())
        .extracting(Notice::code)
        .contains("encoding-assumed");
    assertThat(read(rows("控制点" + format), Charset.forName("GBK"), IN_GRID).notices())
        .noneMatch(Notice::isWarning);
    assertThat(read(rows("Höhe" + format), Charset.forName("windows-1252"), IN_GRID).notices())
        .noneMatch(Notice::isWarning);
  }
}
