package org.triscale.scaletest.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Options;
import org.triscale.analysis.option.ChoiceOption;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.option.Quantity;
import org.triscale.analysis.option.Switch;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Forms;

/**
 * Makes the controls of any {@link Option}, each in two cells of a grid, and keeps them current.
 */
final class OptionFields {
  private final Composite form;
  private final JobEditor editor;
  private final Background background;
  private final List<Consumer<Options>> updates = new ArrayList<>();
  private final Map<Option<?>, List<Control>> controls = new HashMap<>();

  OptionFields(Composite form, JobEditor editor, Background background) {
    this.form = form;
    this.editor = editor;
    this.background = background;
  }

  void add(Option<?> option) {
    int first = form.getChildren().length;
    if (option instanceof Switch onOrOff) {
      addSwitch(onOrOff);
    } else if (option instanceof ChoiceOption<?> selection) {
      addSelection(selection);
    } else if (option instanceof Quantity<?> quantity) {
      addQuantity(quantity);
    }
    controls.put(option, List.of(form.getChildren()).subList(first, form.getChildren().length));
  }

  /** Greys out an option that has no effect under the others. */
  void disable(Option<?> option) {
    controls.getOrDefault(option, List.of()).forEach(control -> control.setEnabled(false));
  }

  /** Shows the values in force. */
  void show(Options options) {
    updates.forEach(update -> update.accept(options));
  }

  private void addSwitch(Switch option) {
    Button box = new Button(form, SWT.CHECK);
    box.setText(option.label().toString());
    box.setToolTipText(option.tip().toString());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> set(option, box.getSelection()));
    updates.add(options -> box.setSelection(options.get(option)));
  }

  private <T> void addSelection(ChoiceOption<T> option) {
    List<Optional<T>> values = new ArrayList<>();
    if (option.byDefault() == null) {
      values.add(Optional.empty());
    }
    option.values().forEach(value -> values.add(Optional.of(value)));
    Choice<Optional<T>> choice =
        new Choice<Optional<T>>(form, option.label().toString())
            .offer(values, value -> option.name(value.orElse(null)).toString())
            .tip(option.tip().toString())
            .onChoice(value -> set(option, value.orElse(null)));
    updates.add(options -> choice.show(Optional.ofNullable(options.find(option))));
  }

  /** Adds a field for each number, and returns them. */
  <T> List<Text> addQuantity(Quantity<T> option) {
    List<Text> fields = new ArrayList<>();
    for (int i = 0; i < option.size(); i++) {
      Forms.label(form, option.label(i).toString());
      Text field = Forms.field(form);
      field.setToolTipText(option.tip().toString());
      Forms.onCommit(field, () -> commit(option, fields, field));
      fields.add(field);
    }
    updates.add(
        options -> {
          T value = options.find(option);
          for (int i = 0; i < fields.size(); i++) {
            show(
                fields.get(i),
                value == null ? "" : Numbers.exact(option.numbers().apply(value)[i]));
          }
        });
    return fields;
  }

  /**
   * Clearing a field ends an option that has no default. A value that is refused gives way to the
   * last, so that no field keeps a value that is not in force.
   */
  private <T> void commit(Quantity<T> option, List<Text> fields, Text edited) {
    if (!(edited.getData() instanceof String inForce) || edited.getText().equals(inForce)) {
      return;
    }
    if (edited.getText().isBlank() && option.byDefault() == null) {
      set(option, null);
      return;
    }
    try {
      // The first number typed stands for any that is still blank.
      double[] numbers =
          fields.stream()
              .mapToDouble(
                  field -> Forms.number((field.getText().isBlank() ? edited : field).getText()))
              .toArray();
      set(option, option.of(numbers));
    } catch (InputException e) {
      edited.setText(inForce);
      edited.getDisplay().beep();
      background.announce(e.phrase().toString());
    }
  }

  private <T> void set(Option<T> option, @Nullable T value) {
    editor.setOptions(options -> options.with(option, value));
  }

  /** Leaves what the user is typing alone, unless the value in force has changed. */
  static void show(Text field, String inForce) {
    if (!inForce.equals(field.getData())) {
      field.setData(inForce);
      field.setText(inForce);
    }
  }
}
