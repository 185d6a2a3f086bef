package org.triscale.scaletest.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.ModelKind;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Steps;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.Forms;

/** The two choices that redraw the vectors: the model in use, and their exaggeration. */
final class DisplayBar {
  private static final Phrases WORDS = Phrases.of(DisplayBar.class);

  /** Beyond this, a nanometre would be drawn as a kilometre. */
  private static final double LARGEST_FACTOR = 1e12;

  private final JobEditor editor;
  private final Background background;
  private final Composite bar;
  private final Choice<Optional<ModelKind>> model;
  private final Combo factor;
  private String shownFactor = "";

  DisplayBar(Composite parent, JobEditor editor, Background background) {
    this.editor = editor;
    this.background = background;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(8, 3).applyTo(bar);
    model =
        new Choice<Optional<ModelKind>>(bar, WORDS.text("model"))
            .tip(WORDS.text("modelTip"))
            .onChoice(chosen -> editor.setModel(chosen.orElse(null)));
    Forms.label(bar, WORDS.text("vectors"));
    factor = new Combo(bar, SWT.DROP_DOWN);
    factor.setToolTipText(WORDS.text("vectorsTip"));
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(factor);
    factor.addListener(SWT.Selection, event -> commit());
    Forms.onCommit(factor, this::commit);
    Font font = Fonts.sized(bar, 0.9, SWT.NORMAL);
    List.of(bar.getChildren()).forEach(child -> child.setFont(font));
  }

  Control control() {
    return bar;
  }

  void show(Outcome.Tested tested, @Nullable Double chosen) {
    Analysis analysis = tested.analysis();
    List<Optional<ModelKind>> models = new ArrayList<>(List.of(Optional.empty()));
    analysis.setup().options().family().forEach(each -> models.add(Optional.of(each)));
    model.offer(models, each -> each.map(m -> name(analysis, m)).orElse(WORDS.text("byVerdict")));
    model.show(
        Optional.ofNullable(analysis.setup().options().model()).map(asked -> analysis.model()));
    double now = tested.overlays().exaggeration();
    String[] items =
        Stream.concat(
                Stream.of(WORDS.text("automatic")),
                Stream.of(0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0)
                    .map(times -> Numbers.exact(Steps.below(times * now * 1.001))))
            .distinct()
            .toArray(String[]::new);
    if (!Arrays.equals(items, factor.getItems())) {
      factor.setItems(items);
    }
    shownFactor = chosen == null ? WORDS.text("automatic") : Numbers.exact(chosen);
    if (!factor.getText().equals(shownFactor)) {
      factor.setText(shownFactor);
    }
  }

  private static String name(Analysis analysis, ModelKind model) {
    return ModelNames.of(model) + ": " + analysis.terms().model(model);
  }

  private void commit() {
    String typed = factor.getText().strip();
    // In a factor such as 100,000 a comma sets thousands apart.
    double value = Forms.number(typed.replaceAll("[\\s×]|,(?=\\d{3}(?!\\d))", ""));
    if (typed.equals(shownFactor)) {
      return;
    }
    if (typed.isEmpty() || typed.equalsIgnoreCase(WORDS.text("automatic"))) {
      editor.setExaggeration(null);
    } else if (value > 0 && value <= LARGEST_FACTOR) {
      editor.setExaggeration(value);
    } else {
      factor.setText(shownFactor);
      background.announce(WORDS.text("badFactor"));
    }
  }
}
