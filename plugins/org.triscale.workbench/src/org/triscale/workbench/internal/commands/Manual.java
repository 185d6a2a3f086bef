package org.triscale.workbench.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;

/** The product's Markdown pages as HTML, for a browser, which would show them as plain text. */
final class Manual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern PAGE_LINK = Pattern.compile("href=\"([\\w.-]+)\\.md([#\"])");
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>TriScale</title>
      <style>
      body { font: 16px/1.55 system-ui, sans-serif; color: #1f2933; max-width: 54em; margin: 2em auto; padding: 0 1em }
      img { max-width: 100%; border: 1px solid #d5dae0 }
      table { border-collapse: collapse }
      th, td { border: 1px solid #d5dae0; padding: .3em .7em; text-align: left; vertical-align: top }
      pre, code, th { background: #f3f5f7 }
      pre { padding: .7em; overflow-x: auto }
      </style>
      """;

  private Manual() {}

  /**
   * Writes every page of {@code docs}, with the pictures, into another folder.
   *
   * @return the guide, in this language if there is one
   * @throws InputException if the pages are missing or cannot be written
   */
  static Path write(Path docs, Path folder, Locale locale) {
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(EXTENSIONS).build();
    try (Stream<Path> files = Files.walk(docs)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = docs.relativize(file).toString();
        Path copy = folder.resolve(name.replaceFirst("\\.md$", ".html"));
        Files.createDirectories(copy.resolveSibling(""));
        if (name.endsWith(".md")) {
          String html = renderer.render(parser.parse(Files.readString(file)));
          AtomicFile.writeText(copy, HEAD + PAGE_LINK.matcher(html).replaceAll("href=\"$1.html$2"));
        } else {
          AtomicFile.write(copy, out -> Files.copy(file, out));
        }
      }
    } catch (IOException e) {
      throw InputException.unreadable(docs, e);
    }
    Path translated = folder.resolve("guide." + locale.getLanguage() + ".html");
    return Files.exists(translated) ? translated : folder.resolve("guide.html");
  }
}
