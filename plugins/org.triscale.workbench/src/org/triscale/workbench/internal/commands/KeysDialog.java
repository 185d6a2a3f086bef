package org.triscale.workbench.internal.commands;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.forms.FormDialog;
import org.triscale.workbench.forms.Forms;

/** What the mouse and the keys do on the map, the tools' keys included. */
final class KeysDialog extends FormDialog {
  private static final Phrases WORDS = Phrases.of(KeysDialog.class);

  private final List<MapAction> actions;

  KeysDialog(Shell parent, List<MapAction> actions) {
    super(parent, WORDS.text("keysTitle"));
    this.actions = actions;
  }

  @Override
  protected void fill(Composite grid) {
    for (String line : WORDS.text("keys", Util.isMac() ? "⌘" : "Ctrl").lines().toList()) {
      int bar = line.indexOf('|');
      row(grid, line.substring(0, bar), line.substring(bar + 1));
    }
    for (MapAction action : actions) {
      if (action.key() != MapAction.NO_KEY) {
        row(grid, String.valueOf(Character.toUpperCase(action.key())), action.label());
      }
    }
  }

  private static void row(Composite grid, String gesture, String effect) {
    Forms.label(grid, gesture)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Forms.label(grid, effect);
  }

  @Override
  protected void createButtonsForButtonBar(Composite bar) {
    createCloseButton(bar, true);
  }
}
