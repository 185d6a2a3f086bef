package org.triscale.scaletest.internal.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.apply.Apply;
import org.triscale.analysis.apply.Batch;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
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
   * A layer's file with its import settings, or other files with none.
   *
   * @param edited the layer, if the user has edited it and it so differs from its file
   */
  record Input(String name, List<Path> files, ReadOptions options, @Nullable PointLayer edited) {
    static Input of(MapLayer layer) {
      Layer data = layer.data();
      if (data instanceof PointLayer points && !EditedLayer.of(points).applied().isEmpty()) {
        return new Input(
            WORDS.text("withEdits", layer.name()), List.of(data.file()), data.options(), points);
      }
      return new Input(layer.name(), List.of(data.file()), data.options(), null);
    }
  }

  private final Outcome.Tested result;
  private final List<Input> inputs = new ArrayList<>();
  private final OutputCrsChoice outputCrs;
  private Input input;
  private Offer offer;
  private boolean inverse;
  private boolean keepLayout = true;
  private boolean addLayer;
  private Runnable listener = () -> {};

  /** Suggests the last layer that is no side of the test, as that is likely the user's data. */
  ApplyForm(
      Outcome.Tested result, List<MapLayer> layers, Offer suggested, OutputCrsChoice outputCrs) {
    this.outputCrs = outputCrs;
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

  /** The files to transform. */
  List<Path> files() {
    return input.files();
  }

  /** The chosen model, with its output in the chosen CRS. */
  Solution solution() {
    return outputCrs.of(offer.of(Solution.of(result.analysis())));
  }

  boolean addsLayer() {
    return addLayer;
  }

  /** The output for each file in a folder, with the file's own name and, if possible, format. */
  List<Path> outputsIn(Path folder) {
    String ending = input.edited() == null ? null : ".csv";
    return files().stream().map(file -> Batch.outputFor(file, folder, ending, keepLayout)).toList();
  }

  /** False if the input is an edited layer whose file has been read again since it was offered. */
  boolean isCurrent(List<MapLayer> layers) {
    return input.edited() == null
        || layers.stream().map(MapLayer::data).anyMatch(input.edited()::equals);
  }

  /** The request for one of the files. */
  Apply.Request request(int index, Path output) {
    if (input.edited() != null) {
      EditedCopy copy = EditedCopy.write(input.edited(), inverse);
      return new Apply.Request(copy.file(), output, inverse, copy.options(), keepLayout);
    }
    return new Apply.Request(files().get(index), output, inverse, input.options(), keepLayout);
  }

  void onInput(Runnable changed) {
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
            .onChoice(this::turn);
    direction.show(false);
    // The test's own layers are known to lie on one side.
    from.onChoice(
        chosen -> {
          if (chosen.equals(Input.of(result.sides().source()))) {
            turn(false);
          } else if (chosen.equals(Input.of(result.sides().target()))) {
            turn(true);
          }
          direction.show(inverse);
        });
    outputCrs.fill(form, () -> {});
    Forms.label(form, "");
    Button keep =
        Forms.button(form, SWT.CHECK, WORDS.text("keepLayout"), () -> keepLayout = !keepLayout);
    keep.setSelection(keepLayout);
    keep.setToolTipText(WORDS.text("keepLayoutTip"));
    Forms.label(form, "");
    Forms.button(form, SWT.CHECK, WORDS.text("addLayer"), () -> addLayer = !addLayer);
  }

  private void turn(boolean back) {
    inverse = back;
    outputCrs.leadTo(back ? Side.SOURCE : Side.TARGET);
  }

  private void choose(Input chosen) {
    input = chosen;
    listener.run();
  }

  private void browse(Choice<Input> from) {
    FileDialog dialog = new FileDialog(from.control().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(WORDS.text("chooseFiles"));
    dialog.setFilterPath(String.valueOf(files().get(0).getParent()));
    if (dialog.open() != null) {
      List<String> names = List.of(dialog.getFileNames());
      List<Path> files = names.stream().map(Path.of(dialog.getFilterPath())::resolve).toList();
      String name =
          names.size() == 1
              ? names.get(0)
              : WORDS.text("severalFiles", names.size(), String.join(", ", names));
      choose(new Input(name, files, ReadOptions.NONE, null));
      inputs.add(input);
      from.offer(inputs, Input::name).show(input);
    }
  }
}
