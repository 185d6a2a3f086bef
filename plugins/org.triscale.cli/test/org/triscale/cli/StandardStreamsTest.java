package org.triscale.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class StandardStreamsTest {
  private static final Charset CHINESE = Charset.forName("ms936");

  @Test
  void java17NamesTheEncodingOfAConsoleOnly() {
    Properties system = new Properties();
    system.setProperty("sun.stderr.encoding", "ms936");
    assertThat(StandardStreams.windowsCharset("stdout", system, false)).isEqualTo(UTF_8);
    assertThat(StandardStreams.windowsCharset("stderr", system, false)).isEqualTo(CHINESE);
  }

  @Test
  void redirectedOutputStaysUtf8OnLaterJavas() {
    Properties system = new Properties();
    system.setProperty("stdout.encoding", "ms936");
    assertThat(StandardStreams.windowsCharset("stdout", system, false)).isEqualTo(UTF_8);
    assertThat(StandardStreams.windowsCharset("stdout", system, true)).isEqualTo(CHINESE);
  }

  @Test
  void whatACodePageLacksIsSpelledOut() throws IOException {
    assertThat(shown("楼 1.5″ m²", CHINESE)).isEqualTo("楼 1.5″ m^2");
    assertThat(shown("楼 1.5″ m²", Charset.forName("IBM437"))).isEqualTo("\\u697c 1.5'' m²");
  }

  @Test
  void theLanguageMayComeBeforeTheCommand() {
    StringWriter before = new StringWriter();
    StringWriter after = new StringWriter();
    Main.run(List.of("--language", "zh", "test", "--help"), before, Writer.nullWriter());
    Main.run(List.of("test", "--help", "--language", "zh"), after, Writer.nullWriter());
    assertThat(before.toString()).contains("尺度").isEqualTo(after.toString());
  }

  private static String shown(String text, Charset codePage) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer writer = StandardStreams.writer(bytes, codePage)) {
      writer.write(text);
    }
    return bytes.toString(codePage);
  }
}
