package org.triscale.scaletest.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.engine.Role;
import org.triscale.scaletest.internal.live.JobEditor;
import org.triscale.scaletest.internal.live.LiveAnalysis;
import org.triscale.scaletest.internal.settings.Views;
import org.triscale.workbench.api.Workspace;

/** The commands on selected points. */
public final class PointHandlers {
  private PointHandlers() {}

  static void setRole(Views views, JobEditor editor, Role role) {
    views.layers().ifPresent(layers -> editor.setRole(layers, role));
  }

  /** Gives the selected points a role. */
  public abstract static class SetRole {
    private final Role role;

    SetRole(Role role) {
      this.role = role;
    }

    @CanExecute
    boolean canExecute(Workspace workspace) {
      return !workspace.selection().isEmpty();
    }

    @Execute
    void execute(Views views, JobEditor editor) {
      setRole(views, editor, role);
    }
  }

  /** Makes them control points. */
  public static final class Control extends SetRole {
    public Control() {
      super(Role.CONTROL);
    }
  }

  /** Makes them check points. */
  public static final class Check extends SetRole {
    public Check() {
      super(Role.CHECK);
    }
  }

  /** Excludes them. */
  public static final class Exclude extends SetRole {
    public Exclude() {
      super(Role.EXCLUDED);
    }
  }

  /** Selects the outliers. */
  public static final class SelectOutliers {
    @CanExecute
    boolean canExecute(LiveAnalysis live) {
      return live.result().isPresent();
    }

    @Execute
    void execute(JobEditor editor) {
      editor.selectOutliers();
    }
  }

  /** Pairs two points whose names differ. */
  public static final class Pair {
    @CanExecute
    boolean canExecute(JobEditor editor) {
      return editor.pairs().canPair();
    }

    @Execute
    void execute(JobEditor editor) {
      editor.pairs().pair();
    }
  }

  /** Proposes pairs from the points' positions. */
  public static final class PairByPosition {
    @CanExecute
    boolean canExecute(LiveAnalysis live) {
      return live.sides().isPresent();
    }

    @Execute
    void execute(Views views) {
      views.pairByPosition();
    }
  }

  /** Takes manual pairs back. */
  public static final class Unpair {
    @CanExecute
    boolean canExecute(JobEditor editor) {
      return !editor.pairs().selectedManualPairs().isEmpty();
    }

    @Execute
    void execute(JobEditor editor) {
      editor.pairs().unpair();
    }
  }
}
