package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.layers.support.Numbers;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.MapView;

/**
 * Prints how fast the live window responds. It is no test, and runs only when it is named: {@code
 * -Dtest=WorkbenchBenchmark}.
 */
class WorkbenchBenchmark extends ToolCase {
  private static final int WARM_UP = 30;
  private static final int SAMPLES = 20;
  private static final int EVENTS = 600;

  @Test
  void roleChange() {
    bench.open(new MadeUp(40, 25).writeBoth(folder.resolve("net.csv")));
    pressTest();
    timeRoleChange("the standard overlays");
    switchOverlay(Overlays.Kind.DILATATION);
    timeRoleChange("strain");
  }

  /** The first frame after the key has these overlays made anew, as the network is a small one. */
  private void timeRoleChange(String shown) {
    view("points").selectRow(0, 3);
    double[] times = new double[WARM_UP + SAMPLES];
    for (int i = 0; i < times.length; i++) {
      times[i] = map.timeToNextFrame(SWT.KeyDown, roleKey(i));
      bench.settle();
      assertEquals(i % 2 == 0 ? "excluded" : "control", vector("P4", "role"));
    }
    print("Role change among 1,000 points, until the map is repainted with " + shown, times);
  }

  /** The surface comes from the confirmation, which follows the first repaint after a change. */
  @Test
  void surface() {
    bench.open(new MadeUp(40, 25).distort().writeBoth(folder.resolve("net.csv")));
    pressTest();
    view("points").selectRow(0, 3);
    String id = ID + Overlays.Kind.SURFACE.id();
    Predicate<Overlay> painted = overlay -> overlay.id().equals(id) && !overlay.rules().isEmpty();
    MapView view = bench.service(MapView.class);
    double[] drawing = new double[WARM_UP + SAMPLES];
    double[] whole = new double[drawing.length];
    for (int i = 0; i < drawing.length; i++) {
      bench.run(() -> view.setOn(id, false));
      map.key(roleKey(0).keyCode);
      drawing[i] = map.timeToFrameWith(() -> view.setOn(id, true), painted);
      bench.settle();
      whole[i] = map.timeToFrameWith(SWT.KeyDown, roleKey(1), painted);
      bench.settle();
    }
    print("A new surface among 1,000 points, from switching it on until it is painted", drawing);
    print("Role change among 1,000 points, until the confirmed surface is painted", whole);
  }

  /** The keys that exclude the selected point and make it a control point again, in turn. */
  private static Event roleKey(int turn) {
    Event key = new Event();
    key.character = turn % 2 == 0 ? 'x' : 'c';
    key.keyCode = key.character;
    return key;
  }

  private static void print(String what, double[] times) {
    System.out.println(
        what
            + ": median "
            + Numbers.fixed(median(times, WARM_UP, times.length), 1)
            + " ms; of the first five "
            + Numbers.fixed(median(times, 0, 5), 1)
            + " ms");
  }

  @Test
  void panAndZoom() {
    bench.open(new MadeUp(400, 250).writeBoth(folder.resolve("net.csv")));
    printFrames("points");
    pressTest();
    printFrames("points with their residuals");
  }

  private void printFrames(String what) {
    bench.press(WORKBENCH + "toolbar.zoomAll");
    int x = map.view().width() / 2;
    map.press(new Point(x, 200));
    double pan =
        framesPerSecond(SWT.MouseMove, i -> mouse(x + 10 + 2 * Math.abs(i % 200 - 100), 0));
    map.release(new Point(x, 200));
    double zoom = framesPerSecond(SWT.MouseVerticalWheel, i -> mouse(x, i % 20 < 10 ? 3 : -3));
    System.out.println(
        "100,000 "
            + what
            + ", frames a second: pan "
            + Numbers.fixed(pan, 0)
            + ", zoom "
            + Numbers.fixed(zoom, 0));
  }

  /** Over five seconds of steady input, after as long for the compiler. */
  private double framesPerSecond(int type, IntFunction<Event> steps) {
    map.framesPerSecond(type, EVENTS, steps);
    return map.framesPerSecond(type, EVENTS, steps);
  }

  private static Event mouse(int x, int wheel) {
    Event event = new Event();
    event.x = x;
    event.y = 200;
    event.count = wheel;
    event.stateMask = wheel == 0 ? SWT.BUTTON1 : SWT.NONE;
    return event;
  }

  private static double median(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).sorted().toArray()[(to - from) / 2];
  }
}
