package org.triscale.scaletest.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.triscale.layers.Side;
import org.triscale.layers.support.Cure;
import org.triscale.scaletest.internal.delivery.Delivery;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.Sides;
import org.triscale.scaletest.internal.settings.Views;

/**
 * Turns cures into buttons. A cure that gives a setting its value takes effect at once. Any other
 * opens the place where the user goes on.
 */
record Remedies(LiveAnalysis live, JobEditor editor, Views views, Delivery delivery) {
  List<Remedy> of(List<Cure> cures) {
    return cures.stream()
        .map(cure -> new Remedy(cure.label().toString(), () -> follow(cure)))
        .toList();
  }

  private void follow(Cure cure) {
    Optional<Runnable> edit = editor.following(cure);
    if (edit.isPresent()) {
      edit.get().run();
      return;
    }
    Cure.Setting setting = cure.settings().get(0);
    switch (setting.flag()) {
      case "--exclude", "--horizontal-only" -> editor.selectOutliers();
      case "--region" -> views.activate(Views.REGIONS);
      case "--regions" -> editor.drawRegion();
      case "--pair-by" -> views.pairByPosition();
      case "--pair" -> editor.pairs().pair();
      case "--name-field" -> views.testChosenLayers();
      case "apply" -> deliver(delivery::applyWithSurface);
      case "--as" ->
          deliver(setting.value().equals("ntv2") ? delivery::writeGrid : delivery::export);
      default -> showSettings(setting.flag());
    }
  }

  private void showSettings(String flag) {
    if (flag.startsWith(Side.SOURCE.flag(""))) {
      live.sides().map(Sides::source).ifPresent(views::showImportSettings);
    } else if (flag.startsWith(Side.TARGET.flag(""))) {
      live.sides().map(Sides::target).ifPresent(views::showImportSettings);
    } else {
      views.activate(Views.OPTIONS);
    }
  }

  private void deliver(Consumer<Outcome.Tested> action) {
    live.whenSettled(() -> Display.getCurrent().asyncExec(() -> live.result().ifPresent(action)));
  }
}
