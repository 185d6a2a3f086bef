package org.triscale.scaletest.internal.commands;

import java.util.function.BiConsumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.triscale.scaletest.internal.delivery.Delivery;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Forms;

/** The commands that hand the result over. */
public final class DeliveryHandlers {
  private DeliveryHandlers() {}

  /** A command that needs the result of the present settings. */
  public abstract static class OnResult {
    private final BiConsumer<Delivery, Outcome.Tested> action;

    OnResult(BiConsumer<Delivery, Outcome.Tested> action) {
      this.action = action;
    }

    @CanExecute
    boolean canExecute(LiveAnalysis live) {
      return live.result().isPresent();
    }

    @Execute
    void execute(Workspace workspace, LiveAnalysis live, Delivery delivery) {
      Forms.commitTyping();
      Runnable deliver = () -> live.result().ifPresent(result -> action.accept(delivery, result));
      // The dialog waits until the other listeners have shown the result that it is about.
      workspace.whenCurrent(() -> live.whenSettled(() -> Display.getCurrent().asyncExec(deliver)));
    }
  }

  /** Transforms a file or a layer. */
  public static final class Apply extends OnResult {
    public Apply() {
      super(Delivery::apply);
    }
  }

  /** Shows the exports. */
  public static final class Export extends OnResult {
    public Export() {
      super(Delivery::export);
    }
  }

  /** Writes the NTv2 grid. */
  public static final class Grid extends OnResult {
    public Grid() {
      super(Delivery::writeGrid);
    }
  }

  /** Writes the report. */
  public static final class Report extends OnResult {
    public Report() {
      super(Delivery::writeReport);
    }
  }

  /** Writes the result file. */
  public static final class Result extends OnResult {
    public Result() {
      super(Delivery::writeResult);
    }
  }

  /** Writes the overlays as a GeoPackage. */
  public static final class Overlays extends OnResult {
    public Overlays() {
      super(Delivery::writeOverlays);
    }
  }

  /** Writes the map as a PNG. */
  public static final class Image extends OnResult {
    public Image() {
      super(Delivery::writeMap);
    }
  }
}
