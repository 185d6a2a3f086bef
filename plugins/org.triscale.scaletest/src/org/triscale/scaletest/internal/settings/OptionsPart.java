package org.triscale.scaletest.internal.settings;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.engine.Axes;
import org.triscale.engine.Rotation;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.ToolState;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.Forms;

/** The test's options, beside the result that each of them changes at once. */
public final class OptionsPart {
  private static final Phrases WORDS = Phrases.of(OptionsPart.class);

  private enum Weights {
    FILES,
    EQUAL,
    SIGMAS
  }

  /** What the sigmas start from: heights weaker than positions, as is usual. */
  private static final Options.Sigma USUAL_SIGMA = new Options.Sigma(0.02, 0.05);

  private final LiveAnalysis live;
  private final JobEditor editor;
  private final Background background;
  private final ScrolledComposite scroller;
  private final Composite form;
  private final Text alpha;
  private final Choice<Axes> axes;
  private final Choice<Weights> weights;
  private final Choice<Rotation> rotation;
  private final Text horizontal;
  private final Text vertical;
  private final Choice<Optional<ReadOptions.MissingHeights>> heights;
  private final Text epoch;
  private final Button robust;

  @Inject
  public OptionsPart(Composite parent, LiveAnalysis live, JobEditor editor, Background background) {
    this.live = live;
    this.editor = editor;
    this.background = background;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(8, 5).spacing(8, 3).applyTo(form);
    alpha = field(form, WORDS.text("alpha"), WORDS.text("alphaTip"));
    axes = new Choice<Axes>(form, WORDS.text("axes")).tip(WORDS.text("axesTip"));
    weights = new Choice<Weights>(form, WORDS.text("weights")).tip(WORDS.text("weightsTip"));
    rotation = new Choice<Rotation>(form, WORDS.text("rotation")).tip(WORDS.text("rotationTip"));
    horizontal = field(form, WORDS.text("horizontal"), WORDS.text("sigmaTip"));
    heights = new Choice<>(form, WORDS.text("heights"));
    vertical = field(form, WORDS.text("vertical"), WORDS.text("sigmaTip"));
    epoch = field(form, WORDS.text("epoch"), WORDS.text("epochTip"));
    robust = new Button(form, SWT.CHECK);
  }

  private static Text field(Composite form, String label, String tip) {
    Forms.label(form, label);
    Text field = Forms.field(form);
    field.setToolTipText(tip);
    return field;
  }

