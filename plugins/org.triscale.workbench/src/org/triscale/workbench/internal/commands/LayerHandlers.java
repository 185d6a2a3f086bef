package org.triscale.workbench.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.triscale.workbench.internal.files.FileWatcher;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.layers.LayerEdits;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.support.Prompts;
import org.triscale.workbench.internal.table.AttributesPart;

/** The Layer menu, which acts on the layer that is chosen in the list. */
public final class LayerHandlers {
  private LayerHandlers() {}

  abstract static class WithLayer {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return project.current().isPresent();
    }
  }

  /** Asks for files to add. */
  public static final class Add {
    @Execute
    void execute(Importer importer) {
      importer.chooseLayers();
    }
  }

  /** Adds the clipboard's rows as a layer. */
  public static final class Paste {
    @Execute
    void execute(Importer importer) {
      importer.paste();
    }
  }

  /** Brings up the attribute table. */
  public static final class Attributes extends WithLayer {
    /** The table's tools take a row, so it needs more of the window than the tools' views do. */
    private static final int SHARE = 4200;

    @Execute
    void execute(MApplication application, EModelService models, EPartService parts) {
      MPart part = (MPart) models.find(AttributesPart.ID, application);
      MUIElement stack = part.getParent();
      if (!part.isToBeRendered() && Integer.parseInt(stack.getContainerData()) < SHARE) {
        stack.setContainerData(Integer.toString(SHARE));
      }
      stack.setToBeRendered(true);
      parts.showPart(part, EPartService.PartState.ACTIVATE);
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
    void execute(OpenProject project, FileWatcher watcher) {
      project.current().ifPresent(watcher::reload);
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
