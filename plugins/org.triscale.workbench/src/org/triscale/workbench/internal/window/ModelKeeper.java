package org.triscale.workbench.internal.window;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Display;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.map.DragMode;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.model.OpenProject;

/** Keeps the E4 model true: the title, the items' states, and no room for what is empty. */
final class ModelKeeper {
  private static final Phrases WORDS = Phrases.of(ModelKeeper.class);
  private static final String ID = "org.triscale.workbench.";

  private final IEclipseContext context;
  private final IEventBroker events;
  private final MWindow window;
  private final OpenProject project;
  private final MapService map;

  ModelKeeper(MApplication application, IEventBroker events) {
    this.events = events;
    context = application.getContext();
    window = application.getChildren().get(0);
    project = context.get(OpenProject.class);
    map = context.get(MapService.class);
  }

  void start() {
    project.watch(this::showProject);
    map.watch(this::showMode);
    Display display = Display.getCurrent();
    for (String topic :
        List.of(UIEvents.UIElement.TOPIC_TOBERENDERED, UIEvents.ElementContainer.TOPIC_CHILDREN)) {
      // Later, since E4 renders a stack before the part that it is asked to show.
      events.subscribe(topic, event -> display.asyncExec(this::foldEmptyStacks));
    }
    fold(find("menu.tools", MMenu.class));
    foldEmptyStacks();
    showProject();
    window.getContext().get(EPartService.class).activate(find("part.map", MPart.class));
  }

  private void showProject() {
    window.setLabel(
        (project.isDirty() ? "*" : "") + context.get(Projects.class).name() + " – TriScale");
    label("menu.edit.undo", "%undo.label", "undo", project.undoLabel());
    label("menu.edit.redo", "%redo.label", "redo", project.redoLabel());
    for (Language language : Language.values()) {
      find("menu.language." + language.name().toLowerCase(Locale.ROOT), MItem.class)
          .setSelected(language == Language.present());
    }
    events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
  }

  private void label(String item, String plain, String key, Optional<String> step) {
    find(item, MItem.class).setLabel(step.map(name -> WORDS.text(key, name)).orElse(plain));
  }

  private void showMode() {
    for (DragMode mode : DragMode.values()) {
      for (String place : List.of("toolbar.", "menu.map.")) {
        find(place + mode.name().toLowerCase(Locale.ROOT), MItem.class)
            .setSelected(mode == map.mode());
      }
    }
  }

  private void foldEmptyStacks() {
    if (window.getWidget() != null) {
      fold(find("stack.side", MPartStack.class));
      fold(find("stack.bottom", MPartStack.class));
    }
  }

  private static void fold(MElementContainer<?> container) {
    container.setToBeRendered(
        container.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
  }

  private <T> T find(String id, Class<T> type) {
    int places = EModelService.ANYWHERE | EModelService.IN_MAIN_MENU;
    return context
        .get(EModelService.class)
        .findElements(window, ID + id, type, null, places)
        .get(0);
  }
}
