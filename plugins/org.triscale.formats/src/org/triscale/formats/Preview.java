package org.triscale.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;

/**
 * The beginning of a file and how it would be read, for an import page.
 *
 * @param format the format's name; empty if the file could not be opened
 * @param header a name for each column, empty where the file gives none
 * @param rows the first rows, and after them the first faulty row further down, if there is one
 * @param detected the options given, completed by what was detected: encoding, delimiter, sheet, a
 *     role for each column, angles, CRS and the second set's. The CRS is null where it is unknown
 * @param sheets the sheets or tables to choose from
 * @param notices what was decided, and warnings
 * @param error why the file cannot be opened with these options; null if it can
 * @param obstacles why its points could be shown but not yet used, such as an unknown CRS
 */
public record Preview(
    String format,
    List<String> header,
    List<Row> rows,
    ReadOptions detected,
    List<String> sheets,
    List<Notice> notices,
    @Nullable Phrase error,
    List<Phrase> obstacles) {

  /**
   * One row as it stands in the file.
   *
   * @param line its line or row number, from 1
   * @param data false for a title, header or footer
   * @param error what is wrong with the row
   */
  public record Row(int line, List<String> cells, boolean data, @Nullable Phrase error) {}
}
