package org.triscale.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextBufferTest {
  @Test
  void writesTheDigitsThatExactRoundingGives() throws IOException {
    Random random = new Random(1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder expected = new StringBuilder();
    try (TextBuffer out = new TextBuffer(bytes)) {
      for (int i = 0; i < 50_000; i++) {
        int decimals = random.nextInt(13);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 11));
        // Every other value lies at a tie, or next to a whole number.
        value =
            i % 2 == 0
                ? value
                : Math.rint(value) + random.nextInt(-3, 4) * 0.5 / Math.pow(10, decimals);
        out.append(value, decimals);
        out.append(' ');
        expected
            .append(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString())
            .append(' ');
      }
      out.flush();
    }
    assertThat(bytes.toString(StandardCharsets.US_ASCII).split(" "))
        .isEqualTo(expected.toString().split(" "));
  }
}