  @PostConstruct
  void create() {
    axes.offer(List.of(Axes.values()), each -> each == Axes.LOCAL ? WORDS.text("local") : "X, Y, Z")
        .onChoice(value -> editor.setOptions(options -> options.withAxes(value)));
    rotation
        .offer(
            List.of(Rotation.values()),
            r -> r == Rotation.EXACT ? WORDS.text("exact") : WORDS.text("small"))
        .onChoice(value -> editor.setOptions(options -> options.withRotation(value)));
    weights.offer(List.of(Weights.values()), OptionsPart::name).onChoice(this::setWeights);
    heights
        .offer(
            List.of(
                Optional.empty(),
                Optional.of(ReadOptions.MissingHeights.SKIP),
                Optional.of(ReadOptions.MissingHeights.ZERO)),
            each -> each.map(OptionsPart::name).orElse(WORDS.text("heightsAsImported")))
        .tip(WORDS.text("heightsTip"))
        .onChoice(value -> editor.setMissingHeights(value.orElse(null)));
    robust.setText(WORDS.text("robust"));
    robust.setToolTipText(WORDS.text("robustTip"));
    GridDataFactory.swtDefaults().span(4, 1).applyTo(robust);
    robust.addListener(
        SWT.Selection, event -> editor.setOptions(each -> each.withRobust(robust.getSelection())));
    onNumber(alpha, value -> value > 0 && value < 1, WORDS.text("badAlpha"), this::setAlpha);
    onNumber(horizontal, value -> value > 0, WORDS.text("badSigma"), this::setSigmas);
    onNumber(vertical, value -> value > 0, WORDS.text("badSigma"), this::setSigmas);
    onNumber(
        epoch,
        value -> epoch.getText().isBlank() || (value >= 1900 && value <= 2200),
        WORDS.text("badEpoch"),
        this::setEpoch);

    Font font = Fonts.sized(form, 0.9, SWT.NORMAL);
    List.of(form.getChildren()).forEach(child -> child.setFont(font));
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(form.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    Forms.until(form, live.onChange(this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    alpha.setFocus();
  }

  private static String name(Weights weights) {
    return switch (weights) {
      case FILES -> WORDS.text("weightsFiles");
      case EQUAL -> WORDS.text("weightsEqual");
      case SIGMAS -> WORDS.text("weightsSigmas");
    };
  }

  private static String name(ReadOptions.MissingHeights heights) {
    return heights == ReadOptions.MissingHeights.SKIP
        ? WORDS.text("heightsSkip")
        : WORDS.text("heightsZero");
  }

  /**
   * A field never keeps a value that is not in force: one that is refused gives way to the last.
   */
  private void onNumber(Text field, Predicate<Double> valid, String complaint, Runnable apply) {
    Forms.onCommit(
        field,
        () -> {
          if (field.getData() instanceof String inForce && !field.getText().equals(inForce)) {
            if (valid.test(Forms.number(field.getText()))) {
              apply.run();
            } else {
              field.setText(inForce);
              field.getDisplay().beep();
              background.announce(complaint);
            }
          }
        });
  }

  private void setAlpha() {
    editor.setOptions(options -> options.withAlpha(Forms.number(alpha.getText())));
  }

  /** The field shows the new epoch only once the files have been read at it. */
  private void setEpoch() {
    String typed = epoch.getText();
    epoch.setText((String) epoch.getData());
    editor.setEpoch(typed.isBlank() ? null : Forms.number(typed));
  }

  private void setSigmas() {
    double across = Forms.number(horizontal.getText());
    double up = Forms.number(vertical.getText());
    if (across > 0 && up > 0) {
      editor.setOptions(options -> options.withSigma(new Options.Sigma(across, up)));
    }
  }

  private void setWeights(Weights chosen) {
    editor.setOptions(
        options ->
            options
                .withEqualWeights(chosen == Weights.EQUAL)
                .withSigma(
                    chosen == Weights.SIGMAS
                        ? Objects.requireNonNullElse(options.sigma(), USUAL_SIGMA)
                        : null));
  }

  private void refresh() {
    Optional<Job> job = live.state().map(ToolState::job);
    Options options = job.map(each -> each.setup().options()).orElse(Options.DEFAULT);
    Optional<Options.Sigma> sigma = Optional.ofNullable(options.sigma());
    show(alpha, Optional.of(options.alpha()));
    axes.show(options.axes());
    rotation.show(options.rotation());
    weights.show(
        sigma.isPresent()
            ? Weights.SIGMAS
            : options.equalWeights() ? Weights.EQUAL : Weights.FILES);
    show(horizontal, sigma.map(Options.Sigma::horizontal));
    show(vertical, sigma.map(Options.Sigma::vertical));
    heights.show(job.map(each -> each.pairing().missingHeights()));
    Optional<Double> from = live.sides().map(sides -> sides.sourcePoints().options().epoch());
    Optional<Double> to = live.sides().map(sides -> sides.targetPoints().options().epoch());
    show(epoch, from.equals(to) ? from : Optional.empty());
    epoch.setMessage(
        from.equals(to)
            ? ""
            : WORDS.text(
                "epochsDiffer",
                from.map(Numbers::exact).orElse(Numbers.NONE),
                to.map(Numbers::exact).orElse(Numbers.NONE)));
    robust.setSelection(options.robust());
    for (Control child : form.getChildren()) {
      boolean isSigma = child.equals(horizontal) || child.equals(vertical);
      child.setEnabled(isSigma ? sigma.isPresent() : job.isPresent());
    }
  }

  /** Leaves what the user is typing alone, unless the value in force has changed. */
  private static void show(Text field, Optional<Double> value) {
    String text = value.map(Numbers::exact).orElse("");
    if (!text.equals(field.getData())) {
      field.setData(text);
      field.setText(text);
    }
  }
}
