package org.triscale.workbench.internal.window;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.triscale.workbench.internal.files.Preferences;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.files.Recovery;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.support.Icons;

/** Readies the window: its size and icon, dropped files, closing, and the files to start with. */
public final class WindowAddon {
  private static final int LEAST_WIDTH = 640;
  private static final int LEAST_HEIGHT = 400;

  /** The size is stored once the user has left it alone for so long. */
  private static final int RESIZE_MILLISECONDS = 500;

  private final IEclipseContext context;
  private final MWindow window;
  private final Display display;

  @Inject
  public WindowAddon(MApplication application, IEventBroker events, Display display) {
    this.display = display;
    context = application.getContext();
    window = application.getChildren().get(0);
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    // The model's size suits a laptop; a larger screen gets more map.
    Preferences.WindowSize usual =
        new Preferences.WindowSize(
            Math.max(window.getWidth(), screen.width * 3 / 4),
            Math.max(window.getHeight(), screen.height * 4 / 5),
            false);
    Preferences.WindowSize size = context.get(Preferences.class).windowSize().orElse(usual);
    window.setWidth(Math.min(screen.width, Math.max(LEAST_WIDTH, size.width())));
    window.setHeight(Math.min(screen.height, Math.max(LEAST_HEIGHT, size.height())));
    if (size.maximised()) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        event -> {
          new ModelKeeper(application, events).start();
          prepare((Shell) window.getWidget());
          display.asyncExec(this::openFirstFiles);
        });
  }

  private void prepare(Shell shell) {
    // Percentages of the icon's 64 pixels, for title bars, task bars and switchers.
    Image[] icons =
        Stream.of(25, 50, 75, 200)
            .map(zoom -> new Image(display, Icons.named("triscale").getImageData(zoom)))
            .toArray(Image[]::new);
    display.disposeExec(() -> Arrays.stream(icons).forEach(Image::dispose));
    Window.setDefaultImages(icons);
    shell.setImages(icons);
    shell.setMinimumSize(LEAST_WIDTH, LEAST_HEIGHT);
    Runnable storeSize = this::storeSize;
    shell.addListener(SWT.Resize, event -> display.timerExec(RESIZE_MILLISECONDS, storeSize));

    window.getContext().set(IWindowCloseHandler.class, closing -> mayExit());
    display.addListener(SWT.Close, event -> event.doit = mayExit());

    DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    target.addListener(
        DND.Drop,
        event -> {
          if (event.data instanceof String[] names) {
            List<Path> files = Arrays.stream(names).map(Path::of).toList();
            // A dialog inside the drop would freeze the program that the files came from.
            display.asyncExec(
                () -> context.get(Importer.class).open(files, Importer.Occasion.CHOSEN));
          }
        });
  }

  /** The model keeps the size that the window had before it was maximised. */
  private void storeSize() {
    if (window.getWidget() instanceof Shell shell && !shell.isDisposed()) {
      context
          .get(Preferences.class)
          .setWindowSize(
              new Preferences.WindowSize(
                  window.getWidth(), window.getHeight(), shell.getMaximized()));
    }
  }

  private boolean mayExit() {
    boolean may = context.get(Projects.class).mayClose();
    if (may) {
      storeSize();
      context.get(Recovery.class).end();
    }
    return may;
  }

  private void openFirstFiles() {
    if (!context.get(Recovery.class).offer()) {
      context
          .get(Importer.class)
          .open(
              filesIn(arguments(context.get(IApplicationContext.class))), Importer.Occasion.START);
    }
  }

  /** What followed the launcher's own options on the command line. */
  static List<String> arguments(IApplicationContext launch) {
    Map<?, ?> all = launch.getArguments();
    return all.get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments
        ? List.of(arguments)
        : List.of();
  }

  /** Each argument that follows an {@code --open}. */
  private static List<Path> filesIn(List<String> arguments) {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i + 1 < arguments.size(); i++) {
      if (arguments.get(i).equals("--open")) {
        files.add(Path.of(arguments.get(++i)));
      }
    }
    return files;
  }
}
