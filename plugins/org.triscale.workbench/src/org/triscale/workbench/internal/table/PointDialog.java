package org.triscale.workbench.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointEdit;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** Asks for the name and the coordinates of one point, beside the values that its file has. */
@SuppressWarnings("NullAway.Init") // JFace makes the widgets when the dialog opens.
final class PointDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(PointDialog.class);
  private static final int FIELD_WIDTH = 200;

  private final PointLayer layer;
  private final FileCoordinates columns;
  private final int row;
  private final int firstField;
  private final List<Text> fields = new ArrayList<>();
  private Label fault;
  private List<PointEdit> edits = List.of();

  /**
   * Prepares the dialog.
   *
   * @param row the point to correct; -1 to add one
   * @param firstField the one with the focus: 0 for the name, and from 1 the coordinates
   */
  PointDialog(Shell parent, PointLayer layer, int row, int firstField) {
    super(parent, row < 0 ? WORDS.text("addTitle") : WORDS.text("correctTitle", layer.id(row)));
    this.layer = layer;
    this.row = row;
    this.firstField = firstField;
    columns = new FileCoordinates(layer);
  }

  /** All the layer's edits, with this one; empty if the user cancelled. */
  Optional<List<PointEdit>> ask() {
    return confirm() ? Optional.of(edits) : Optional.empty();
  }

  @Override
  protected int columns() {
    return 3;
  }

  @Override
  protected void fill(Composite form) {
    Forms.sentence(form, WORDS.text("editIntro", layer.name(), layer.crs().label()));
    PointLayer original = EditedLayer.of(layer).original();
    PointValues file =
        row >= 0 && row < original.size() ? new FileCoordinates(original).values(row) : null;
    boolean named = layer.names().areGiven();
    String newName = named ? "" : Integer.toString(layer.size() + 1);
    add(
        form,
        WORDS.text(named ? "name" : "number"),
        row < 0 ? newName : layer.id(row),
        file == null ? null : file.name());
    fields.get(0).setEnabled(named);
    for (int i = 0; i < columns.count(); i++) {
      double value = row < 0 ? Double.NaN : columns.value(row, i);
      add(
          form,
          columns.heading(i).toString(),
          Double.isNaN(value) ? "" : columns.values(row).text(i),
          file == null ? null : file.text(i));
    }
    fault = Forms.fault(form);
    Text first = fields.get(Math.max(named ? 0 : 1, firstField < fields.size() ? firstField : 1));
    first.setFocus();
    first.selectAll();
  }

  private void add(Composite form, String label, String value, @Nullable String inFile) {
    Text field = Forms.field(form, Forms.literal(label), value);
    ((GridData) field.getLayoutData()).widthHint = FIELD_WIDTH;
    field.addListener(SWT.Modify, event -> fault.setText(""));
    fields.add(field);
    Forms.label(form, inFile == null ? "" : Forms.literal(WORDS.text("inFile", inFile)));
  }

  @Override
  protected void okPressed() {
    List<String> cells = fields.stream().map(Text::getText).toList();
    PointEntry entry = new PointEntry(layer);
    try {
      PointValues values = entry.parse(row, cells.get(0), cells.subList(1, cells.size()));
      boolean renamed = row < 0 || !values.name().equals(layer.id(row));
      if (renamed && layer.names().contains(values.name())) {
        throw new InputException(WORDS.get("nameTaken", values.name()));
      }
      edits =
          row < 0
              ? entry.edits(Map.of(), List.of(values))
              : entry.edits(Map.of(row, values), List.of());
      super.okPressed();
    } catch (InputException e) {
      fault.setText(Forms.literal(e.getLocalizedMessage()));
    }
  }
}
