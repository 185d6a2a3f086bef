package org.triscale.workbench.forms;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values. */
public final class Choice<T> {
  private static final int WIDEST = 640;

  private final Combo combo;
  private List<T> values = List.of();

  /** Adds a label and the list to a grid. */
  public Choice(Composite parent, String label) {
    this(Forms.label(parent, label).getParent());
  }

  /** Adds the list alone. */
  public Choice(Composite parent) {
    combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(Forms.NARROW, SWT.DEFAULT)
        .minSize(Forms.NARROW, SWT.DEFAULT)
        .applyTo(combo);
    // Scrolling past a list must not change a result.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  /** Replaces the values, unless they read the same as before. */
  public Choice<T> offer(List<T> offered, Function<T, String> text) {
    values = List.copyOf(offered);
    String[] items = values.stream().map(text).toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
      fitInDialog();
    }
    return this;
  }

  /** A dialog takes its width from its lists, so that long names such as a CRS's are not cut. */
  private void fitInDialog() {
    if (combo.getShell().getParent() != null
        && combo.getLayoutData() instanceof GridData data
        && data.widthHint == Forms.NARROW) {
      data.widthHint = Math.min(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, WIDEST);
    }
  }

  /** Shows a value, without telling the listeners. */
  public void show(T value) {
    int index = values.indexOf(value);
    if (index != combo.getSelectionIndex()) {
      combo.select(Math.max(0, index));
    }
  }

  public T value() {
    return values.get(Math.max(0, combo.getSelectionIndex()));
  }

  /** Calls the listener with each value that the user chooses. */
  public Choice<T> onChoice(Consumer<T> listener) {
    combo.addListener(SWT.Selection, event -> listener.accept(value()));
    return this;
  }

  public Choice<T> tip(String text) {
    combo.setToolTipText(text);
    return this;
  }

  public Combo control() {
    return combo;
  }
}
