package org.triscale.scaletest.internal.commands;

import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LayerChoice;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.settings.Views;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Forms;

/** The commands that run the test. */
public final class TestHandlers {
  private TestHandlers() {}

  /** The toolbar button. */
  public static final class Run {
    @Execute
    void execute(Workspace workspace, Views views, JobEditor editor) {
      Forms.commitTyping();
      workspace.whenCurrent(() -> views.layers().ifPresent(editor::test));
    }
  }

  /** Runs the test on other layers. */
  public static final class ChooseLayers {
    @Execute
    void execute(Workspace workspace, Views views) {
      workspace.whenCurrent(views::testChosenLayers);
    }
  }

  /** Shows the options. They belong to a test, so one is started if there is none. */
  public static final class ShowOptions {
    @Execute
    void execute(Views views, LiveAnalysis live, JobEditor editor) {
      if (live.state().isEmpty()) {
        Optional<LayerChoice> layers = views.layers();
        if (layers.isEmpty()) {
          return;
        }
        editor.test(layers.get());
      }
      views.activate(Views.OPTIONS);
    }
  }
}
