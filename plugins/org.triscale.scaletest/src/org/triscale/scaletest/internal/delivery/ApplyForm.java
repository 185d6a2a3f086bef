package org.triscale.scaletest.internal.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.apply.Apply;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Forms;

/** What to transform, with which model and in which direction. */
final class ApplyForm {
  private static final Phrases WORDS = Phrases.of(ApplyForm.class);

  /**
   * A layer's file with its import settings, or another file with none.
   *
   * @param edited the layer, if the user has edited it and it so differs from its file
   */
  record Input(String name, Path file, ReadOptions options, @Nullable PointLayer edited) {
    static Input of(MapLayer layer) {
      Layer data = layer.data();
      if (data instanceof PointLayer points && !EditedLayer.of(points).applied().isEmpty()) {
        return new Input(
            WORDS.text("withEdits", layer.name()), data.file(), data.options(), points);
      }
      return new Input(layer.name(), data.file(), data.options(), null);
    }
  }

  private final Outcome.Tested result;
  private final List<Input> inputs = new ArrayList<>();
  private Input input;
  private Offer offer;
  private boolean inverse;
  private boolean addLayer;
  private Consumer<Input> listener = chosen -> {};

  /** Suggests the last layer that is no side of the test, as that is likely the user's data. */
  ApplyForm(Outcome.Tested result, List<MapLayer> layers, Offer suggested) {
    this.result = result;
    offer = suggested;
    input = Input.of(result.sides().source());
    for (MapLayer layer : layers) {
      if (!(layer.data() instanceof ImageLayer)) {
        inputs.add(Input.of(layer));
        if (!layer.equals(result.sides().source()) && !layer.equals(result.sides().target())) {
          input = Input.of(layer);
        }
      }
    }
  }

  Input input() {
    return input;
  }

  Offer offer() {
    return offer;
  }

  boolean addsLayer() {
    return addLayer;
  }

  Apply.Request request(Path output) {
    if (input.edited() != null) {
      EditedCopy copy = EditedCopy.write(input.edited(), inverse);
      return new Apply.Request(copy.file(), output, inverse, copy.options());
    }
    return new Apply.Request(input.file(), output, inverse, input.options());
  }

  void onInput(Consumer<Input> changed) {
    listener = changed;
  }

  void fill(Composite form) {
    Forms.label(form, WORDS.text("input"));
    Composite row = Forms.row(form);
    Choice<Input> from = new Choice<Input>(row).offer(inputs, Input::name).onChoice(this::choose);
    from.show(input);
    Forms.button(row, WORDS.text("otherFile"), () -> browse(from));
    offer.chooseIn(form, result.analysis(), chosen -> offer = chosen);
    Phrase source = result.paired().source().crs().label();
    Phrase target = result.paired().target().crs().label();
    Choice<Boolean> direction =
        new Choice<Boolean>(form, WORDS.text("direction"))
            .offer(
                List.of(false, true),
                back -> back ? WORDS.text("inverse", target) : WORDS.text("forward", source))
            .onChoice(chosen -> inverse = chosen);
    direction.show(false);
    // The test's own layers are known to lie on one side.
    from.onChoice(
        chosen -> {
          if (chosen.equals(Input.of(result.sides().source()))) {
            inverse = false;
          } else if (chosen.equals(Input.of(result.sides().target()))) {
            inverse = true;
          }
          direction.show(inverse);
        });
    Forms.label(form, "");
    Forms.button(form, SWT.CHECK, WORDS.text("addLayer"), () -> addLayer = !addLayer);
  }

  private void choose(Input chosen) {
    input = chosen;
    listener.accept(chosen);
  }

  private void browse(Choice<Input> from) {
    FileDialog dialog = new FileDialog(from.control().getShell(), SWT.OPEN);
    dialog.setFilterPath(String.valueOf(input.file().getParent()));
    String name = dialog.open();
    if (name != null) {
      choose(new Input(dialog.getFileName(), Path.of(name), ReadOptions.NONE, null));
      inputs.add(input);
      from.offer(inputs, Input::name).show(input);
    }
  }
}
