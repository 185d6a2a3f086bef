package org.triscale.analysis.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.table.ResultTable;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Every value that was used and is not the file's: each correction with its old value. */
final class EditSection {
  private static final Phrases WORDS = Phrases.of(EditSection.class);

  private EditSection() {}

  /** Writes a table for each layer that has edits, and nothing if none has. */
  static void write(Analysis analysis, Page page) {
    Set<PointLayer> written = new HashSet<>();
    for (PairedSide side : List.of(analysis.paired().source(), analysis.paired().target())) {
      EditedLayer edited = EditedLayer.of(side.layer());
      if (!edited.applied().isEmpty() && written.add(edited.original())) {
        write(edited, page);
      }
    }
  }

  private static void write(EditedLayer edited, Page page) {
    String sheet = edited.original().options().sheet();
    String name = edited.original().name() + (sheet == null ? "" : " – " + sheet);
    List<ResultTable.Row> rows = new ArrayList<>();
    FileCoordinates columns = new FileCoordinates(edited.original());
    for (PointEdit edit : edited.applied().values()) {
      PointValues before = edit.before();
      PointValues after = edit.after();
      if (before != null && !before.name().equals(after.name())) {
        rows.add(row(after, WORDS.get("edits.name"), Phrase.literal(before.name()), after.name()));
      }
      for (int column = 0; column < columns.count(); column++) {
        if (before == null || !before.text(column).equals(after.text(column))) {
          Phrase old =
              before == null ? WORDS.get("edits.added") : Phrase.literal(before.text(column));
          rows.add(row(after, columns.heading(column), old, after.text(column)));
        }
      }
    }
    List<ResultTable.Column> headings =
        List.of(
            new ResultTable.Column(WORDS.get("edits.point"), false),
            new ResultTable.Column(WORDS.get("edits.value"), false),
            new ResultTable.Column(WORDS.get("edits.old"), true),
            new ResultTable.Column(WORDS.get("edits.new"), true));
    page.table(
        new ResultTable(
            WORDS.get("edits", name), headings, rows, List.of(WORDS.get("edits.about"))));
  }

  private static ResultTable.Row row(PointValues point, Phrase what, Phrase old, String used) {
    return new ResultTable.Row(
        List.of(Phrase.literal(point.name()), what, old, Phrase.literal(used)), false);
  }
}
