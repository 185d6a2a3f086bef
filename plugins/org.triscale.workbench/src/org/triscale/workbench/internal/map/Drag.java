package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.triscale.layers.PointLayer;
import org.triscale.map.render.Picker;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/** The pointer's way since a button went down. */
final class Drag {
  /** A hand moves so many pixels during a click. */
  private static final int TREMOR = 4;

  final int button;
  final DragMode mode;
  private final List<Position> path = new ArrayList<>();

  Drag(int button, DragMode mode, int x, int y) {
    this.button = button;
    this.mode = mode;
    path.add(new Position(x, y));
  }

  boolean isClick() {
    return path.size() == 1;
  }

  /** Follows the pointer, and pans the map if that is what this drag does. */
  void moveTo(int x, int y, Camera camera) {
    Position last = path.get(path.size() - 1);
    if (isClick() && Math.hypot(x - last.x(), y - last.y()) <= TREMOR) {
      return;
    }
    path.add(new Position(x, y));
    if (mode == DragMode.PAN) {
      camera.move(camera.view().pan(x - last.x(), y - last.y()));
    }
  }

  /** The rows that the box or lasso holds. */
  BitSet rows(PointLayer layer, Viewport view) {
    Position first = path.get(0);
    Position last = path.get(path.size() - 1);
    return mode == DragMode.LASSO
        ? Picker.inLasso(layer, view, path)
        : Picker.inBox(layer, view, first.x(), first.y(), last.x(), last.y());
  }

  void paint(GC gc) {
    Position first = path.get(0);
    Position last = path.get(path.size() - 1);
    if (mode == DragMode.LASSO) {
      Ink.area(gc, path);
    } else if (mode == DragMode.BOX) {
      Ink.area(
          gc,
          List.of(
              first, new Position(last.x(), first.y()), last, new Position(first.x(), last.y())));
    }
  }
}
