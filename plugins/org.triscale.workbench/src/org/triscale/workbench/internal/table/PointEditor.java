package org.triscale.workbench.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.Spreadsheet;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;

/** The commands that edit the points of one layer. Each is one undo step. */
record PointEditor(OpenProject project, Shell shell, String id, PointLayer layer) {
  private static final Phrases WORDS = Phrases.of(PointEditor.class);

  /** Asks for a point's new values, starting at a column of the table. */
  void correct(int row, int column) {
    new PointDialog(shell, layer, row, column)
        .ask()
        .ifPresent(edits -> store(edits, "correctStep"));
  }

  void add() {
    if (new PointDialog(shell, layer, -1, 0)
        .ask()
        .filter(edits -> store(edits, "addStep"))
        .isPresent()) {
      BitSet added = new BitSet();
      added.set(layer.size());
      project.select(Selection.EMPTY.with(id, added));
    }
  }

  void paste() {
    String text = Spreadsheet.paste(shell.getDisplay());
    if (text.isBlank()) {
      Forms.inform(shell, WORDS.text("pasteStep"), WORDS.text("nothingToPaste"));
    } else {
      new PasteDialog(shell, layer, text).ask().ifPresent(edits -> store(edits, "pasteStep"));
    }
  }

  boolean isEdited(int... rows) {
    return IntStream.of(rows).anyMatch(EditedLayer.of(layer).applied()::containsKey);
  }

  /** Gives corrected points the file's values back, and removes added ones. */
  void restore(int... rows) {
    store(EditedLayer.of(layer).restoring(rows), "restoreStep");
  }

  boolean hasOutdated() {
    return !EditedLayer.of(layer).outdated().isEmpty();
  }

  void discardOutdated() {
    store(List.copyOf(EditedLayer.of(layer).applied().values()), "restoreStep");
  }

  /** Edits go by names and old values, so they hold even if the file was read again meanwhile. */
  private boolean store(List<PointEdit> edits, String step) {
    Optional<LayerEntry> entry = project.document().layer(id);
    entry.ifPresent(
        now ->
            project.apply(
                WORDS.text(step),
                project.document().replacing(now.storing(now.stored().withEdits(edits)))));
    return entry.isPresent();
  }
}
