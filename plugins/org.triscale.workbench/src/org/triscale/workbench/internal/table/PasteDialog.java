package org.triscale.workbench.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Shows what the clipboard's rows would do to a layer, before they do it. */
@SuppressWarnings("NullAway.Init") // JFace makes the widgets when the dialog opens.
final class PasteDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(PasteDialog.class);
  private static final int CELL_WIDTH = 140;

  private final PointLayer layer;
  private final PastedPoints pasted;
  private List<PastedPoints.Line> lines = List.of();
  private List<PointEdit> edits = List.of();
  private Table table;
  private Button exchange;
  private Label fault;

  PasteDialog(Shell parent, PointLayer layer, String text) {
    super(parent, WORDS.text("pasteTitle", layer.name()), WORDS.text("pasteAction"));
    this.layer = layer;
    pasted = new PastedPoints(layer, text);
  }

  /** All the layer's edits, with the pasted ones; empty if the user cancelled. */
  Optional<List<PointEdit>> ask() {
    return confirm() ? Optional.of(edits) : Optional.empty();
  }

  @Override
  protected int columns() {
    return 1;
  }

  @Override
  protected void fill(Composite form) {
    String intro = WORDS.text("pasteIntro", layer.name());
    Forms.sentence(form, pasted.hasSpareCells() ? intro + " " + WORDS.text("spareCells") : intro);
    table =
        Forms.large(
            new Table(form, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION), SWT.DEFAULT, 200);
    // GTK complains of a scroll bar while the table has no room under its header.
    table.setSize(Forms.DIALOG_WIDTH, 200);
    table.setHeaderVisible(true);
    FileCoordinates columns = new FileCoordinates(layer);
    column(WORDS.text("name"), SWT.LEFT, 100);
    for (int i = 0; i < columns.count(); i++) {
      column(columns.heading(i).toString(), SWT.RIGHT, CELL_WIDTH);
    }
    column(WORDS.text("effect"), SWT.LEFT, 180);
    table.addListener(
        SWT.SetData, event -> fillRow((TableItem) event.item, lines.get(event.index)));
    exchange =
        Forms.button(
            form,
            SWT.CHECK,
            WORDS.text("exchange", columns.heading(0), columns.heading(1)),
            this::update);
    exchange.setSelection(pasted.seemExchanged());
    fault = Forms.fault(form);
  }

  private void column(String title, int alignment, int width) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setWidth(width);
  }

  private static void fillRow(TableItem item, PastedPoints.Line line) {
    item.setText(
        Stream.concat(line.cells().stream(), Stream.of(line.effect())).toArray(String[]::new));
    item.setForeground(line.values() == null ? Forms.ERROR : null);
  }

  @Override
  protected void update() {
    lines = pasted.lines(exchange.getSelection());
    table.setItemCount(lines.size());
    table.clearAll();
    int faulty =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).values() == null)
            .findFirst()
            .orElse(-1);
    fault.setText(
        faulty < 0
            ? ""
            : Forms.literal(WORDS.text("rowFault", faulty + 1, lines.get(faulty).effect())));
    table.setTopIndex(Math.max(0, faulty));
    allow(faulty < 0);
  }

  @Override
  protected void okPressed() {
    try {
      edits = pasted.edits(lines);
      super.okPressed();
    } catch (InputException e) {
      fault.setText(Forms.literal(e.getLocalizedMessage()));
    }
  }
}
