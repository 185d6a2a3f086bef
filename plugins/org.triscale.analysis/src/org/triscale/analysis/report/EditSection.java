package org.triscale.analysis.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedSide;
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
    page.element("h3", "", WORDS.get("edits", name));
    page.element("p", "note", WORDS.get("edits.about"));
    page.open("table", "results").open("thead", "").open("tr", "");
    page.element("th", "", WORDS.get("edits.point")).element("th", "", WORDS.get("edits.value"));
    page.element("th", "n", WORDS.get("edits.old")).element("th", "n", WORDS.get("edits.new"));
    page.close("tr").close("thead").open("tbody", "");
    FileCoordinates columns = new FileCoordinates(edited.original());
    for (PointEdit edit : edited.applied().values()) {
      PointValues before = edit.before();
      PointValues after = edit.after();
      if (before != null && !before.name().equals(after.name())) {
        row(page, after, WORDS.get("edits.name"), Phrase.literal(before.name()), after.name());
      }
      for (int column = 0; column < columns.count(); column++) {
        if (before == null || !before.text(column).equals(after.text(column))) {
          Phrase old =
              before == null ? WORDS.get("edits.added") : Phrase.literal(before.text(column));
          row(page, after, columns.heading(column), old, after.text(column));
        }
      }
    }
    page.close("tbody").close("table");
  }

  private static void row(Page page, PointValues point, Phrase what, Phrase old, String used) {
    page.open("tr", "").element("td", "", Phrase.literal(point.name())).element("td", "", what);
    page.element("td", "n", old).element("td", "n", Phrase.literal(used)).close("tr");
  }
}
