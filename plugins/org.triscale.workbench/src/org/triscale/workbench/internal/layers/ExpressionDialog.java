package org.triscale.workbench.internal.layers;

import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.PointQuery;
import org.triscale.workbench.internal.model.SelectMode;

/** Selects the points of a layer by an ECQL condition. It stays open, for one try after another. */
@SuppressWarnings("NullAway.Init") // JFace makes the widgets when the dialog opens.
public final class ExpressionDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(ExpressionDialog.class);

  private final OpenProject project;
  private final Background background;
  private final List<LayerEntry> layers;
  private Combo layer;
  private Combo fields;
  private Text condition;
  private Label outcome;

  /** The project must have a point layer. */
  public ExpressionDialog(Shell parent, OpenProject project, Background background) {
    super(parent, WORDS.text("expressionTitle"));
    this.project = project;
    this.background = background;
    layers = project.document().layers().stream().filter(e -> e.points().isPresent()).toList();
  }

  @Override
  protected void fill(Composite form) {
    Forms.label(form, WORDS.text("layer"));
    layer = Forms.wide(new Combo(form, SWT.READ_ONLY));
    layer.setItems(layers.stream().map(LayerEntry::name).toArray(String[]::new));
    layer.select(Math.max(0, project.current().map(layers::indexOf).orElse(0)));
    layer.addListener(SWT.Selection, event -> listFields());
    condition = Forms.field(form, WORDS.text("condition"), "");
    Forms.label(form, WORDS.text("insertField"));
    fields = Forms.wide(new Combo(form, SWT.READ_ONLY));
    fields.addListener(
        SWT.Selection,
        event -> {
          condition.insert('"' + fields.getText().replace("\"", "\"\"") + "\" ");
          condition.setFocus();
        });
    Forms.sentence(form, WORDS.text("expressionHelp"));
    outcome = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(520, convertHeightInCharsToPixels(3))
        .applyTo(outcome);
    listFields();
    condition.setFocus();
  }

  private PointLayer points() {
    return layers.get(layer.getSelectionIndex()).points().orElseThrow();
  }

  private void listFields() {
    PointLayer points = points();
    background.run(
        WORDS.text("expressionTitle"),
        progress -> PointQuery.fields(points),
        names -> {
          if (!fields.isDisposed() && points == points()) {
            fields.setItems(names.toArray(String[]::new));
          }
        });
  }

  @Override
  protected void createButtonsForButtonBar(Composite bar) {
    createButton(bar, id(SelectMode.REPLACE), WORDS.text("select"), true);
    createButton(bar, id(SelectMode.ADD), WORDS.text("add"), false);
    createButton(bar, id(SelectMode.REMOVE), WORDS.text("subtract"), false);
    createCloseButton(bar, false);
  }

  private static int id(SelectMode mode) {
    return IDialogConstants.CLIENT_ID + mode.ordinal();
  }

  @Override
  protected void buttonPressed(int id) {
    if (id < IDialogConstants.CLIENT_ID) {
      super.buttonPressed(id);
      return;
    }
    SelectMode mode = SelectMode.values()[id - IDialogConstants.CLIENT_ID];
    String layerId = layers.get(layer.getSelectionIndex()).id();
    PointLayer points = points();
    String text = condition.getText();
    await(
        background.run(
            WORDS.text("expressionTitle"),
            progress -> PointQuery.rows(points, text, progress),
            rows -> {
              mode.apply(project, Selection.EMPTY.with(layerId, rows));
              say(WORDS.text("matches", rows.cardinality(), points.size()), false);
            },
            refusal -> say(refusal.getLocalizedMessage(), true)));
  }

  private void say(String text, boolean error) {
    outcome.setForeground(error ? Forms.ERROR : null);
    outcome.setText(Forms.literal(text));
  }
}
