package org.triscale.workbench.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.internal.layers.ExpressionDialog;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.SelectMode;
import org.triscale.workbench.internal.support.Prompts;

/** The Edit menu. */
public final class EditHandlers {
  private EditHandlers() {}

  abstract static class WithPoints {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return !project.document().visiblePoints().isEmpty();
    }
  }

  /** Takes the last step back. */
  public static final class Undo {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return project.undoLabel().isPresent();
    }

    @Execute
    void execute(OpenProject project) {
      project.undo();
    }
  }

  /** Takes an undone step again. */
  public static final class Redo {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return project.redoLabel().isPresent();
    }

    @Execute
    void execute(OpenProject project) {
      project.redo();
    }
  }

  /** Selects every point of the visible layers. */
  public static final class SelectAll extends WithPoints {
    @Execute
    void execute(OpenProject project) {
      SelectMode.REPLACE.apply(project, SelectMode::all);
    }
  }

  /** Clears the selection. */
  public static final class SelectNone {
    @CanExecute
    boolean canExecute(OpenProject project) {
      return !project.selection().isEmpty();
    }

    @Execute
    void execute(OpenProject project) {
      SelectMode.REPLACE.apply(project, Selection.EMPTY);
    }
  }

  /** Selects those points of the visible layers that are not selected. */
  public static final class Invert extends WithPoints {
    @Execute
    void execute(OpenProject project) {
      SelectMode.TOGGLE.apply(project, SelectMode::all);
    }
  }

  /** Asks for an ECQL condition. */
  public static final class SelectByExpression extends WithPoints {
    @Execute
    void execute(OpenProject project, Prompts prompts, Background background) {
      new ExpressionDialog(prompts.shell(), project, background).open();
    }
  }
}
