package org.triscale.workbench.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theGuideBecomesAPageWhoseLinksAndPicturesExist(@TempDir Path folder) throws IOException {
    String guide = Files.readString(Manual.write(Path.of("../../docs"), folder, Locale.ENGLISH));
    assertThat(guide).contains("<h1", "<table>");
    List<String> targets =
        Pattern.compile("(?:href|src)=\"([\\w/.-]+)[#\"]")
            .matcher(guide)
            .results()
            .map(link -> link.group(1))
            .filter(link -> !link.startsWith(".."))
            .toList();
    assertThat(targets)
        .contains("formats.html")
        .allMatch(link -> Files.exists(folder.resolve(link)));
  }

  @Test
  void aChineseWindowGetsTheChineseGuide(@TempDir Path docs, @TempDir Path folder)
      throws IOException {
    Files.writeString(docs.resolve("guide.md"), "# Guide");
    Files.writeString(docs.resolve("guide.zh.md"), "# 指南");
    assertThat(Manual.write(docs, folder, Locale.SIMPLIFIED_CHINESE))
        .content(StandardCharsets.UTF_8)
        .contains("指南</h1>");
  }
}
