package org.triscale.scaletest.internal.settings;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.triscale.analysis.Region;
import org.triscale.analysis.RegionResult;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.delivery.Delivery;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** The regions, each with its own verdict; they are drawn, taken, renamed and removed here. */
public final class RegionsPart {
  private static final Phrases WORDS = Phrases.of(RegionsPart.class);

  private final Workspace workspace;
  private final LiveAnalysis live;
  private final JobEditor editor;
  private final Delivery delivery;
  private final Composite root;
  private final Table table;
  private final List<Button> needJob = new ArrayList<>();
  private final List<Button> needSelection = new ArrayList<>();
  private final List<Button> needResult = new ArrayList<>();

  @Inject
  public RegionsPart(
      Composite parent,
      Workspace workspace,
      LiveAnalysis live,
      JobEditor editor,
      Delivery delivery) {
    this.delivery = delivery;
    this.workspace = workspace;
    this.live = live;
    this.editor = editor;
    root = new Composite(parent, SWT.NONE);
    table = new Table(new Composite(root, SWT.NONE), SWT.MULTI | SWT.FULL_SELECTION);
  }

  @PostConstruct
  void create() {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
    TableColumnLayout columns = new TableColumnLayout();
    table.getParent().setLayout(columns);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getParent());
    table.setHeaderVisible(true);
    for (String title :
        List.of(WORDS.text("region"), WORDS.text("regionPoints"), WORDS.text("regionVerdict"))) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      columns.setColumnData(column, new ColumnWeightData(table.getColumnCount() == 2 ? 2 : 3));
    }
    Composite buttons = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(3, 3).applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    needJob.add(Forms.button(buttons, WORDS.text("regionDraw"), editor::drawRegion));
    needJob.add(Forms.button(buttons, WORDS.text("regionTake"), this::take));
    needSelection.add(Forms.button(buttons, WORDS.text("regionRename"), this::rename));
    needSelection.add(Forms.button(buttons, WORDS.text("regionRemove"), this::remove));
    needResult.add(
        Forms.button(
            buttons,
            WORDS.text("regionApply"),
            () -> delivery.applyRegion(table.getSelectionIndex())));
    needResult.add(
        Forms.button(
            buttons,
            WORDS.text("regionExport"),
            () -> delivery.exportRegion(table.getSelectionIndex())));
    needResult.forEach(button -> button.setToolTipText(WORDS.text("regionAloneTip")));
    Font font = Fonts.sized(root, 0.9, SWT.NORMAL);
    table.setFont(font);
    for (Control button : buttons.getChildren()) {
      button.setFont(font);
      GridDataFactory.fillDefaults().applyTo(button);
    }
    table.addListener(SWT.Selection, event -> enable());
    table.addListener(SWT.DefaultSelection, event -> rename());
    table.addListener(SWT.KeyDown, this::key);
    Forms.until(root, live.onChange(this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    table.setFocus();
  }

  private List<Region> regions() {
    return live.state().map(state -> state.job().setup().regions()).orElse(List.of());
  }

  private void refresh() {
    List<Region> regions = regions();
    List<RegionResult> results =
        live.result().map(tested -> tested.analysis().regions()).orElse(List.of());
    table.setItemCount(regions.size());
    for (int i = 0; i < regions.size(); i++) {
      TableItem item = table.getItem(i);
      item.setText(0, regions.get(i).name());
      item.setText(1, i < results.size() ? String.valueOf(results.get(i).controlCount()) : "");
      item.setText(2, i < results.size() ? results.get(i).verdict().toString() : "");
    }
    enable();
  }

  private void enable() {
    needJob.forEach(button -> button.setEnabled(live.state().isPresent()));
    needSelection.forEach(button -> button.setEnabled(table.getSelectionCount() > 0));
    int index = table.getSelectionCount() == 1 ? table.getSelectionIndex() : -1;
    boolean solved =
        live.result()
            .map(tested -> tested.analysis().regions())
            .filter(results -> index >= 0 && index < results.size())
            .flatMap(results -> results.get(index).analysis())
            .isPresent();
    needResult.forEach(button -> button.setEnabled(solved));
  }

  private void key(Event event) {
    if (event.keyCode == SWT.DEL) {
      remove();
    } else if (event.keyCode == SWT.F2) {
      rename();
    }
  }

  private void take() {
    PolygonsDialog.ask(root.getShell(), workspace.layers()).ifPresent(editor::takeRegions);
  }

  private void remove() {
    int[] selected = table.getSelectionIndices();
    table.deselectAll();
    editor.removeRegions(selected);
  }

  private void rename() {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      List<String> names = regions().stream().map(Region::name).toList();
      RenameDialog dialog = new RenameDialog(root.getShell(), names, names.get(index));
      if (dialog.confirm()) {
        editor.renameRegion(index, dialog.name);
      }
    }
  }

  /** Asks for a name that no region has yet. */
  private static final class RenameDialog extends FormDialog {
    private final List<String> taken;
    private String name;

    RenameDialog(Shell parent, List<String> taken, String name) {
      super(parent, WORDS.text("renameTitle"), WORDS.text("renameAction"));
      this.taken = taken;
      this.name = name;
    }

    @Override
    protected void fill(Composite form) {
      Forms.sentence(form, WORDS.text("renameIntro"));
      Forms.label(form, WORDS.text("renameName"));
      Text field = Forms.field(form);
      field.setText(name);
      field.selectAll();
      field.addListener(
          SWT.Modify,
          event -> {
            name = field.getText().strip();
            update();
          });
    }

    @Override
    protected void update() {
      allow(!name.isEmpty() && !taken.contains(name));
    }
  }
}
