package org.triscale.workbench.internal.map;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;
import org.triscale.map.view.Position;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.SelectMode;

/** What the mouse and the keys do on the map, and the marks that follow the pointer. */
final class MapInput {
  /** For each line that the wheel scrolls; a notch is three. */
  private static final double WHEEL_ZOOM = 1.09;

  private static final int KEY_PAN = 60;

  private final Canvas canvas;
  private final OpenProject project;
  private final MapService map;
  private final Camera camera;
  private @Nullable Drag drag;
  private Point pointer = new Point(0, 0);
  private boolean inside;

  MapInput(Canvas canvas, OpenProject project, MapService map) {
    this.canvas = canvas;
    this.project = project;
    this.map = map;
    camera = map.camera();
    on(SWT.MouseDown, this::down);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::up);
    on(SWT.MouseDoubleClick, event -> map.interaction().ifPresent(this::doubleClick));
    on(SWT.MouseExit, event -> leave());
    on(SWT.MouseVerticalWheel, event -> zoom(Math.pow(WHEEL_ZOOM, event.count), event));
    on(SWT.MenuDetect, this::beforeMenu);
    on(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void on(int type, Listener listener) {
    canvas.addListener(
        type,
        event -> {
          listener.handleEvent(event);
          showMode();
        });
  }

  /** Sets the pointer's shape, and has the marks painted again. */
  void showMode() {
    boolean panning = drag != null && drag.mode == DragMode.PAN && !drag.isClick();
    boolean aiming = map.interaction().isPresent() || map.mode() != DragMode.PAN;
    int shape = panning ? SWT.CURSOR_SIZEALL : aiming ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW;
    canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
    canvas.redraw();
  }

  private void down(Event event) {
    canvas.setFocus();
    if (event.button == 1 || event.button == 2) {
      DragMode mode = map.mode();
      if (event.button == 2 || map.interaction().isPresent()) {
        mode = DragMode.PAN;
      } else if (mode == DragMode.PAN && selectMode(event) != SelectMode.REPLACE) {
        mode = DragMode.BOX;
      }
      drag = new Drag(event.button, mode, event.x, event.y);
    }
  }

  private void move(Event event) {
    pointer = new Point(event.x, event.y);
    inside = true;
    if (drag != null) {
      drag.moveTo(event.x, event.y, camera);
    }
    map.pointerAt(camera.view().toWorld(event.x, event.y));
  }

  private void doubleClick(Interaction interaction) {
    interaction.finish();
    if (map.interaction().isEmpty()) {
      // The button is still down, and must not select as it comes up.
      drag = null;
    }
  }

  private void leave() {
    inside = false;
    map.pointerAt(new Position(Double.NaN, Double.NaN));
  }

  private void up(Event event) {
    Drag ended = drag;
    if (ended == null || ended.button != event.button) {
      return;
    }
    ended.moveTo(event.x, event.y, camera);
    drag = null;
    Optional<Interaction> interaction = map.interaction();
    if (!ended.isClick()) {
      if (ended.mode != DragMode.PAN) {
        selectMode(event).apply(project, layer -> ended.rows(layer, camera.view()));
      }
    } else if (event.button == 1 && interaction.isEmpty()) {
      selectMode(event).apply(project, selectionOf(hits(event.x, event.y)));
    } else if (event.button == 1) {
      interaction.get().click(event.x, event.y);
    }
  }

  /** Shift adds and Ctrl (Command on a Mac) removes, as in QGIS. */
  private static SelectMode selectMode(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      return SelectMode.REMOVE;
    }
    return (event.stateMask & SWT.SHIFT) != 0 ? SelectMode.ADD : SelectMode.REPLACE;
  }

  private List<Hits.Hit> hits(int x, int y) {
    return Hits.at(
        map.interaction().map(Interaction::targets).orElseGet(project.document()::visiblePoints),
        camera.view(),
        x,
        y);
  }

  private static Selection selectionOf(List<Hits.Hit> hits) {
    Selection selection = Selection.EMPTY;
    for (Hits.Hit hit : hits) {
      BitSet row = new BitSet();
      row.set(hit.point().row());
      selection = selection.with(hit.point().layer(), row);
    }
    return selection;
  }

  private void zoom(double factor, Event event) {
    camera.move(camera.view().zoom(factor, event.x, event.y));
    event.doit = false;
  }

  private void beforeMenu(Event event) {
    drag = null;
    inside = false;
    Point at = canvas.toControl(event.x, event.y);
    List<Hits.Hit> hits = event.detail == SWT.MENU_KEYBOARD ? List.of() : hits(at.x, at.y);
    Optional<Interaction> interaction = map.interaction();
    if (interaction.isPresent()) {
      event.doit = false;
      interaction.get().finish();
    } else if (!hits.isEmpty()
        && hits.stream().map(Hits.Hit::point).noneMatch(project.selection()::contains)) {
      SelectMode.REPLACE.apply(project, selectionOf(hits));
    }
  }

  private void key(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.MOD3 | SWT.MOD4)) != 0) {
      return;
    }
    switch (event.keyCode) {
      case SWT.ESC -> escape();
      case SWT.CR, SWT.KEYPAD_CR -> map.interaction().ifPresent(Interaction::finish);
      case SWT.BS -> map.interaction().ifPresent(Interaction::back);
      case SWT.ARROW_LEFT -> camera.move(camera.view().pan(KEY_PAN, 0));
      case SWT.ARROW_RIGHT -> camera.move(camera.view().pan(-KEY_PAN, 0));
      case SWT.ARROW_UP -> camera.move(camera.view().pan(0, KEY_PAN));
      case SWT.ARROW_DOWN -> camera.move(camera.view().pan(0, -KEY_PAN));
      default -> type(Character.toLowerCase(event.character));
    }
  }

  private void escape() {
    Optional<Interaction> interaction = map.interaction();
    if (drag != null) {
      drag = null;
    } else if (interaction.isPresent()) {
      map.end(interaction.get());
    } else {
      SelectMode.REPLACE.apply(project, Selection.EMPTY);
    }
  }

  private void type(char character) {
    if (character == '+' || character == '=' || character == '-') {
      camera.zoom(character == '-' ? 0.5 : 2);
    } else if (character != MapAction.NO_KEY && map.interaction().isEmpty()) {
      map.actions().stream()
          .filter(action -> Character.toLowerCase(action.key()) == character)
          .filter(action -> action.enabled().getAsBoolean())
          .findFirst()
          .ifPresent(action -> action.action().run());
    }
  }

  private List<Hits.Hit> hovered() {
    return inside && drag == null ? hits(pointer.x, pointer.y) : List.of();
  }

  /** The tip that is showing; empty if there is none. */
  String tip() {
    List<Hits.Hit> hits = hovered();
    return hits.isEmpty() ? "" : Hover.text(hits, project, map);
  }

  void paint(GC gc) {
    map.interaction().ifPresent(interaction -> interaction.paint(gc, pointer));
    if (drag != null) {
      drag.paint(gc);
    }
    List<Hits.Hit> hits = hovered();
    if (!hits.isEmpty()) {
      Ink.ring(gc, hits.get(0).pixel(), (int) Hits.REACH);
      Ink.tip(gc, canvas.getClientArea(), hits.get(0).pixel(), Hover.text(hits, project, map));
    }
  }
}
