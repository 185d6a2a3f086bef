package org.triscale.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.Sheet;
import org.triscale.formats.points.PointLayers;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.text.DelimitedText;
import org.triscale.formats.text.GeoreferencerPoints;
import org.triscale.layers.Attributes;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.TextColumn;

/** Delimited text as point layers. */
final class TextSource implements RowSource {
  private static final Phrases WORDS = Phrases.of(TextSource.class);

  private final ReadOptions options;
  private final Side side;
  private final DelimitedText text;
  private final Sheet sheet;
  private @Nullable Layout layout;
  private @Nullable PointLayers parts;

  TextSource(Path file, byte[] head, InputStream in, ReadOptions options, Side side)
      throws IOException {
    this.options = GeoreferencerPoints.complete(head, options);
    this.side = side;
    text = new DelimitedText(file, head, in, this.options, side);
    sheet = text.sheet();
  }

  @Override
  public String format() {
    return sheet.form() == Sheet.Form.CASS ? "CASS" : "Text";
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public List<String> sheets() {
    return List.of();
  }

  @Override
  public ReadOptions detected() {
    return options.withEncoding(text.encoding()).withDelimiter(text.delimiter());
  }

  @Override
  public Layout layout() {
    if (layout == null) {
      layout = text.withLateColumns(new Layout(sheet, options, side));
    }
    return layout;
  }

  @Override
  public Layer read() throws IOException {
    Columns columns = text.readAll(layout());
    // Columns that are first filled far down are rare, so only they cost a second reading.
    if (columns.remarks().stream().anyMatch(row -> row.reason() == Columns.Reason.FURTHER_CELLS)
        && Files.isRegularFile(sheet.file())) {
      layout = text.withAllColumns(layout(), options, side);
      try (InputStream in = Files.newInputStream(sheet.file())) {
        byte[] head = in.readNBytes(FileHead.LENGTH);
        columns = new DelimitedText(sheet.file(), head, in, options, side).readAll(layout());
      }
    }
    PointLayers layers = new PointLayers(layout(), side, null);
    return layers.whole(origin(), columns, attributes(layers, columns));
  }

  /** The first part that has rows, as a file of its own. */
  Layer head() throws IOException {
    PointLayers layers = new PointLayers(layout(), side, null);
    Columns columns = nextRows();
    if (columns == null) {
      throw layers.empty();
    }
    return layers.whole(origin(), columns, attributes(layers, columns));
  }

  /** The next part of a stream; null at its end. */
  @Nullable Layer nextPart() throws IOException {
    if (parts == null) {
      layout = text.withAllColumns(layout(), options, side);
      parts = new PointLayers(layout(), side, null);
    }
    Columns columns = nextRows();
    if (columns == null) {
      parts.finish();
      return null;
    }
    return parts.part(origin(), columns, attributes(parts, columns));
  }

  /** The cells of the part that was read last. */
  Part.CellRows cells() {
    return new Part.CellRows(layout(), () -> text.currentRows(layout()), detected());
  }

  private @Nullable Columns nextRows() throws IOException {
    Columns columns = text.next(layout());
    while (columns != null && columns.size() == 0) {
      columns = text.next(layout());
    }
    return columns;
  }

  private Layer.Origin origin() {
    String key =
        sheet.form() == Sheet.Form.CASS
            ? "read.cass"
            : layout().style().decimal() == ',' ? "read.text.commas" : "read.text";
    Phrase how =
        WORDS.get(
            key, String.valueOf(sheet.file().getFileName()), text.encoding(), text.delimiterName());
    Notice doubt = text.encodingDoubt();
    List<Notice> notices = new ArrayList<>(List.of(Notice.remark(how)));
    if (doubt != null) {
      notices.add(doubt);
    }
    if (options.sheet() != null) {
      notices.add(SettledReader.unused("sheet", sheet.file(), format()));
    }
    return new Layer.Origin(sheet.file(), format(), options, notices);
  }

  private List<Attributes.Column> attributes(PointLayers layers, Columns columns) {
    List<Attributes.Column> attributes = new ArrayList<>();
    for (int column = 0; column < layout().width(); column++) {
      if (layout().isAttribute(column)) {
        attributes.add(
            new Attributes.Column(
                layers.attributeName(column), String.class, new Texts(columns.texts(column))));
      }
    }
    return attributes;
  }

  /** Cells as attribute values. */
  private static final class Texts extends AbstractList<@Nullable String> {
    private final TextColumn texts;

    Texts(TextColumn texts) {
      this.texts = texts;
    }

    @Override
    public @Nullable String get(int row) {
      return texts.isBlank(row) ? null : texts.get(row);
    }

    @Override
    public int size() {
      return texts.size();
    }
  }
}
