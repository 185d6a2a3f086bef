package org.triscale.workbench.internal.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.Preview;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Palette;
import org.triscale.workbench.forms.Forms;

/** A file's first rows, each fault at its row. A column's heading is its role, and a menu. */
final class PreviewTable {
  private static final Phrases WORDS = Phrases.of(PreviewTable.class);

  /** Native tables crawl with thousands of columns, and no list of points has so many. */
  private static final int MOST_COLUMNS = 100;

  private static final int LONGEST_CELL = 40;

  private static final int PADDING = 10;

  private final Table table;
  private final Menu menu;
  private final Function<Phrase, String> words;
  private final Consumer<@Nullable List<ColumnRole>> chosen;
  private List<ColumnRole> roles = List.of();

  /** {@code chosen} gets the new roles, or null to have them decided from the file again. */
  PreviewTable(
      Composite parent,
      Function<Phrase, String> words,
      Consumer<@Nullable List<ColumnRole>> chosen) {
    this.words = words;
    this.chosen = chosen;
    table = Forms.large(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION), 900, 230);
    table.setHeaderVisible(true);
    table.setHeaderForeground(parent.getDisplay().getSystemColor(SWT.COLOR_LINK_FOREGROUND));
    table.setLinesVisible(true);
    menu = new Menu(table);
    // The menu belongs to a heading: the table lends it a place, but a right click does not show
    // it.
    table.setMenu(menu);
    table.addListener(SWT.MenuDetect, event -> event.doit = false);
  }

  void show(Preview preview) {
    int widest = preview.header().size();
    for (Preview.Row row : preview.rows()) {
      widest = Math.max(widest, row.cells().size());
    }
    int count = Math.min(widest, MOST_COLUMNS);
    roles = RoleEdits.of(preview.detected(), count);
    table.setRedraw(false);
    table.removeAll();
    makeColumns(count);
    if (preview.header().stream().anyMatch(name -> !name.isEmpty())
        && preview.rows().stream().allMatch(Preview.Row::data)) {
      add("", preview.header(), count)
          .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    TableItem faulty = null;
    for (Preview.Row row : preview.rows()) {
      TableItem item = add(Integer.toString(row.line()), row.cells(), count);
      if (row.error() != null) {
        item.setText(0, "✗ " + row.line());
        item.setText(count + 1, words.apply(row.error()));
        item.setForeground(Forms.ERROR);
        faulty = faulty == null ? item : faulty;
      } else if (!row.data()) {
        item.setForeground(Forms.color(Palette.GREY));
      }
    }
    table.getColumn(count + 1).setText(faulty == null ? "" : WORDS.text("problem"));
    table.setRedraw(true);
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + PADDING);
    }
    if (faulty != null) {
      table.showItem(faulty);
    }
  }

  /** The line's number, the file's columns, and the fault. */
  private void makeColumns(int count) {
    while (table.getColumnCount() > count + 2) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < count + 2) {
      int index = table.getColumnCount() - 1;
      new TableColumn(table, SWT.LEFT).addListener(SWT.Selection, event -> offerRoles(index));
    }
    table.getColumn(0).setText(WORDS.text("line"));
    for (int i = 0; i < count; i++) {
      table.getColumn(i + 1).setText(roles.get(i).label() + " ▾");
    }
  }

  private TableItem add(String line, List<String> cells, int count) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(0, line);
    for (int i = 0; i < Math.min(count, cells.size()); i++) {
      String cell = cells.get(i).replaceAll("\\p{Cntrl}", " ");
      item.setText(
          i + 1, cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell);
    }
    return item;
  }

  private void offerRoles(int column) {
    if (column < 0 || column >= table.getColumnCount() - 2) {
      return;
    }
    for (MenuItem old : menu.getItems()) {
      old.dispose();
    }
    fill(menu, column, role -> !role.second() && !role.kind().isPrecision());
    new MenuItem(menu, SWT.SEPARATOR);
    fill(
        submenu(WORDS.text("precision")),
        column,
        role -> !role.second() && role.kind().isPrecision());
    fill(
        submenu(WORDS.text("secondSet")),
        column,
        role -> role.second() && !role.kind().isPrecision());
    fill(
        submenu(WORDS.text("secondPrecision")),
        column,
        role -> role.second() && role.kind().isPrecision());
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem reset = new MenuItem(menu, SWT.PUSH);
    reset.setText(WORDS.text("detectColumns"));
    reset.addListener(SWT.Selection, event -> chosen.accept(null));
    menu.setVisible(true);
  }

  private Menu submenu(String title) {
    MenuItem item = new MenuItem(menu, SWT.CASCADE);
    item.setText(title);
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  private void fill(Menu parent, int column, Predicate<ColumnRole> which) {
    for (ColumnRole role : ColumnRole.choices().stream().filter(which).toList()) {
      MenuItem item = new MenuItem(parent, SWT.CHECK);
      item.setText(role.label().toString());
      item.setSelection(role.equals(roles.get(column)));
      item.addListener(
          SWT.Selection, event -> chosen.accept(RoleEdits.assign(roles, column, role)));
    }
  }
}
