package org.triscale.workbench.internal.window;

import java.util.List;
import java.util.Locale;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.services.nls.ILocaleChangeService;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.triscale.layers.support.Json;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.OpenProject;

/** The Language menu. It changes the open window, and keeps the project with its undo steps. */
public final class LanguageHandlers {
  private LanguageHandlers() {}

  abstract static class Switch {
    private final Language language;

    Switch(Language language) {
      this.language = language;
    }

    @Execute
    void execute(MApplication application, EModelService models, ILocaleChangeService locales) {
      IEclipseContext context = application.getContext();
      context.get(Preferences.class).setLanguage(language.code());
      if (language == Language.present()) {
        return;
      }
      Forms.commitTyping();
      Json view = context.get(Camera.class).toJson();
      Locale.setDefault(language.locale());
      locales.changeApplicationLocale(language.locale());
      // Parts word their controls when they are made, so each is made anew.
      for (String id : List.of("sash.outer", "status")) {
        MUIElement element = models.find("org.triscale.workbench." + id, application);
        element.setToBeRendered(false);
        element.setToBeRendered(true);
      }
      context.get(OpenProject.class).restart(view);
    }
  }

  /** Switches to English. */
  public static final class English extends Switch {
    public English() {
      super(Language.ENGLISH);
    }
  }

  /** Switches to Simplified Chinese. */
  public static final class Chinese extends Switch {
    public Chinese() {
      super(Language.CHINESE);
    }
  }
}
