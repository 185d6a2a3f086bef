package org.triscale.workbench.internal.layers;

import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.ProjectDocument;

/** The undoable edits of the chosen layer. Each does nothing if there is no layer. */
public final class LayerEdits {
  private static final Phrases WORDS = Phrases.of(LayerEdits.class);

  private LayerEdits() {}

  public static void remove(OpenProject project) {
    project
        .current()
        .ifPresent(
            layer -> project.apply(WORDS.text("remove"), project.document().removing(layer.id())));
  }

  /** Whether the layer can go up (-1) or down (1). */
  public static boolean canMove(OpenProject project, int step) {
    ProjectDocument now = project.document();
    return project.current().filter(layer -> !now.moving(layer.id(), step).equals(now)).isPresent();
  }

  public static void move(OpenProject project, int step) {
    project
        .current()
        .ifPresent(
            layer -> {
              project.choose(layer.id());
              project.apply(WORDS.text("move"), project.document().moving(layer.id(), step));
            });
  }

  /** Asks for a new name and style. */
  public static void restyle(OpenProject project, Shell parent) {
    project
        .current()
        .ifPresent(
            layer -> {
              StyleDialog dialog = new StyleDialog(parent, layer);
              if (dialog.open() == Window.OK) {
                project.apply(WORDS.text("restyle"), project.document().replacing(dialog.result()));
              }
            });
  }
}
