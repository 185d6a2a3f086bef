package org.triscale.workbench.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.importing.Importer;

/** Fills the menu of recent files each time that it opens. */
public final class RecentMenu {
  private static final Phrases WORDS = Phrases.of(RecentMenu.class);

  /** Opens one recent file. */
  public record Opener(Path file) {
    @Execute
    void execute(Importer importer) {
      importer.open(List.of(file), Importer.Occasion.CHOSEN);
    }
  }

  @AboutToShow
  void fill(List<MMenuElement> items, EModelService model, Projects projects) {
    for (Path file : projects.recent()) {
      MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
      String name = Forms.literal(file.getFileName() + "  (" + file.getParent() + ")");
      item.setLabel("&" + (items.size() + 1) + " " + name);
      item.setObject(new Opener(file));
      items.add(item);
    }
    if (items.isEmpty()) {
      MDirectMenuItem none = model.createModelElement(MDirectMenuItem.class);
      none.setLabel(WORDS.text("noRecent"));
      none.setEnabled(false);
      items.add(none);
    }
  }
}
