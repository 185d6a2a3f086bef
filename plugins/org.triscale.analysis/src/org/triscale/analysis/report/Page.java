package org.triscale.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.triscale.analysis.table.ResultTable;
import org.triscale.layers.support.Phrase;

/**
 * An HTML page in one language, built from top to bottom. All text enters as a {@link Phrase} and
 * is escaped here, so no name can become markup; and the page may load and run nothing.
 */
final class Page {
  /** A longer table may be broken across printed pages; a shorter one is kept whole. */
  private static final int SHORT_TABLE = 20;

  private final StringBuilder html = new StringBuilder();
  private final Locale locale;

  Page(Phrase title, Locale locale) {
    this.locale = locale;
    html.append("<!DOCTYPE html>\n<html lang=\"")
        .append(locale.getLanguage().equals("zh") ? "zh-Hans" : "en")
        .append("\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';")
        .append(" img-src data:; style-src 'unsafe-inline'\">\n");
    element("title", "", title);
    html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an element; {@code style} is its class in the style sheet, or empty. */
  Page open(String tag, String style) {
    html.append('<').append(tag).append(style.isEmpty() ? ">" : " class=\"" + style + "\">");
    return this;
  }

  Page close(String tag) {
    html.append("</").append(tag).append(tag.equals("td") || tag.equals("th") ? ">" : ">\n");
    return this;
  }

  Page element(String tag, String style, Phrase text) {
    open(tag, style);
    html.append(escaped(text));
    return close(tag);
  }

  /** A list with its heading; nothing if it has no items. */
  void list(Phrase heading, String style, List<Phrase> items) {
    if (!items.isEmpty()) {
      element("h3", "", heading).open("ul", style);
      for (Phrase item : items) {
        // A flag broken after its hyphens would be mistyped.
        open("li", "");
        html.append(escaped(item).replaceAll("--[a-z][a-z-]+", "<code>$0</code>"));
        close("li");
      }
      close("ul");
    }
  }

  /** A row of a table whose first cell is its heading. */
  void row(Phrase heading, String style, List<Phrase> cells) {
    open("tr", "").element("th", "", heading);
    cells.forEach(cell -> element("td", style, cell));
    close("tr");
  }

  /** A numbered table with its notes. */
  void table(ResultTable table) {
    open("div", table.rows().size() > SHORT_TABLE ? "table" : "table whole")
        .open("table", "results");
    element("caption", "", table.title()).open("thead", "").open("tr", "");
    for (ResultTable.Column column : table.columns()) {
      symbols("th", column.numeric() ? "n" : "", column.title());
    }
    close("tr").close("thead").open("tbody", "");
    for (ResultTable.Row row : table.rows()) {
      open("tr", row.marked() ? "marked" : "");
      for (int i = 0; i < row.cells().size(); i++) {
        element("td", table.columns().get(i).numeric() ? "n" : "", row.cells().get(i));
      }
      close("tr");
    }
    close("tbody").close("table");
    table.notes().forEach(note -> symbols("p", "note", note));
    close("div");
  }

  /** An element of our own words, whose symbols get the subscripts that plain text lacks. */
  Page symbols(String tag, String style, Phrase text) {
    open(tag, style);
    html.append(escaped(text).replace("S_H", "S<sub>H</sub>").replace("σ0", "σ<sub>0</sub>"));
    return close(tag);
  }

  /** A numbered picture with its caption. */
  void figure(byte[] png, Phrase title, Phrase explanation) {
    html.append("<figure><img alt=\"")
        .append(escaped(title))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png))
        .append("\">");
    caption(title, explanation);
  }

  /** The same for a drawing of our own, whose text is already escaped. */
  void figure(String svg, Phrase title, Phrase explanation) {
    html.append("<figure>").append(svg);
    caption(title, explanation);
  }

  private void caption(Phrase title, Phrase explanation) {
    open("figcaption", "").element("b", "", title).element("span", "", explanation);
    close("figcaption").close("figure");
  }

  String escaped(Phrase phrase) {
    // The reader of a report has no command line.
    String text = phrase.withoutCures().in(locale);
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        case '"' -> safe.append("&quot;");
        default -> safe.append(c < ' ' && !Character.isWhitespace(c) ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }

  /** The whole page. */
  String finish() {
    return html + "</body>\n</html>\n";
  }
}
