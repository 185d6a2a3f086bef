package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.GisAxes;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * A format's reader, followed by what holds for every format: geometries get the east-west ordinate
 * first, and an option that the format has no use for is reported.
 */
record SettledReader(FormatReader reader, boolean isText) implements FormatReader {
  private static final Phrases WORDS = Phrases.of(SettledReader.class);

  @Override
  public Table read(Path file, ReadOptions options) throws IOException {
    return settled(reader.read(file, options), file, options);
  }

  @Override
  public Table read(Path file, ReadOptions options, Progress progress) throws IOException {
    return settled(reader.read(file, options, progress), file, options);
  }

  @Override
  public void stream(Path file, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    reader.stream(
        file,
        options,
        rows,
        new TableConsumer() {
          @Override
          public boolean accept(Table table) {
            return parts.accept(settled(table, file, options));
          }

          @Override
          public void checkCancelled() {
            parts.checkCancelled();
          }
        });
  }

  /** The warning that a "sheet", "delimiter" or "encoding" was given in vain. */
  static Notice unused(String option, Path file, String format) {
    return new Notice(
        "option-unused", WORDS.get("unused." + option, String.valueOf(file.getFileName()), format));
  }

  private Table settled(Table table, Path file, ReadOptions options) {
    List<Notice> notices = new ArrayList<>(table.notices());
    if (options.sheet() != null && table.sheets().isEmpty()) {
      notices.add(unused("sheet", file, table.format()));
    }
    if (options.delimiter() != null && !isText) {
      notices.add(unused("delimiter", file, table.format()));
    }
    if (options.encoding() != null && table.encoding() == null) {
      notices.add(unused("encoding", file, table.format()));
    }
    Crs crs = options.crs() == null ? table.crs() : options.crs();
    boolean swapped = crs != null && GisAxes.areSwapped(crs);
    return new Table(
        table.format(),
        table.header(),
        swapped ? table.rows().stream().map(SettledReader::swapped).toList() : table.rows(),
        table.roles(),
        table.crs(),
        table.encoding(),
        table.sheets(),
        table.sheet(),
        notices,
        table.total(),
        table.obstacle(),
        table.definition());
  }

  private static Table.Row swapped(Table.Row row) {
    Geometry geometry = row.geometry();
    return geometry == null
        ? row
        : new Table.Row(row.line(), row.cells(), GisAxes.swapped(geometry), row.key());
  }
}
