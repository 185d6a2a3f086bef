package org.triscale.workbench.internal.table;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.LinkedTable;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;

/** The attribute table of the layer that is chosen in the layer list. */
public final class AttributesPart {
  /** The part's element id. */
  public static final String ID = "org.triscale.workbench.part.attributes";

  private static final Phrases WORDS = Phrases.of(AttributesPart.class);

  private final OpenProject project;
  private final Choice<LayerEntry> layers;
  private final Text search;
  private final Label count;
  private final Button add;
  private final Button paste;
  private final Button discard;
  private final LinkedTable<LayerRows> table;
  private @Nullable Layer listed;
  private String listedId = "";
  private int clickedColumn = 1;

  @Inject
  public AttributesPart(Composite parent, OpenProject project, MapView map, Background background) {
    this.project = project;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite tools = Forms.wide(new Composite(root, SWT.NONE));
    GridLayoutFactory.swtDefaults().numColumns(5).margins(4, 3).applyTo(tools);
    layers =
        new Choice<LayerEntry>(tools)
            .tip(WORDS.text("layerTip"))
            .onChoice(layer -> project.choose(layer.id()));
    search = Forms.wide(new Text(tools, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    ((GridData) search.getLayoutData()).widthHint = Forms.NARROW;
    search.setMessage(WORDS.text("search"));
    search.setToolTipText(WORDS.text("searchTip"));
    count = Forms.label(tools, "");
    add = Forms.button(tools, WORDS.text("add"), () -> editor().ifPresent(PointEditor::add));
    paste = Forms.button(tools, WORDS.text("paste"), () -> editor().ifPresent(PointEditor::paste));
    paste.setToolTipText(WORDS.text("pasteTip"));
    discard =
        Forms.button(
            tools, WORDS.text("discard"), () -> editor().ifPresent(PointEditor::discardOutdated));
    GridDataFactory.swtDefaults().span(5, 1).applyTo(discard);
    Font font = Fonts.sized(tools, 0.9, SWT.NORMAL);
    List.of(tools.getChildren()).forEach(child -> child.setFont(font));
    table = new LinkedTable<>(root, project, map, background, this::isCurrent);
    Forms.large(table.control(), 0, 0);
  }

  @PostConstruct
  void create() {
    Table control = table.control();
    search.addListener(SWT.Modify, event -> table.search(search.getText()));
    control.addListener(SWT.MouseDown, this::noteColumn);
    control.addListener(SWT.DefaultSelection, event -> correct());
    control.addListener(SWT.KeyDown, this::key);
    control.setMenu(menu());
    table.onShown(this::showCount);
    Forms.until(control, project.watch(this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    table.control().setFocus();
  }

  private boolean isCurrent(LayerRows rows) {
    return project.layer(rows.id()).filter(layer -> layer.data() == rows.layer()).isPresent();
  }

  private Optional<PointEditor> editor() {
    return table
        .rows()
        .flatMap(
            rows ->
                rows.layer() instanceof PointLayer points
                    ? Optional.of(
                        new PointEditor(project, table.control().getShell(), rows.id(), points))
                    : Optional.empty());
  }

  private Menu menu() {
    Menu menu = new Menu(table.control());
    MenuItem correct = Forms.item(menu, WORDS.text("correct") + "\tF2", this::correct);
    MenuItem restore =
        Forms.item(
            menu,
            WORDS.text("restore"),
            () -> editor().ifPresent(editor -> editor.restore(table.selectedRows())));
    new MenuItem(menu, SWT.SEPARATOR);
    table.addItems(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          correct.setEnabled(editor().isPresent() && table.control().getSelectionCount() == 1);
          restore.setEnabled(
              editor().filter(editor -> editor.isEdited(table.selectedRows())).isPresent());
        });
    return menu;
  }

  private void key(Event event) {
    if (Forms.isShortcut(event, 'v')) {
      editor().ifPresent(PointEditor::paste);
    } else if (event.keyCode == SWT.F2) {
      correct();
    }
  }

  private void noteColumn(Event event) {
    Point at = new Point(event.x, event.y);
    TableItem item = table.control().getItem(at);
    for (int column = 0; item != null && column < table.control().getColumnCount(); column++) {
      if (item.getBounds(column).contains(at)) {
        clickedColumn = column;
      }
    }
  }

  private void correct() {
    int index = table.control().getSelectionIndex();
    if (index >= 0) {
      editor().ifPresent(editor -> editor.correct(table.rowAt(index), clickedColumn));
    }
  }

  private void refresh() {
    Optional<LayerEntry> entry = project.current();
    layers.offer(project.document().layers(), LayerEntry::name);
    entry.ifPresent(layers::show);
    Layer data = entry.map(LayerEntry::data).orElse(null);
    String id = entry.map(LayerEntry::id).orElse("");
    if (data != listed || data == null) {
      listed = data;
      table.show(data == null ? null : () -> new LayerRows(id, data));
    }
    if (!id.equals(listedId)) {
      listedId = id;
      search.setText("");
    }
  }

  private void showCount() {
    int all = table.rows().map(LayerRows::size).orElse(0);
    int found = table.control().getItemCount();
    count.setText(found == all ? WORDS.text("rows", all) : WORDS.text("rowsFound", found, all));
    count.requestLayout();
    add.setEnabled(editor().isPresent());
    paste.setEnabled(editor().isPresent());
    Forms.reveal(discard, editor().filter(PointEditor::hasOutdated).isPresent());
  }
}
