package org.triscale.workbench.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.layers.LayerEdits;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.Prompts;

/** The Layer menu, which acts on the layer that is chosen in the list. */
public final class LayerHandlers {
  private LayerHandlers() {}

  abstract static class WithLayer {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return project.current().isPresent();
    }
  }

  /** Frames the layer. */
  public static final class Zoom {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return project.current().filter(layer -> layer.data() != null).isPresent();
    }

    @Execute
    void execute(OpenProject project, Camera camera) {
      project.current().ifPresent(camera::zoomTo);
    }
  }

  /** Asks for a name and a style. */
  public static final class Style extends WithLayer {
    @Execute
    void execute(OpenProject project, Prompts prompts) {
      LayerEdits.restyle(project, prompts.shell());
    }
  }

  /** Shows the import page. */
  public static final class Import extends WithLayer {
    @Execute
    void execute(OpenProject project, Importer importer) {
      project.current().ifPresent(importer::review);
    }
  }

  /** Reads the file again. */
  public static final class Reload extends WithLayer {
    @Execute
    void execute(OpenProject project, Importer importer) {
      project.current().ifPresent(importer::reload);
    }
  }

  /** Asks where the file is now. */
  public static final class Locate extends WithLayer {
    @Execute
    void execute(OpenProject project, Importer importer) {
      project.current().ifPresent(importer::locate);
    }
  }

  /** Moves the layer up. */
  public static final class Raise {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return LayerEdits.canMove(project, -1);
    }

    @Execute
    void execute(OpenProject project) {
      LayerEdits.move(project, -1);
    }
  }

  /** Moves the layer down. */
  public static final class Lower {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return LayerEdits.canMove(project, 1);
    }

    @Execute
    void execute(OpenProject project) {
      LayerEdits.move(project, 1);
    }
  }

  /** Takes the layer out of the project. */
  public static final class Remove extends WithLayer {
    @Execute
    void execute(OpenProject project) {
      LayerEdits.remove(project);
    }
  }
}
