package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Collects a table. A heading or a cell is a phrase, or anything else as literal text. */
final class TableBuilder {
  private static final Phrases WORDS = Phrases.of(TableBuilder.class);

  private final Phrase title;
  private final List<ResultTable.Column> columns = new ArrayList<>();
  private final List<ResultTable.Row> rows = new ArrayList<>();
  private final List<Phrase> notes = new ArrayList<>();

  TableBuilder(Phrase title) {
    this.title = title;
  }

  /** Starts a table of parameters with their standard deviations and units. */
  static TableBuilder ofParameters(Phrase title) {
    return new TableBuilder(title)
        .text(WORDS.get("parameter"))
        .numbers(WORDS.get("value"), "±")
        .text(WORDS.get("unit"));
  }

  /** Adds a row to a table of parameters. */
  void parameter(Phrase name, double value, double sd, DisplayUnit unit) {
    row(false, name, unit.format(value), unit.format(sd), unit.symbol());
  }

  TableBuilder text(Object... headings) {
    return columns(headings, false);
  }

  TableBuilder numbers(Object... headings) {
    return columns(headings, true);
  }

  private TableBuilder columns(Object[] headings, boolean numeric) {
    for (Object heading : headings) {
      columns.add(new ResultTable.Column(phrase(heading), numeric));
    }
    return this;
  }

  void row(boolean marked, Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(cells.length + " cells in " + columns.size() + " columns");
    }
    List<Phrase> phrases = new ArrayList<>();
    for (Object cell : cells) {
      phrases.add(phrase(cell));
    }
    rows.add(new ResultTable.Row(phrases, marked));
  }

  /** A row that has only its first cell and its last two. */
  void rowEndingIn(Phrase first, String lastButOne, String last) {
    Object[] cells = new Object[columns.size()];
    Arrays.fill(cells, "");
    cells[0] = first;
    cells[cells.length - 2] = lastButOne;
    cells[cells.length - 1] = last;
    row(false, cells);
  }

  TableBuilder note(Phrase note) {
    notes.add(note);
    return this;
  }

  ResultTable build() {
    return new ResultTable(title, columns, rows, notes);
  }

  private static Phrase phrase(Object text) {
    return text instanceof Phrase phrase ? phrase : Phrase.literal(text.toString());
  }
}
