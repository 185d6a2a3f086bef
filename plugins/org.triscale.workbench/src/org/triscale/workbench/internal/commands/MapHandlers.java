package org.triscale.workbench.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.map.DragMode;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.model.OpenProject;

/** The Map menu. */
public final class MapHandlers {
  private MapHandlers() {}

  /** Makes a drag pan. */
  public static final class Pan {
    @Execute
    void execute(MapService map) {
      map.setMode(DragMode.PAN);
    }
  }

  /** Makes a drag select in a box. */
  public static final class Box {
    @Execute
    void execute(MapService map) {
      map.setMode(DragMode.BOX);
    }
  }

  /** Makes a drag select in a lasso. */
  public static final class Lasso {
    @Execute
    void execute(MapService map) {
      map.setMode(DragMode.LASSO);
    }
  }

  /** Doubles the scale. */
  public static final class ZoomIn {
    @Execute
    void execute(Camera camera) {
      camera.zoom(2);
    }
  }

  /** Halves the scale. */
  public static final class ZoomOut {
    @Execute
    void execute(Camera camera) {
      camera.zoom(0.5);
    }
  }

  /** Frames the visible layers. */
  public static final class ZoomToAll {
    @Execute
    void execute(Camera camera) {
      camera.zoomToAll();
    }
  }

  /** Frames the selected points. */
  public static final class ZoomToSelection {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return !project.selection().isEmpty();
    }

    @Execute
    void execute(Camera camera) {
      camera.zoomToSelection();
    }
  }
}
