package org.triscale.formats.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;

/**
 * The rows of a file, as its {@link FormatReader} found them. Rows whose geometries are all points
 * make a point layer, other geometries a shape layer; rows without geometry hold their coordinates
 * in cells.
 *
 * @param format the format's name, such as "GeoPackage"
 * @param header the columns' names; null for a spreadsheet, whose titles and header are rows
 * @param roles the columns' meanings where the format fixes them; null to have them guessed
 * @param crs the CRS that the file declares
 * @param encoding the name of the character set, where the format allows several
 * @param sheets every sheet or table of a file that can hold several
 * @param sheet the one of those that was read
 * @param total the number of rows in all the tables of a stream; 0 if the reader cannot tell
 * @param obstacle why the points can be shown but not computed with, such as a missing epoch
 * @param definition what a GIS file declares about the table
 */
public record Table(
    String format,
    @Nullable List<String> header,
    List<Row> rows,
    @Nullable List<ColumnRole> roles,
    @Nullable Crs crs,
    @Nullable String encoding,
    List<String> sheets,
    @Nullable String sheet,
    List<Notice> notices,
    long total,
    @Nullable Phrase obstacle,
    TableDefinition definition) {

  /**
   * One row.
   *
   * @param line its line, row or feature number in the file, from 1
   * @param cells each a String, Long, Double, Boolean, {@link Blob}, {@link JsonValue} or null; it
   *     may be shorter than the header
   * @param geometry as a GIS has it, which is east or longitude first in nearly every CRS, in the
   *     CRS's units; z is NaN where there is none
   * @param key the number or text by which the file identifies the feature; null if it has none
   */
  public record Row(
      int line, List<@Nullable Object> cells, @Nullable Geometry geometry, @Nullable Object key) {
    /** A row without a key. */
    public Row(int line, List<@Nullable Object> cells, @Nullable Geometry geometry) {
      this(line, cells, geometry, null);
    }

    /** A cell's value; null beyond the row's end. */
    public @Nullable Object cell(int column) {
      return column < cells.size() ? cells.get(column) : null;
    }
  }

  /** Starts a table whose columns have names. */
  public static Builder withHeader(String format, List<String> header) {
    return new Builder(format, List.copyOf(header));
  }

  /** Starts a spreadsheet: titles, header and data are all rows, and are told apart later. */
  public static Builder grid(String format) {
    return new Builder(format, null);
  }

  /** Collects a table. Covariances are cells, with the roles {@code cxx} to {@code czz}. */
  public static final class Builder {
    private final String format;
    private final @Nullable List<String> header;
    private final List<Notice> notices = new ArrayList<>();
    private List<Row> rows = new ArrayList<>();
    private @Nullable List<ColumnRole> roles;
    private @Nullable Crs crs;
    private @Nullable String encoding;
    private List<String> sheets = List.of();
    private @Nullable String sheet;
    private long total;
    private @Nullable Phrase obstacle;
    private TableDefinition definition = TableDefinition.NONE;

    private Builder(String format, @Nullable List<String> header) {
      this.format = format;
      this.header = header;
    }

    public Builder row(int line, List<? extends @Nullable Object> cells) {
      return row(line, cells, null);
    }

    /** Adds a row. The list of cells is kept, not copied. */
    public Builder row(
        int line, List<? extends @Nullable Object> cells, @Nullable Geometry geometry) {
      rows.add(new Row(line, Collections.<@Nullable Object>unmodifiableList(cells), geometry));
      return this;
    }

    public Builder row(Row row) {
      rows.add(row);
      return this;
    }

    public Builder definition(TableDefinition declared) {
      definition = declared;
      return this;
    }

    /** Fixes the columns' meanings, as in {@code "id,domes,x,y,z,sx,sy,sz,-"}. */
    public Builder roles(String list) {
      roles = ColumnRole.parseList(list);
      return this;
    }

    public Builder crs(@Nullable Crs declared) {
      crs = declared;
      return this;
    }

    public Builder encoding(String name) {
      encoding = name;
      return this;
    }

    public Builder sheets(List<String> all, String chosen) {
      sheets = List.copyOf(all);
      sheet = chosen;
      return this;
    }

    public Builder notice(Notice notice) {
      notices.add(notice);
      return this;
    }

    public Builder total(long count) {
      total = count;
      return this;
    }

    public Builder obstacle(Phrase refusal) {
      obstacle = refusal;
      return this;
    }

    /** The number of rows added since the last {@link #build}. */
    public int size() {
      return rows.size();
    }

    /** The table of the rows added since the last call, so that a reader can stream. */
    public Table build() {
      List<Row> built = Collections.unmodifiableList(rows);
      rows = new ArrayList<>();
      return new Table(
          format,
          header,
          built,
          roles,
          crs,
          encoding,
          sheets,
          sheet,
          List.copyOf(notices),
          total,
          obstacle,
          definition);
    }
  }
}
