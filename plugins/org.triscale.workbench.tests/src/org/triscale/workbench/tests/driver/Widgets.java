package org.triscale.workbench.tests.driver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/**
 * The controls inside a window, part or dialog, found by what a user reads on them. Hidden ones are
 * passed over, and labels are given without their mnemonic's "&amp;".
 */
public final class Widgets {
  private final LiveWorkbench bench;
  private final Composite root;

  Widgets(LiveWorkbench bench, Composite root) {
    this.bench = bench;
    this.root = root;
  }

  /** The controls of a type, in the order in which they were made. */
  public <T extends Control> List<T> all(Class<T> type) {
    return bench.call(() -> within(root).filter(type::isInstance).map(type::cast).toList());
  }

  private static Stream<Control> within(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(control), children.filter(Control::getVisible).flatMap(Widgets::within));
  }

  /** The title, labels, buttons and texts, a line each; tables are left to {@link #rows}. */
  public String text() {
    return bench.call(
        () ->
            String.join(
                "\n", within(root).map(Widgets::textOf).filter(t -> !t.isEmpty()).toList()));
  }

  private static String textOf(Control control) {
    if (control instanceof Label label) {
      return LegacyActionTools.removeMnemonics(label.getText());
    } else if (control instanceof Button button) {
      return LegacyActionTools.removeMnemonics(button.getText());
    } else if (control instanceof Link link) {
      return link.getText().replaceAll("</?a[^>]*>", "");
    } else if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof StyledText text) {
      return text.getText();
    } else if (control instanceof Combo combo) {
      return combo.getText();
    }
    return control instanceof Shell shell ? shell.getText() : "";
  }

  /** The first control of a type that has this text, or that follows a label with it. */
  public <T extends Control> T find(Class<T> type, String text) {
    return bench
        .call(
            () ->
                within(root)
                    .filter(type::isInstance)
                    .map(type::cast)
                    .filter(
                        control -> textOf(control).equals(text) || labelOf(control).equals(text))
                    .findFirst())
        .orElseThrow(
            () -> new AssertionError("No " + type.getSimpleName() + " " + text + " in\n" + text()));
  }

  private static String labelOf(Control control) {
    List<Control> siblings = List.of(control.getParent().getChildren());
    int index = siblings.indexOf(control);
    return index > 0 && siblings.get(index - 1) instanceof Label label ? textOf(label) : "";
  }

  /** Presses a button, or switches a check box; fails if it is disabled. */
  public void click(String label) {
    Button button = find(Button.class, label);
    if (!bench.call(button::isEnabled)) {
      throw new AssertionError(label + " is disabled in\n" + text());
    }
    bench.run(
        () -> {
          button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Replaces the text of the field after a label. */
  public void type(String label, String text) {
    Text field = find(Text.class, label);
    bench.run(() -> field.setText(text));
  }

  /** Types into the control that has the focus, which must be a list that takes text. */
  public void typeAtFocus(String text) {
    Combo field =
        all(Combo.class).stream()
            .filter(combo -> bench.call(combo::isFocusControl))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field has the focus in\n" + text()));
    bench.run(() -> field.setText(text));
  }

  /** Chooses an item of the drop-down list after a label. */
  public void choose(String label, String item) {
    Combo combo = find(Combo.class, label);
    List<String> items = bench.call(() -> Arrays.asList(combo.getItems()));
    if (!items.contains(item)) {
      throw new AssertionError("No " + item + " among " + items);
    }
    bench.run(
        () -> {
          combo.select(items.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** The cells of a table, which is counted from 0 among those here. */
  public List<List<String>> rows(int table) {
    Table found = all(Table.class).get(table);
    return bench.call(
        () ->
            Stream.of(found.getItems())
                .map(
                    item ->
                        IntStream.range(0, Math.max(1, found.getColumnCount()))
                            .mapToObj(item::getText)
                            .toList())
                .toList());
  }

  /** Clicks a row of a table. */
  public void selectRow(int table, int row) {
    clickRow(table, row, SWT.NONE);
  }

  /** Clicks the check box of a table's row. */
  public void switchRow(int table, int row) {
    clickRow(table, row, SWT.CHECK);
  }

  private void clickRow(int table, int row, int detail) {
    Table found = all(Table.class).get(table);
    bench.run(
        () -> {
          if (detail == SWT.CHECK) {
            found.getItem(row).setChecked(!found.getItem(row).getChecked());
          } else {
            found.setSelection(row);
          }
          Event event = new Event();
          event.item = found.getItem(row);
          event.detail = detail;
          found.notifyListeners(SWT.Selection, event);
        });
  }

  /**
   * Opens a control's pop-up menu and chooses the item with this label; fails if it is disabled.
   */
  public void chooseFromMenu(Control control, String label) {
    Menu menu = bench.call(control::getMenu);
    bench.run(() -> menu.notifyListeners(SWT.Show, new Event()));
    MenuItem item =
        bench
            .call(
                () ->
                    Stream.of(menu.getItems())
                        .filter(each -> each.getEnabled() && labelOf(each).equals(label))
                        .findFirst())
            .orElseThrow(() -> new AssertionError("The menu has no enabled item " + label));
    bench.run(
        () -> {
          menu.setVisible(false);
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static String labelOf(MenuItem item) {
    return LegacyActionTools.removeMnemonics(item.getText().replaceFirst("\t.*", ""));
  }
}
