package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;

/** Damaged text gives a layer or a refusal in both languages, and never anything else. */
class TextMutationTest extends TextFiles {
  private static final String[] PIECES = {
    ",", ";", "\t", " ", "\n", "\r", "\"", "#", ".", "-", "°", "′", "N", "e", "9", "0", "，",
    "\u3000", "(", "NaN", "x2", "1e308"
  };

  private static final List<ReadOptions> OPTIONS =
      List.of(
          ReadOptions.NONE,
          IN_GRID,
          IN_GRID.withMissingHeights(MissingHeights.ZERO),
          IN_GRID.withMissingHeights(MissingHeights.SKIP),
          IN_ANGLES,
          IN_ANGLES.withAngles(Angles.PACKED),
          IN_GRID.withSecond(IN_ANGLES),
          ReadOptions.NONE.withCrs(Crs.CARTESIAN).withSecond(ReadOptions.NONE),
          columns(IN_GRID, "id,x,y,z,sigma2"),
          columns(IN_ANGLES, "hemisphere,lat,min,lon,min"),
          IN_GRID.withSecond(columns(IN_GRID, "-,-,x,y")));

  @Test
  void yieldsOnlyResultsAndRefusals() {
    List<String> seeds =
        new ArrayList<>(SpellingsTest.spellings().map(pair -> (String) pair.get()[1]).toList());
    seeds.add(
        "点名,纬度,经度,H,sN,sE,sU\n" + rows("P%d,31°11′1%1$d.5″N,113°40′35.2″E,%4$.3f,0.01,0.01,0.02"));
    seeds.add(rows("P%d 31 11 1%1$d.5 N 113 40 35.2 E %4$.3f"));
    seeds.add(
        "id,x1,y1,z1,x2,y2,z2\n"
            + rows("P%d,-2193%1$d35.4,5002420.2,3284389.2,-2193%1$d14.9,5002320.2,3284310.7"));
    Random random = new Random(11);
    int layers = 0;
    int refusals = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = mutate(seeds.get(random.nextInt(seeds.size())), random);
      try {
        use(
            write(bytes),
            random.nextBoolean() ? IN_GRID : OPTIONS.get(random.nextInt(OPTIONS.size())));
        layers++;
      } catch (InputException e) {
        assertThat(e.phrase().in(Locale.CHINESE)).isNotEqualTo(e.getMessage());
        refusals++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            "Round " + round + ": " + new String(bytes, StandardCharsets.UTF_8), e);
      }
    }
    assertThat(layers).isGreaterThan(100);
    assertThat(refusals).isGreaterThan(200);
  }

  @Test
  void damageToOneRowNeitherLosesItSilentlyNorChangesAnother() {
    Random random = new Random(12);
    int read = 0;
    for (int round = 0; round < 1500; round++) {
      String separator = List.of(",", ";", "\t", " ").get(round % 4);
      List<String> lines = new ArrayList<>(rows("P%d,%.4f,%.4f,%.4f").lines().toList());
      int damaged = random.nextInt(POINTS);
      StringBuilder row = new StringBuilder(lines.get(damaged));
      int at = 1 + random.nextInt(row.length() - 1);
      row.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
      lines.set(damaged, row.toString());
      String text = (random.nextBoolean() ? "id,x,y,h\n" : "") + String.join("\n", lines) + "\n";
      PointLayer layer;
      try {
        layer = read(text.replace(",", separator), IN_GRID);
        layer.coordinates().settled(Side.SOURCE);
      } catch (InputException e) {
        continue;
      }
      read++;
      boolean told =
          layer.notices().stream().anyMatch(n -> n.text().in(Locale.ENGLISH).contains("lines"));
      assertThat(layer.size() >= POINTS || told).as(text).isTrue();
      for (int i = 0; i < POINTS; i++) {
        int found = layer.names().find("P" + (i + 1));
        if (i != damaged) {
          assertThat(found).as(text).isNotNegative();
          CoordinateSet set = layer.coordinates();
          assertThat(new double[] {set.east()[found], set.north()[found], set.height()[found]})
              .as(text)
              .containsExactly(EAST[i], NORTH[i], HEIGHT[i]);
        }
      }
    }
    assertThat(read).isGreaterThan(100);
  }

  private static void use(Path file, ReadOptions options) {
    Layers.preview(file, options)
        .notices()
        .forEach(notice -> assertThat(notice.text().in(Locale.CHINESE)).isNotBlank());
    for (CoordinateSet set : Layers.readPoints(file, options, Side.SOURCE).sets()) {
      set.covariances();
      for (double value : set.settled(Side.SOURCE).geocentric()[0]) {
        assertThat(Double.isInfinite(value)).isFalse();
      }
    }
  }

  private static byte[] mutate(String seed, Random random) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 80));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.setLength(at);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 ->
            text =
                new StringBuilder(
                    text.toString()
                        .replace(
                            text.substring(at, at + 1), PIECES[random.nextInt(PIECES.length)]));
        default -> text.insert(at, PIECES[random.nextInt(PIECES.length)]);
      }
    }
    byte[] bytes =
        text.toString()
            .getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
