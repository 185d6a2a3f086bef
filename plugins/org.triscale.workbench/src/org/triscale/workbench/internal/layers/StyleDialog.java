package org.triscale.workbench.internal.layers;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.map.LayerStyle;
import org.triscale.map.MarkerShape;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.model.LayerEntry;

/** A layer's name, and those parts of its style that apply to its kind. */
final class StyleDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(StyleDialog.class);

  private final LayerEntry layer;
  private String name;
  private LayerStyle style;

  StyleDialog(Shell parent, LayerEntry layer) {
    super(parent, WORDS.text("styleTitle"));
    this.layer = layer;
    name = layer.name();
    style = layer.style();
  }

  LayerEntry result() {
    return layer.showing(name.isBlank() ? layer.name() : name.strip(), layer.visible(), style);
  }

  @Override
  protected void fill(Composite form) {
    Text text = Forms.field(form, WORDS.text("name"), name);
    text.addListener(SWT.Modify, event -> name = text.getText());
    if (!(layer.data() instanceof ImageLayer)) {
      color(form);
      spinner(form, WORDS.text("size"), style.size(), 2, 32, size -> style = style.withSize(size));
    }
    if (layer.data() instanceof PointLayer) {
      marker(form);
    } else {
      IntConsumer percent = value -> style = style.withOpacity(value / 100.0);
      spinner(form, WORDS.text("opacity"), 100 * style.opacity(), 0, 100, percent);
    }
    if (!(layer.data() instanceof ImageLayer)) {
      labels(form);
    }
  }

  private void color(Composite form) {
    Forms.label(form, WORDS.text("color"));
    ColorSelector selector = new ColorSelector(form);
    selector.setColorValue(Forms.color(style.color()).getRGB());
    selector.addListener(
        event -> {
          RGB rgb = selector.getColorValue();
          style = style.withColor(rgb.red << 16 | rgb.green << 8 | rgb.blue);
        });
  }

  private void marker(Composite form) {
    Forms.label(form, WORDS.text("shape"));
    Combo shape = Forms.wide(new Combo(form, SWT.READ_ONLY));
    shape.setItems(
        Arrays.stream(MarkerShape.values()).map(StyleDialog::word).toArray(String[]::new));
    shape.select(style.shape().ordinal());
    shape.addListener(
        SWT.Selection,
        event -> style = style.withShape(MarkerShape.values()[shape.getSelectionIndex()]));
  }

  private void labels(Composite form) {
    Forms.label(form, "");
    Button labels = new Button(form, SWT.CHECK);
    labels.setText(WORDS.text("labels"));
    labels.setSelection(style.labels());
    labels.addListener(SWT.Selection, event -> style = style.withLabels(labels.getSelection()));
  }

  private static void spinner(
      Composite form, String label, double value, int least, int most, IntConsumer changed) {
    Forms.label(form, label);
    Spinner spinner = new Spinner(form, SWT.BORDER);
    spinner.setValues((int) Math.round(value), least, most, 0, 1, 10);
    spinner.addListener(SWT.Modify, event -> changed.accept(spinner.getSelection()));
  }

  private static String word(MarkerShape shape) {
    return switch (shape) {
      case CIRCLE -> WORDS.text("circle");
      case TRIANGLE -> WORDS.text("triangle");
      case SQUARE -> WORDS.text("square");
      case DIAMOND -> WORDS.text("diamond");
      case CROSS -> WORDS.text("cross");
      case RING -> WORDS.text("ring");
    };
  }
}
