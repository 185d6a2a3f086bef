package org.triscale.workbench.tests.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Json;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.forms.Spreadsheet;
import org.triscale.workbench.internal.files.Projects;
import org.triscale.workbench.internal.map.DragMode;
import org.triscale.workbench.internal.map.MapPart;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.map.OverlayList;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.ProjectDocument;
import org.triscale.workbench.internal.support.BackgroundTasks;

/**
 * The real workbench, started once for all tests. Call it from the test's thread. Each action
 * returns when the workbench has settled, also if it opened a dialog, and fails if anything was
 * logged as an error.
 */
public final class LiveWorkbench {
  /** Only a hung workbench takes so long, however busy the machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
  private static @Nullable LiveWorkbench instance;

  private final Display display;
  private final MWindow window;

  private LiveWorkbench() {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
    display = Launch.start();
    window =
        call(
            () ->
                Stream.of(display.getShells())
                    .map(shell -> shell.getData("modelElement"))
                    .filter(MWindow.class::isInstance)
                    .map(MWindow.class::cast)
                    .findFirst()
                    .orElseThrow());
  }

  /** The workbench with an empty project and no dialog open. */
  public static synchronized LiveWorkbench fresh() {
    if (instance == null) {
      instance = new LiveWorkbench();
    }
    LiveWorkbench bench = instance;
    bench.waitUntil(
        "the dialogs close",
        () -> {
          Optional<Shell> dialog = bench.topDialog();
          dialog.ifPresent(Shell::close);
          return dialog.isEmpty();
        });
    bench.run(
        () -> {
          bench.service(OpenProject.class).replace(ProjectDocument.EMPTY, null, Json.NULL, false);
          bench.service(MapService.class).setMode(DragMode.PAN);
        });
    return bench;
  }

  /** Asks something on the UI thread. It must not open a dialog. */
  public <T> T call(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, display)
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  /** Does something on the UI thread, and waits for the workbench to settle. */
  public void run(Runnable action) {
    display.asyncExec(action);
    settle();
  }

  /** Waits until no work runs in the background and the map has been drawn. */
  public void settle() {
    // What one event puts off until the next may start more work, so quiet must last.
    int[] quiet = {0};
    waitUntil(
        "the workbench settles",
        () -> {
          quiet[0] =
              service(BackgroundTasks.class).isIdle() && mapPart().isIdle() ? quiet[0] + 1 : 0;
          return quiet[0] >= 3;
        });
    if (!ERRORS.isEmpty()) {
      IStatus first = ERRORS.get(0);
      ERRORS.clear();
      throw new AssertionError("The workbench logged: " + first.getMessage(), first.getException());
    }
  }

  /** Waits until a condition, which is asked on the UI thread, holds. */
  public void waitUntil(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!call(condition::getAsBoolean)) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("Waited in vain until " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** A service of the window's E4 context, such as {@link Workspace}; use it on the UI thread. */
  public <T> T service(Class<T> type) {
    return window.getContext().get(type);
  }

  /** Opens data files or a project, with no import page for a file that reads cleanly. */
  public void open(Path... files) {
    run(() -> service(Workspace.class).open(List.of(files)));
  }

  /** As File, Save As, but without the system's file chooser. */
  public void saveAs(Path file) {
    run(() -> service(Projects.class).saveTo(file));
  }

  /** Presses the toolbar button or menu item with this element id; fails if it is disabled. */
  public void press(String id) {
    MItem item = call(() -> element(id, MItem.class));
    if (item.getWidget() instanceof ToolItem button) {
      waitUntil(id + " is enabled", button::isEnabled);
      run(() -> button.notifyListeners(SWT.Selection, new Event()));
    } else if (isEnabled(id)) {
      // A menu's items get their widgets only when it opens.
      run(() -> handlers().executeHandler(((MHandledItem) item).getWbCommand()));
    } else {
      throw new AssertionError(id + " is disabled");
    }
  }

  /** Whether the command of this toolbar button or menu item can run. */
  public boolean isEnabled(String id) {
    return call(() -> handlers().canExecute(element(id, MHandledItem.class).getWbCommand()));
  }

  private EHandlerService handlers() {
    return service(EHandlerService.class);
  }

  /** Drops files on the window, which opens them as choosing them in a file dialog does. */
  public void drop(Path... files) {
    Event drop = new Event();
    drop.data = Stream.of(files).map(Path::toString).toArray(String[]::new);
    run(
        () ->
            ((DropTarget) ((Shell) window.getWidget()).getData(DND.DROP_TARGET_KEY))
                .notifyListeners(DND.Drop, drop));
  }

  /** Comes back to the window from another program. */
  public void activate() {
    run(() -> ((Shell) window.getWidget()).notifyListeners(SWT.Activate, new Event()));
  }

  /** Puts text on the clipboard, as a spreadsheet would. */
  public void copy(String text) {
    run(() -> Spreadsheet.copy(display, text));
  }

  public void undo() {
    press("org.triscale.workbench.menu.edit.undo");
  }

  public void redo() {
    press("org.triscale.workbench.menu.edit.redo");
  }

  /** The element of the window's model with this id; use it on the UI thread. */
  public <T> T element(String id, Class<T> type) {
    int places = EModelService.ANYWHERE | EModelService.IN_MAIN_MENU | EModelService.IN_PART;
    return service(EModelService.class).findElements(window, id, type, null, places).stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError("The window has no " + id));
  }

  /** The whole window. */
  public Widgets window() {
    return new Widgets(this, (Shell) window.getWidget());
  }

  /** The part with this element id, once it is rendered. */
  public Widgets part(String id) {
    waitUntil(id + " is shown", () -> element(id, MPart.class).getWidget() != null);
    return new Widgets(this, call(() -> (Composite) element(id, MPart.class).getWidget()));
  }

  /** The topmost dialog, once there is one. */
  public Widgets dialog() {
    waitUntil("a dialog opens", () -> topDialog().isPresent());
    settle();
    return new Widgets(this, call(() -> topDialog().orElseThrow()));
  }

  public boolean hasDialog() {
    return call(() -> topDialog().isPresent());
  }

  /** SWT lists shells in no particular order, so the top one is found by its chain of parents. */
  private Optional<Shell> topDialog() {
    return Stream.of(((Shell) window.getWidget()).getShells())
        .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0)
        .max(Comparator.comparingInt(LiveWorkbench::depth));
  }

  private static int depth(Composite shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  /** The mouse and the keys on the map. */
  public MapDriver map() {
    return new MapDriver(this, call(this::mapPart));
  }

  private MapPart mapPart() {
    return (MapPart) element("org.triscale.workbench.part.map", MPart.class).getObject();
  }

  /** The overlays that the map now draws, lowest first. */
  public List<Overlay> overlays() {
    return call(() -> service(OverlayList.class).drawn());
  }
}
