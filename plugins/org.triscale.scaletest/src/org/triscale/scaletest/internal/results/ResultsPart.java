package org.triscale.scaletest.internal.results;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Setup;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.delivery.Delivery;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.ToolState;
import org.triscale.scaletest.internal.settings.Views;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.forms.Fonts;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.Spreadsheet;

/** The results view: the verdict in words, or the refusal with its cure, and under it the page. */
public final class ResultsPart {
  private static final Phrases WORDS = Phrases.of(ResultsPart.class);

  /** Milliseconds after which a run that has not ended takes the last result off the page. */
  private static final int PATIENCE = 400;

  private final LiveAnalysis live;
  private final Background background;
  private final Remedies remedies;
  private final Composite root;
  private final Composite banner;
  private final Label verdict;
  private final Composite cures;
  private final DisplayBar display;
  private final ResultsPage page;
  private final Runnable waiting = this::showWaiting;

  @Inject
  public ResultsPart(
      Composite parent,
      LiveAnalysis live,
      JobEditor editor,
      Background background,
      Views views,
      Delivery delivery) {
    remedies = new Remedies(live, editor, views, delivery);
    this.live = live;
    this.background = background;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false);
    banner = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 7).applyTo(banner);
    across.applyTo(banner);
    verdict = new Label(banner, SWT.WRAP);
    verdict.setFont(Fonts.sized(verdict, 1, SWT.BOLD));
    verdict.setForeground(Look.INK);
    across.copy().hint(Forms.NARROW, SWT.DEFAULT).applyTo(verdict);
    cures = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 5).applyTo(cures);
    across.applyTo(cures);
    Forms.button(cures, WORDS.text("cureOptions"), () -> views.activate(Views.OPTIONS));
    Forms.button(cures, WORDS.text("cureLayers"), views::testChosenLayers);
    Forms.button(cures, WORDS.text("cureAll"), editor::useAllPoints);
    display = new DisplayBar(root, editor, background);
    across.applyTo(display.control());
    page = new ResultsPage(root, this::copy);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page.control());
  }

  @PostConstruct
  void create() {
    Forms.until(root, live.onChange(this::refresh));
    showWaiting();
    refresh();
  }

  @Focus
  void focus() {
    page.control().setFocus();
  }

  private void copy(String text) {
    Spreadsheet.copy(root.getDisplay(), text);
    background.announce(WORDS.text("copied"));
  }

  private void showWaiting() {
    if (!root.isDisposed()) {
      show(WORDS.text("waiting"), Look.PAPER, null, List.of());
    }
  }

  private void refresh() {
    root.getDisplay().timerExec(live.isRunning() ? PATIENCE : -1, waiting);
    if (live.isRunning()) {
      return;
    }
    Optional<ToolState> state = live.state();
    if (live.outcome() instanceof Outcome.Tested tested) {
      display.show(tested, state.map(ToolState::exaggeration).orElse(null));
      String words = tested.analysis().verdict().toString();
      show(
          words,
          tested.analysis().grossMisfit().isPresent() ? Look.REFUSAL_TINT : Look.ACCENT_TINT,
          display.control(),
          PageContent.of(tested, remedies));
    } else if (live.outcome() instanceof Outcome.Refused refused) {
      Setup setup = state.map(each -> each.job().setup()).orElse(Setup.DEFAULT);
      cures.getChildren()[2].setEnabled(!setup.equals(setup.withAllRoles(Role.CONTROL)));

      List<PageBlock> hint = new ArrayList<>();
      if (!refused.cures().isEmpty()) {
        hint.add(
            new TextBlock(
                TextBlock.Kind.HEADING, WORDS.text("cures"), remedies.of(refused.cures())));
      }
      if (setup.otherRole() != Role.CONTROL && refused.paired() != null) {
        hint.add(new TextBlock(TextBlock.Kind.PLAIN, WORDS.text("narrowed")));
      }
      show(WORDS.text("refused", refused.reason()), Look.REFUSAL_TINT, cures, hint);
    } else {
      show(WORDS.text("notRun"), Look.PAPER, null, List.of());
    }
  }

  private void show(String words, Color tint, @Nullable Control bar, List<PageBlock> blocks) {
    if (!verdict.getText().equals(Forms.literal(words))) {
      verdict.setText(Forms.literal(words));
      verdict.setBackground(tint);
      banner.setBackground(tint);
      Forms.reveal(cures, cures.equals(bar));
      Forms.reveal(display.control(), display.control().equals(bar));
      root.layout(new Control[] {verdict});
    }
    page.show(blocks);
  }
}
