package org.triscale.formats.rewrite;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.common.Losses;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Copies an xlsx workbook with new values in some cells of one sheet. All other parts stay. */
final class WorkbookEditor implements CellEditor {
  private static final Phrases WORDS = Phrases.of(WorkbookEditor.class);

  /** The elements of a workbook that come before its settings for calculation. */
  private static final Set<String> BEFORE_CALCULATION =
      Set.of("sheets", "functionGroups", "externalReferences", "definedNames");

  private final WorkbookPackage parts;
  private final String sheet;
  private final Set<Integer> reformatted;
  private final Path copy;

  /** The new texts by row, from 1, and by column, from 0. An empty one clears its cell. */
  private final Map<Integer, Map<Integer, String>> values = new HashMap<>();

  private final Map<String, String> newHeaders = new HashMap<>();

  /**
   * Starts a copy.
   *
   * @param reformatted the columns whose number format no longer suits their values
   */
  WorkbookEditor(Path file, String sheet, Set<Integer> reformatted, Path copy) throws IOException {
    parts = new WorkbookPackage(file);
    this.sheet = sheet;
    this.reformatted = reformatted;
    this.copy = copy;
  }

  /** Whether a workbook is a zip archive, as those of Excel 97 are not. */
  static boolean canEdit(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P';
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  @Override
  public void change(Cells row, SortedMap<Integer, UnaryOperator<String>> changes) {
    changes.forEach(
        (column, change) -> {
          String text = change.apply(row.text(column));
          values.computeIfAbsent(row.line(), line -> new HashMap<>()).put(column, text);
          if (!NumberText.hasDigit(text)) {
            newHeaders.put(row.text(column), text);
          }
        });
  }

  @Override
  public void remove(Cells row, List<Integer> columns) {
    values.put(
        row.line(), columns.stream().collect(Collectors.toMap(column -> column, column -> "")));
  }

  @Override
  public List<Notice> finish() throws IOException {
    String book =
        parts.related("", "officeDocument").values().stream().findFirst().orElse("xl/workbook.xml");
    String part = sheetPart(book);
    GeneralStyles styles = new GeneralStyles(parts, book);
    SheetCopy edit =
        new SheetCopy(
            values,
            (column, style) -> reformatted.contains(column) ? styles.general(style) : style);
    try (AtomicFile scratch = AtomicFile.replacing(copy)) {
      try (InputStream in = parts.open(part);
          OutputStream out = new BufferedOutputStream(Files.newOutputStream(scratch.temporary()))) {
        edit.run(in, out);
      }
      renameTableColumns(part);
      recalculateOnOpening(book);
      if (edit.formulasReplaced() > 0) {
        // Excel calls a workbook damaged if this list names a cell that has no formula.
        parts.drop(book, "calcChain");
      }
      parts.writeTo(copy, part, scratch.temporary());
    }
    return edit.formulasReplaced() == 0
        ? List.of()
        : List.of(new Notice(Losses.CODE, WORDS.get("formulas", sheet, edit.formulasReplaced())));
  }

  private String sheetPart(String book) throws IOException {
    Map<String, String> sheets = parts.related(book, "worksheet");
    for (Element element :
        WorkbookPackage.elements(parts.read(book).getDocumentElement(), "sheet")) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0;
          i < attributes.getLength() && element.getAttribute("name").equals(sheet);
          i++) {
        String part = sheets.get(attributes.item(i).getNodeValue());
        if (part != null && "id".equals(attributes.item(i).getLocalName())) {
          return part;
        }
      }
    }
    throw new IOException("the workbook has no part for the sheet " + sheet);
  }

  /** Excel calls a workbook damaged if a table's column is named otherwise than its header cell. */
  private void renameTableColumns(String sheetPart) throws IOException {
    for (String part : parts.related(sheetPart, "table").values()) {
      Document table = parts.read(part);
      for (Element column : WorkbookPackage.elements(table.getDocumentElement(), "tableColumn")) {
        String name = column.getAttribute("name");
        column.setAttribute("name", newHeaders.getOrDefault(name, name));
      }
      parts.keep(part, table);
    }
  }

  /**
   * Formulas anywhere in the workbook may use the coordinates, and their stored results are stale.
   */
  private void recalculateOnOpening(String book) throws IOException {
    Document document = parts.read(book);
    Element root = document.getDocumentElement();
    if (WorkbookPackage.elements(root, "calcPr").isEmpty()) {
      Node next = null;
      for (Node child = root.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof Element && BEFORE_CALCULATION.contains(child.getLocalName())) {
          next = child.getNextSibling();
        }
      }
      String prefix = root.getPrefix() == null ? "" : root.getPrefix() + ":";
      root.insertBefore(document.createElementNS(root.getNamespaceURI(), prefix + "calcPr"), next);
    }
    WorkbookPackage.elements(root, "calcPr").get(0).setAttribute("fullCalcOnLoad", "1");
    parts.keep(book, document);
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  /** Adds copies of cell styles that have the number format General, and are otherwise the same. */
  private static final class GeneralStyles {
    private final Map<String, String> copies = new HashMap<>();
    private final WorkbookPackage parts;
    private final @Nullable String part;
    private final @Nullable Element list;

    GeneralStyles(WorkbookPackage parts, String book) throws IOException {
      this.parts = parts;
      part = parts.related(book, "styles").values().stream().findFirst().orElse(null);
      list =
          part == null
              ? null
              : WorkbookPackage.elements(parts.read(part).getDocumentElement(), "cellXfs").stream()
                  .findFirst()
                  .orElse(null);
    }

    String general(String style) {
      return copies.computeIfAbsent(style, this::copy);
    }

    private String copy(String style) {
      if (part == null || list == null) {
        return style;
      }
      List<Element> styles = WorkbookPackage.elements(list, "xf");
      int index = style.matches("\\d{1,9}") ? Integer.parseInt(style) : styles.size();
      if (index >= styles.size()) {
        return style;
      }
      Element general = (Element) list.appendChild(styles.get(index).cloneNode(true));
      general.setAttribute("numFmtId", "0");
      list.setAttribute("count", Integer.toString(styles.size() + 1));
      parts.keep(part, list.getOwnerDocument());
      return Integer.toString(styles.size());
    }
  }
}
