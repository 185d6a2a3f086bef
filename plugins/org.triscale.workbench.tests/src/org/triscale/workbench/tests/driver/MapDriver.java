package org.triscale.workbench.tests.driver;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.triscale.layers.PointLayer;
import org.triscale.map.Overlay;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.map.MapPart;
import org.triscale.workbench.internal.map.MapService;
import org.triscale.workbench.internal.map.OverlayList;

/**
 * The mouse and the keys on the map, in pixels from its upper left corner. Modifiers are {@code
 * SWT.NONE}, {@code SWT.SHIFT} to add and {@code SWT.MOD1} to remove.
 */
public final class MapDriver {
  private final LiveWorkbench bench;
  private final MapPart part;
  private final Canvas canvas;

  MapDriver(LiveWorkbench bench, MapPart part) {
    this.bench = bench;
    this.part = part;
    canvas = part.canvas();
  }

  public Viewport view() {
    return bench.call(() -> bench.service(Camera.class).view());
  }

  /** Where the point with this name is drawn, in the topmost layer that has one. */
  public Point at(String name) {
    for (MapLayer layer : bench.call(bench.service(Workspace.class)::layers)) {
      if (layer.data() instanceof PointLayer points && points.names().contains(name)) {
        LayerPoint point = new LayerPoint(layer.id(), points.names().indexOf(name));
        Position at =
            bench.call(() -> bench.service(MapService.class).pixelOf(point)).orElseThrow();
        return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
      }
    }
    throw new AssertionError("No layer has a point " + name);
  }

  public void click(Point at, int modifiers) {
    drag(modifiers, at);
  }

  /** Presses the left button at the first pixel, moves through the others, and lets go. */
  public void drag(int modifiers, Point... path) {
    bench.run(
        () -> {
          send(SWT.MouseDown, path[0], modifiers, 1);
          List.of(path).forEach(at -> send(SWT.MouseMove, at, modifiers | SWT.BUTTON1, 0));
          send(SWT.MouseUp, path[path.length - 1], modifiers | SWT.BUTTON1, 1);
        });
  }

  /** Presses the left button, and holds it until {@link #release}. */
  public void press(Point at) {
    bench.run(() -> send(SWT.MouseDown, at, SWT.NONE, 1));
  }

  public void release(Point at) {
    bench.run(() -> send(SWT.MouseUp, at, SWT.BUTTON1, 1));
  }

  /** Turns the wheel; positive notches zoom in. */
  public void wheel(Point at, int notches) {
    bench.run(() -> send(SWT.MouseVerticalWheel, at, SWT.NONE, 3 * notches));
  }

  /** Moves the pointer to a pixel, and gives the tip there; empty if there is none. */
  public String hover(Point at) {
    return bench.call(
        () -> {
          send(SWT.MouseMove, at, SWT.NONE, 0);
          return part.tip();
        });
  }

  /** Right-clicks a pixel and chooses an item of the menu. */
  public void chooseFromMenu(Point at, String label) {
    bench.run(() -> send(SWT.MenuDetect, canvas.toDisplay(at), SWT.NONE, 0));
    bench.window().chooseFromMenu(canvas, label);
  }

  /** Presses a key: a character, or a code such as {@code SWT.ESC} or {@code SWT.CR}. */
  public void key(int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < SWT.KEYCODE_BIT ? (char) key : 0;
    bench.run(() -> canvas.notifyListeners(SWT.KeyDown, event));
  }

  /**
   * Sends one event to the map, and gives the milliseconds until a new frame has been painted. It
   * does not wait for the workbench to settle.
   */
  public double timeToNextFrame(int type, Event event) {
    return timeToFrame(() -> canvas.notifyListeners(type, event), () -> true);
  }

  /** As {@link #timeToNextFrame}, but until such an overlay has been painted. */
  public double timeToFrameWith(int type, Event event, Predicate<Overlay> wanted) {
    return timeToFrameWith(() -> canvas.notifyListeners(type, event), wanted);
  }

  /** The milliseconds from an action on the UI thread until such an overlay has been painted. */
  public double timeToFrameWith(Runnable action, Predicate<Overlay> wanted) {
    return timeToFrame(
        action,
        () -> part.isIdle() && bench.service(OverlayList.class).drawn().stream().anyMatch(wanted));
  }

  private double timeToFrame(Runnable action, BooleanSupplier isWanted) {
    CompletableFuture<Long> painted = new CompletableFuture<>();
    long start =
        bench.call(
            () -> {
              int before = part.frameCount();
              canvas.addListener(
                  SWT.Paint,
                  new Listener() {
                    @Override
                    public void handleEvent(Event paint) {
                      if (part.frameCount() > before && isWanted.getAsBoolean()) {
                        canvas.removeListener(SWT.Paint, this);
                        painted.complete(System.nanoTime());
                      }
                    }
                  });
              long now = System.nanoTime();
              action.run();
              return now;
            });
    return (painted.orTimeout(1, TimeUnit.MINUTES).join() - start) / 1e6;
  }

  /**
   * Sends events as fast as an ordinary mouse does, 125 a second, and gives the new frames painted
   * in a second meanwhile.
   */
  public double framesPerSecond(int type, int events, IntFunction<Event> event) {
    Display display = bench.call(canvas::getDisplay);
    int before = bench.call(part::frameCount);
    long start = System.nanoTime();
    for (int i = 0; i < events; i++) {
      Event next = event.apply(i);
      display.asyncExec(() -> canvas.notifyListeners(type, next));
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(8));
    }
    double rate = (bench.call(part::frameCount) - before) * 1e9 / (System.nanoTime() - start);
    bench.settle();
    return rate;
  }

  /** The prompt or notice at the top of the map; empty if there is none. */
  public String banner() {
    return bench.call(part::banner);
  }

  private void send(int type, Point at, int state, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseDown || type == SWT.MouseUp ? 1 : 0;
    event.stateMask = state;
    event.count = count;
    canvas.notifyListeners(type, event);
  }
}
