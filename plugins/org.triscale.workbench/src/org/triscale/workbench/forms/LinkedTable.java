package org.triscale.workbench.forms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Workspace;

/**
 * A table whose selection is the map's. It sorts and searches in the background, and makes only the
 * rows that are in sight.
 */
public final class LinkedTable<R extends TableRows> {
  private static final Phrases WORDS = Phrases.of(LinkedTable.class);

  /** The pixels that the arrow takes in a sorted column's heading. */
  private static final int SORT_ARROW = 18;

  private static final int PADDING = 16;
  private static final int WIDEST_COLUMN = 200;
  private static final int MEASURED_ROWS = 50;

  private record Shown<R>(R rows, List<TableRows.Heading> headings, int[] order) {}

  private final Workspace workspace;
  private final MapView map;
  private final Background background;
  private final Predicate<R> isCurrent;
  private final Table table;
  private @Nullable Supplier<R> maker;
  private @Nullable Shown<R> shown;
  private RowOrder order = RowOrder.NONE;
  private Registration listing = () -> {};
  private Runnable afterShowing = () -> {};
  private boolean selecting;

  /**
   * Makes an empty table.
   *
   * @param isCurrent whether rows are still those of their layers, which may have been read again
   */
  public LinkedTable(
      Composite parent,
      Workspace workspace,
      MapView map,
      Background background,
      Predicate<R> isCurrent) {
    this.workspace = workspace;
    this.map = map;
    this.background = background;
    this.isCurrent = isCurrent;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setFont(Fonts.sized(table, 0.9, SWT.NORMAL));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> selectOnMap());
    table.addListener(SWT.KeyDown, this::key);
    Forms.until(table, this::cancel);
    Forms.until(table, workspace.onChange(this::follow));
  }

  public Table control() {
    return table;
  }

  /** Shows the rows that {@code rows} makes off the UI thread; null empties the table. */
  public void show(@Nullable Supplier<R> rows) {
    maker = rows;
    cancel();
    RowOrder asked = order;
    if (rows == null) {
      display(null);
      return;
    }
    listing =
        background.run(
            WORDS.text("listing"),
            progress -> {
              R made = rows.get();
              return new Shown<>(made, made.headings(), asked.of(made));
            },
            this::display,
            refusal -> display(null));
  }

  /** Drops the rows that are being made, and keeps those that are shown. */
  public void cancel() {
    listing.cancel();
  }

  /** Runs the action whenever other rows have been shown. */
  public void onShown(Runnable action) {
    afterShowing = action;
  }

  /** Shows only the rows in which a cell contains this text. */
  public void search(String text) {
    reorder(new RowOrder(order.column(), order.descending(), text));
  }

  /** The rows that are shown, unless their layers have since been read again. */
  public Optional<R> rows() {
    return Optional.ofNullable(shown).map(Shown::rows).filter(isCurrent);
  }

  /** The row that stands at a place in the table, counted from the top. */
  public int rowAt(int index) {
    return Objects.requireNonNull(shown).order()[index];
  }

  public int[] selectedRows() {
    return IntStream.of(table.getSelectionIndices()).map(this::rowAt).toArray();
  }

  /** Zooms the map to the first selected row. */
  public void zoom() {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      rows().flatMap(rows -> rows.place(rowAt(index))).ifPresent(map::zoomTo);
    }
  }

  /** Adds the items that every such table has to its context menu. */
  public void addItems(Menu menu) {
    Forms.item(menu, WORDS.text("zoom"), this::zoom);
    Forms.item(menu, WORDS.text("copyRows"), () -> copy(false));
    Forms.item(menu, WORDS.text("copyTable"), () -> copy(true));
  }

  private void follow(Set<Workspace.Change> changes) {
    if (changes.contains(Workspace.Change.PROJECT)) {
      order = RowOrder.NONE;
      markSortedColumn();
    } else if (changes.contains(Workspace.Change.SELECTION) && !selecting) {
      followMap(true);
    }
  }

  private void key(Event event) {
    if (Forms.isShortcut(event, 'c')) {
      copy(table.getSelectionCount() == 0);
    } else if (Forms.isShortcut(event, 'a')) {
      table.selectAll();
      selectOnMap();
    }
  }

  private void reorder(RowOrder next) {
    order = next;
    markSortedColumn();
    table.setTopIndex(0);
    show(maker);
  }

  private void markSortedColumn() {
    widen(table.getSortColumn(), -SORT_ARROW);
    boolean sorted = order.column() >= 0 && order.column() < table.getColumnCount();
    table.setSortColumn(sorted ? table.getColumn(order.column()) : null);
    widen(table.getSortColumn(), SORT_ARROW);
    int direction = order.descending() ? SWT.DOWN : SWT.UP;
    table.setSortDirection(sorted ? direction : SWT.NONE);
  }

  private static void widen(@Nullable TableColumn heading, int pixels) {
    if (heading != null) {
      heading.setWidth(heading.getWidth() + pixels);
    }
  }

  private void display(@Nullable Shown<R> next) {
    boolean sameColumns = next != null && shown != null && next.headings().equals(shown.headings());
    shown = next;
    int count = next == null ? 0 : next.order().length;
    if (count < table.getItemCount() / 2) {
      // A table drops all of its rows at once, but some of them only one by one.
      table.removeAll();
    }
    if (next != null && !sameColumns) {
      makeColumns(next);
    }
    table.setItemCount(count);
    table.clearAll();
    followMap(false);
    afterShowing.run();
  }

  /** Fits each column to its heading and to the first rows. */
  private void makeColumns(Shown<R> next) {
    List<TableRows.Heading> headings = next.headings();
    if (headings.size() != table.getColumnCount()) {
      // GTK copies every row whenever a column comes or goes.
      table.removeAll();
    }
    while (table.getColumnCount() > headings.size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      int index = table.getColumnCount();
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.addListener(
          SWT.Selection,
          event -> reorder(order.clicked(index, column.getAlignment() == SWT.RIGHT)));
    }
    table.setSortColumn(null);
    GC gc = new GC(table);
    gc.setFont(table.getFont());
    for (int i = 0; i < headings.size(); i++) {
      TableRows.Heading heading = headings.get(i);
      int widest =
          Math.max(gc.stringExtent(heading.title()).x, gc.stringExtent(heading.widest()).x);
      for (int row = 0; row < Math.min(next.rows().size(), MEASURED_ROWS); row++) {
        widest = Math.max(widest, gc.stringExtent(next.rows().text(row, i)).x);
      }
      TableColumn column = table.getColumn(i);
      column.setText(Forms.literal(heading.title()));
      column.setToolTipText(heading.tip().isEmpty() ? null : heading.tip());
      column.setAlignment(heading.numeric() ? SWT.RIGHT : SWT.LEFT);
      column.setWidth(Math.min(widest, WIDEST_COLUMN) + PADDING);
    }
    gc.dispose();
    markSortedColumn();
  }

  private void fill(TableItem item, int index) {
    Shown<R> now = shown;
    // GTK also asks for rows that it is removing.
    if (now != null && index >= 0 && index < now.order().length) {
      int row = now.order()[index];
      item.setText(
          IntStream.range(0, now.headings().size())
              .mapToObj(column -> now.rows().text(row, column))
              .toArray(String[]::new));
      now.rows().decorate(item, row);
    }
  }

  /** Only points can be selected on the map, so a table of shapes keeps its selection to itself. */
  private Optional<R> linkedRows() {
    return rows().filter(rows -> rows.size() > 0 && rows.place(0).isPresent());
  }

  private void followMap(boolean scroll) {
    BitSet selected = linkedRows().map(rows -> rows.rowsOf(workspace.selection())).orElse(null);
    if (selected == null) {
      return;
    }
    int[] indices =
        IntStream.range(0, table.getItemCount()).filter(i -> selected.get(rowAt(i))).toArray();
    if (Arrays.equals(indices, table.getSelectionIndices())) {
      return;
    }
    if (indices.length == table.getItemCount()) {
      table.selectAll();
    } else if (scroll) {
      table.setSelection(indices);
    } else {
      table.deselectAll();
      table.select(indices);
    }
  }

  private void selectOnMap() {
    R rows = linkedRows().orElse(null);
    if (rows == null) {
      return;
    }
    int[] selected = selectedRows();
    selecting = true;
    try {
      workspace.select(rows.selectionOf(selected));
    } finally {
      selecting = false;
    }
    if (selected.length == 1) {
      rows.place(selected[0]).ifPresent(map::reveal);
    }
  }

  private void copy(boolean all) {
    Shown<R> now = shown;
    if (now != null) {
      int[] rows = all ? now.order() : selectedRows();
      background.run(
          WORDS.text("listing"),
          progress -> now.rows().spreadsheet(rows),
          text -> {
            Spreadsheet.copy(Display.getCurrent(), text);
            background.announce(WORDS.text("copied", rows.length));
          });
    }
  }
}
