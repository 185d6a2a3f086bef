package org.triscale.workbench.internal.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.triscale.workbench.forms.Forms;

/** Rows with check boxes, as tall as they need be, and absent while there are none. */
final class CheckList {

  private static final int CHECK_WIDTH = 30;
  private static final int ICON_WIDTH = 20;
  private static final int SHORTEST = 8;

  private final Table table;
  private final List<Image> images = new ArrayList<>();
  private List<Row> rows = List.of();

  /** A value that stands for an image. */
  interface Icon {
    Image create();
  }

  record Row(String id, String text, boolean checked, @Nullable Icon icon, String tip) {}

  CheckList(Composite parent, BiConsumer<String, Boolean> switched) {
    table = new Table(parent, SWT.CHECK | SWT.FULL_SELECTION | SWT.NO_SCROLL);
    GridDataFactory.fillDefaults().applyTo(table);
    Forms.reveal(table, false);
    TableColumn column = new TableColumn(table, SWT.NONE);
    table.addListener(
        SWT.Resize,
        event -> {
          column.setWidth(table.getClientArea().width);
          fitTexts();
        });
    table.addListener(SWT.Dispose, event -> images.forEach(Image::dispose));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            switched.accept(row(item).id(), item.getChecked());
          }
        });
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          table.setToolTipText(item == null ? null : row(item).tip().replace("&", "&&"));
        });
  }

  Table table() {
    return table;
  }

  private Row row(TableItem item) {
    return rows.get(table.indexOf(item));
  }

  void onChoice(Consumer<String> chosen) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            chosen.accept(row(item).id());
          }
        });
  }

  void choose(String id) {
    int index = rows.stream().map(Row::id).toList().indexOf(id);
    if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
  }

  /** Shortens in the middle, since the names of a job's files tend to start alike. */
  private void fitTexts() {
    GC gc = new GC(table);
    for (int i = 0; i < table.getItemCount(); i++) {
      Row row = rows.get(i);
      int room = table.getClientArea().width - CHECK_WIDTH - (row.icon() == null ? 0 : ICON_WIDTH);
      int[] letters = row.text().codePoints().toArray();
      String text = row.text();
      for (int kept = letters.length - 1;
          kept >= SHORTEST && gc.stringExtent(text).x > room;
          kept--) {
        int head = kept / 3;
        int tail = kept - head;
        text =
            new String(letters, 0, head) + "…" + new String(letters, letters.length - tail, tail);
      }
      table.getItem(i).setText(text);
    }
    gc.dispose();
  }

  void show(List<Row> next) {
    if (next.equals(rows)) {
      return;
    }
    rows = List.copyOf(next);
    List<Image> old = List.copyOf(images);
    images.clear();
    table.setItemCount(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Image image = row.icon() == null ? null : row.icon().create();
      if (image != null) {
        images.add(image);
      }
      TableItem item = table.getItem(i);

      item.setChecked(row.checked());
      item.setImage(image);
    }
    old.forEach(Image::dispose);
    fitTexts();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, rows.size() * table.getItemHeight() + 2)
        .exclude(rows.isEmpty())
        .applyTo(table);
    table.setVisible(!rows.isEmpty());
    table.requestLayout();
  }
}
