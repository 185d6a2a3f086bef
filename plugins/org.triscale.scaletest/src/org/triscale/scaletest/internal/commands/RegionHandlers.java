package org.triscale.scaletest.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.settings.PolygonsDialog;
import org.triscale.scaletest.internal.settings.Views;
import org.triscale.workbench.api.Workspace;

/** The commands that add regions to a test. */
public final class RegionHandlers {
  private RegionHandlers() {}

  /** A command that needs a test to have been started. */
  public abstract static class OnTest {
    @CanExecute
    boolean canExecute(LiveAnalysis live) {
      return live.state().isPresent();
    }
  }

  /** Draws a region on the map. */
  public static final class Draw extends OnTest {
    @Execute
    void execute(JobEditor editor) {
      editor.drawRegion();
    }
  }

  /** Takes regions from a layer of polygons. */
  public static final class Take extends OnTest {
    @Execute
    void execute(Views views, Workspace workspace, JobEditor editor) {
      PolygonsDialog.ask(views.shell(), workspace.layers()).ifPresent(editor::takeRegions);
    }
  }
}
