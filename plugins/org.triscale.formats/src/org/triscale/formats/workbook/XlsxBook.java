package org.triscale.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.NumberStyle;
import org.triscale.formats.common.Archive;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.XmlCursor;
import org.triscale.layers.support.Phrases;

/**
 * A workbook in Office Open XML, Transitional or Strict. The two differ in their namespaces, which
 * are therefore ignored. The small libraries read neither Strict files, ISO dates nor phonetic
 * guides rightly, and the large one would need several times the memory.
 */
final class XlsxBook implements Book {
  private static final Phrases WORDS = Phrases.of(XlsxBook.class);

  /** The last column is XFD. */
  private static final int COLUMNS = 16_384;

  private final InputFile source;
  private final Archive archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellValue.Styles styles = new CellValue.Styles();

  /** A link from one part of the package to another, whose type is the last word of its URI. */
  private record Link(String id, String type, String part) {}

  /** What is done with one part's XML. */
  private interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private XlsxBook(InputFile source, Archive archive) throws IOException {
    this.source = source;
    this.archive = archive;
    PackageCheck.run(source, archive);
    String main = part(links(""), "officeDocument", "xl/workbook.xml");
    if (main.endsWith(".bin")
        || !archive.has(main)
        || !main.toLowerCase(Locale.ROOT).contains("book")) {
      throw WorkbookReader.unread(source, main.endsWith(".bin") ? "xlsb" : "office");
    }
    List<Link> links = links(main);
    readIfPresent(main, xml -> readTabs(xml, links));
    readIfPresent(part(links, "styles", "xl/styles.xml"), this::readStyles);
    readIfPresent(part(links, "sharedStrings", "xl/sharedStrings.xml"), this::readStrings);
  }

  static XlsxBook open(InputFile source) throws IOException {
    Archive archive = new Archive(source);
    try {
      return new XlsxBook(source, archive);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  private void readIfPresent(String part, PartReader reader) throws IOException {
    if (archive.has(part)) {
      read(part, reader);
    }
  }

  private void read(String part, PartReader reader) throws IOException {
    try (InputStream in = archive.open(part)) {
      reader.read(new XmlCursor(source, in));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private List<Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Link> links = new ArrayList<>();
    readIfPresent(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.nextInside(0)) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            links.add(
                new Link(
                    xml.attribute("Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
          }
        });
    return links;
  }

  private static String part(List<Link> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst()
        .orElse(usual);
  }

  private void readTabs(XmlCursor xml, List<Link> links) throws XMLStreamException {
    while (xml.nextInside(0)) {
      if (xml.is("workbookPr")) {
        styles.from1904 |= isTrue(xml.attribute("date1904"));
      } else if (xml.is("sheet")) {
        for (Link link : links) {
          if (link.id().equals(xml.attribute("id")) && link.type().equals("worksheet")) {
            String state = xml.attribute("state");
            tabs.add(
                new Tab(
                    CellValue.unescaped(xml.attribute("name")),
                    state.isEmpty() || state.equals("visible")));
            parts.add(link.part());
          }
        }
      }
    }
  }

  private static boolean isTrue(String value) {
    return value.equals("1") || value.equals("true");
  }

  private static int whole(String text) {
    return text.isEmpty() ? 0 : Integer.parseInt(text.strip());
  }

  private void readStyles(XmlCursor xml) throws XMLStreamException {
    while (xml.nextInside(0)) {
      boolean codes = xml.is("numFmts");
      if (codes || xml.is("cellXfs")) {
        for (int list = xml.depth(); xml.nextChildOf(list); ) {
          int id = whole(xml.attribute("numFmtId"));
          if (codes) {
            styles.codes.put(id, xml.attribute("formatCode"));
          } else {
            styles.formats.add(id);
          }
        }
      }
    }
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException {
    while (xml.nextInside(0)) {
      if (xml.is("si")) {
        strings.add(richText(xml));
      }
    }
  }

  /** The runs of a text, without the phonetic guide that Japanese editions store beside them. */
  private String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = xml.depth(); xml.nextInside(outer); ) {
      if (xml.is("rPh")) {
        xml.text();
      } else if (xml.is("t")) {
        source.checkText(text.append(xml.text()).length());
      }
    }
    return CellValue.unescaped(text.toString());
  }

  @Override
  public List<Tab> tabs() {
    return tabs;
  }

  @Override
  public void read(int tab, Predicate<Line> wantsMore) throws IOException {
    read(
        parts.get(tab),
        xml -> {
          int line = 0;
          boolean wanted = true;
          while (wanted && xml.nextInside(0)) {
            if (xml.is("row")) {
              line = Math.max(line + 1, whole(xml.attribute("r")));
              boolean hidden = isTrue(xml.attribute("hidden"));
              List<@Nullable Object> cells = cells(xml);
              wanted = cells.isEmpty() || wantsMore.test(new Line(line, cells, hidden));
            }
          }
        });
  }

  private List<@Nullable Object> cells(XmlCursor xml) throws XMLStreamException {
    List<@Nullable Object> cells = new ArrayList<>();
    int column = -1;
    for (int row = xml.depth(); xml.nextChildOf(row); ) {
      column = column(xml.attribute("r"), column + 1);
      Object value = xml.is("c") ? value(xml) : null;
      if (value != null) {
        source.checkColumns(column + 1);
        while (cells.size() <= column) {
          cells.add(null);
        }
        cells.set(column, value);
      }
    }
    return cells;
  }

  /** The column of an address such as "AB12", from 0. */
  private int column(String address, int otherwise) {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
      if (column > COLUMNS) {
        throw source.damaged(WORDS.get("address"));
      }
    }
    return column == 0 ? otherwise : column - 1;
  }

  private @Nullable Object value(XmlCursor xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"));
    String stored = null;
    String formula = null;
    for (int cell = xml.depth(); xml.nextChildOf(cell); ) {
      if (xml.is("v")) {
        stored = xml.text();
      } else if (xml.is("is")) {
        return CellValue.text(richText(xml));
      } else if (xml.is("f")) {
        formula = xml.text();
      }
    }
    if (stored == null || stored.isBlank()) {
      // A formula that was never calculated must not pass for an empty cell.
      return formula != null && (stored == null || !type.equals("str")) ? "=" + formula : null;
    }
    return switch (type) {
      case "s" -> CellValue.text(strings.get(whole(stored)));
      case "b" -> isTrue(stored.strip());
      case "d" -> CellValue.isoDate(stored.strip());
      case "", "n" -> number(stored.strip(), style);
      default -> CellValue.unescaped(stored);
    };
  }

  /** What is no number stays text, so that it is refused by name if it is needed as one. */
  private Object number(String stored, int style) {
    double value = NumberStyle.plain(stored);
    return Double.isNaN(value) ? stored : CellValue.number(value, style, styles);
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
