package org.triscale.workbench.internal.map;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.SelectMode;

/** The map's widget. */
public final class MapPart {
  private static final Phrases WORDS = Phrases.of(MapPart.class);

  private final OpenProject project;
  private final MapService map;
  private final Canvas canvas;
  private final Frames frames;
  private final MapInput input;

  @Inject
  public MapPart(Composite parent, OpenProject project, MapService map) {
    this.project = project;
    this.map = map;
    Camera camera = map.camera();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    new ChangeBar(parent, project);
    canvas = Forms.large(new Canvas(parent, SWT.DOUBLE_BUFFERED), 0, 0);
    canvas.setBackground(Forms.color(0xFFFFFF));
    frames = new Frames(canvas, camera);
    input = new MapInput(canvas, project, map);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.Resize,
        event -> camera.resize(canvas.getClientArea().width, canvas.getClientArea().height));
    Menu menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> fill(menu));
    canvas.setMenu(menu);
    List<Registration> watching =
        List.of(
            camera.watch(frames::refresh),
            project.watch(canvas::redraw),
            map.watch(this::modeChanged));
    canvas.addListener(SWT.Dispose, event -> watching.forEach(Registration::cancel));
  }

  @Focus
  void focus() {
    canvas.setFocus();
  }

  public Canvas canvas() {
    return canvas;
  }

  /** Whether the screen shows the map as it now is. */
  public boolean isIdle() {
    return frames.isIdle();
  }

  /** How many frames have been drawn so far. */
  public int frameCount() {
    return frames.count();
  }

  /** The tip at the pointer; empty if there is none. */
  public String tip() {
    return input.tip();
  }

  /** The words at the top of the map; empty if there are none. */
  public String banner() {
    return map.interaction().map(Interaction::prompt).orElseGet(this::trouble);
  }

  private String trouble() {
    List<LayerEntry> layers = project.document().layers();
    if (frames.hasFailed()) {
      return WORDS.text("notDrawn");
    } else if (layers.isEmpty()) {
      return WORDS.text("empty");
    }
    return layers.stream()
        .filter(entry -> entry.visible() && entry.data() == null)
        .findFirst()
        .map(entry -> WORDS.text("unread", entry.name()))
        .orElse("");
  }

  private void modeChanged() {
    input.showMode();
    if (map.interaction().isPresent()) {
      focus();
    }
  }

  private void paint(GC gc) {
    frames.paint(gc);
    gc.setAntialias(SWT.ON);
    String banner = banner();
    if (!banner.isEmpty()) {
      Ink.banner(gc, canvas.getClientArea(), banner);
    }
    input.paint(gc);
  }

  private void fill(Menu menu) {
    for (MenuItem old : menu.getItems()) {
      old.dispose();
    }
    for (MapAction action : map.actions()) {
      String key =
          action.key() == MapAction.NO_KEY ? "" : "\t" + Character.toUpperCase(action.key());
      add(menu, action.label() + key, action.enabled(), action.action());
    }
    if (menu.getItemCount() > 0) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
    BooleanSupplier selected = () -> !project.selection().isEmpty();
    add(menu, WORDS.text("zoomToSelection"), selected, map.camera()::zoomToSelection);
    add(menu, WORDS.text("zoomToAll"), () -> true, map.camera()::zoomToAll);
    add(
        menu,
        WORDS.text("selectNone"),
        selected,
        () -> SelectMode.REPLACE.apply(project, Selection.EMPTY));
  }

  private static void add(Menu menu, String label, BooleanSupplier enabled, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.setEnabled(enabled.getAsBoolean());
    item.addListener(SWT.Selection, event -> action.run());
  }
}
