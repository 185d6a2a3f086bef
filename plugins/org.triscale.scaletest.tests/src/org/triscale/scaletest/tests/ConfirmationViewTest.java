package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.internal.support.BackgroundTasks;

/** The confirmation follows the paper's result in the results view. */
class ConfirmationViewTest extends ToolCase {
  private static final Path DISTORTED = Path.of("../../examples/distorted.csv").toAbsolutePath();

  @Test
  void thePapersVerdictComesFirstAndThenTheConfirmation() {
    bench.open(DISTORTED);
    pressTest();
    LiveAnalysis live = bench.service(LiveAnalysis.class);
    List<String> shown = new ArrayList<>();
    Registration watching =
        bench.call(
            () ->
                live.onChange(
                    () ->
                        live.result()
                            .ifPresent(
                                tested -> shown.add(tested.analysis().verdict().toString()))));
    enterOption("Significance α", "0.05");
    bench.run(watching::cancel);

    assertContains(shown.get(0), "Three scales are needed", "not confirmed yet", "α = 0.05");
    assertContains(verdict(), "cannot be told from a distortion", "α = 0.05", "distortion surface");
    assertContains(
        page(), "Confirmation: the tests", "Correlation of the residuals", "single + surface");
  }

  @Test
  void theWarningsButtonTransformsWithTheSurface() {
    bench.open(DISTORTED);
    pressTest();
    view("results").click("Transform with the surface...");
    Text file = bench.dialog().all(Text.class).get(0);
    bench.run(() -> file.setText(folder.resolve("moved.csv").toString()));
    bench.dialog().click("Write");

    assertContains(bench.dialog().text(), "model single and the distortion surface");
    bench.dialog().click("Close");
  }

  @Test
  void aCancelledConfirmationIsSaidAndCanBeAskedForAgain() {
    bench.open(DISTORTED);
    pressTest();
    LiveAnalysis live = bench.service(LiveAnalysis.class);
    BackgroundTasks tasks = bench.service(BackgroundTasks.class);
    Runnable cancel =
        () -> {
          if (live.isConfirming()) {
            tasks.oldest().orElseThrow().stop();
          }
        };
    Registration cancelling = bench.call(() -> live.onChange(cancel));
    enterOption("Significance α", "0.05");
    bench.run(cancelling::cancel);

    assertContains(verdict(), "Three scales are needed", "α = 0.05");
    assertContains(page(), "The confirmation was stopped");
    assertFalse(page().contains("single + surface"));
    view("results").click("Confirm now");
    assertTrue(page().contains("single + surface"));
  }
}
