package org.triscale.scaletest.internal.settings;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.option.Switch;
import org.triscale.analysis.pairing.PairBy;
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

  private static final List<Option<?>> FIRST =
      List.of(Options.PLANE, Options.HEIGHT_MODEL, Options.ALPHA, Options.AXES, Options.ROTATION);

  /** The model is chosen beside the verdict, and the two kinds of weights share one list. */
  private static final List<Option<?>> OWN_CONTROLS =
      List.of(Options.MODEL, Options.SIGMA, Options.EQUAL_WEIGHTS);

  private final LiveAnalysis live;
  private final JobEditor editor;
  private final Background background;
  private final ScrolledComposite scroller;
  private final Composite form;
  private final OptionFields fields;
  private final Choice<Weights> weights;
  private final List<Text> sigmas;
  private final Choice<Optional<ReadOptions.MissingHeights>> heights;
  private final Text epoch;
  private final Choice<PairBy> pairBy;

  @Inject
  public OptionsPart(Composite parent, LiveAnalysis live, JobEditor editor, Background background) {
    this.live = live;
    this.editor = editor;
    this.background = background;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(8, 5).spacing(8, 3).applyTo(form);
    fields = new OptionFields(form, editor, background);
    FIRST.forEach(fields::add);
    weights = new Choice<Weights>(form, WORDS.text("weights")).tip(WORDS.text("weightsTip"));
    sigmas = fields.addQuantity(Options.SIGMA);
    heights = new Choice<>(form, WORDS.text("heights"));
    Forms.label(form, WORDS.text("epoch"));
    epoch = Forms.field(form);
    epoch.setToolTipText(WORDS.text("epochTip"));
    List<Option<?>> others =
        Options.ALL.stream()
            .filter(option -> !FIRST.contains(option) && !OWN_CONTROLS.contains(option))
            .toList();
    // The two fields of a quantity belong in one row, and the check boxes come last.
    others.stream().filter(option -> !(option instanceof Switch)).forEach(fields::add);
    pairBy = new Choice<PairBy>(form, WORDS.text("pairBy")).tip(WORDS.text("pairBy.tip"));
    others.stream().filter(option -> option instanceof Switch).forEach(fields::add);
  }

  @PostConstruct
  void create(MPart part) {
    new ExtraRoom(part, scroller.getParent());
    weights.offer(List.of(Weights.values()), OptionsPart::name).onChoice(this::setWeights);
    heights
        .offer(
            List.of(
                Optional.empty(),
                Optional.of(ReadOptions.MissingHeights.IGNORE),
                Optional.of(ReadOptions.MissingHeights.SKIP),
                Optional.of(ReadOptions.MissingHeights.ZERO)),
            each -> each.map(OptionsPart::name).orElse(WORDS.text("heightsAsImported")))
        .tip(WORDS.text("heightsTip"))
        .onChoice(value -> editor.setMissingHeights(value.orElse(null)));
    Forms.onCommit(epoch, this::setEpoch);
    pairBy
        .offer(List.of(PairBy.values()), by -> WORDS.text("pairBy." + by.id()))
        .onChoice(by -> editor.pairs().setRule(by == PairBy.NAME ? null : by));

    Font font = Fonts.sized(form, 0.9, SWT.NORMAL);
    List.of(form.getChildren()).forEach(child -> child.setFont(font));
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(form.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    Forms.until(form, live.onChange(this::refresh));
    refresh();
  }

  @Focus
  void focus() {
    form.setFocus();
  }

  private static String name(Weights weights) {
    return switch (weights) {
      case FILES -> WORDS.text("weightsFiles");
      case EQUAL -> WORDS.text("weightsEqual");
      case SIGMAS -> WORDS.text("weightsSigmas");
    };
  }

  private static String name(ReadOptions.MissingHeights heights) {
    return switch (heights) {
      case IGNORE -> WORDS.text("heightsIgnore");
      case SKIP -> WORDS.text("heightsSkip");
      case ZERO -> WORDS.text("heightsZero");
    };
  }

  /** The field shows the new epoch only once the files have been read at it. */
  private void setEpoch() {
    String typed = epoch.getText();
    if (!(epoch.getData() instanceof String inForce) || typed.equals(inForce)) {
      return;
    }
    epoch.setText(inForce);
    double year = Forms.number(typed);
    if (typed.isBlank()) {
      editor.setEpoch(null);
    } else if (year >= 1900 && year <= 2200) {
      editor.setEpoch(year);
    } else {
      epoch.getDisplay().beep();
      background.announce(WORDS.text("badEpoch"));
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
    fields.show(options);
    pairBy.show(job.map(each -> each.pairing().by()).orElse(PairBy.NAME));
    if (options.sigma() != null) {
      weights.show(Weights.SIGMAS);
    } else {
      weights.show(options.equalWeights() ? Weights.EQUAL : Weights.FILES);
    }
    heights.show(job.map(each -> each.pairing().missingHeights()));
    Optional<Double> from = live.sides().map(sides -> sides.sourcePoints().options().epoch());
    Optional<Double> to = live.sides().map(sides -> sides.targetPoints().options().epoch());
    OptionFields.show(epoch, from.equals(to) ? from.map(Numbers::exact).orElse("") : "");
    epoch.setMessage(
        from.equals(to)
            ? ""
            : WORDS.text(
                "epochsDiffer",
                from.map(Numbers::exact).orElse(Numbers.NONE),
                to.map(Numbers::exact).orElse(Numbers.NONE)));
    for (Control child : form.getChildren()) {
      child.setEnabled(job.isPresent());
    }
    sigmas.forEach(field -> field.setEnabled(options.sigma() != null));
    List<Option<?>> idle =
        options.plane() ? List.of(Options.AXES, Options.ROTATION) : List.of(Options.HEIGHT_MODEL);
    idle.forEach(fields::disable);
  }
}
