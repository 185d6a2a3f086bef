package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.layers.support.Numbers;

/**
 * Prints how fast the live window responds. It is no test, and runs only when it is named: {@code
 * -Dtest=WorkbenchBenchmark}.
 */
class WorkbenchBenchmark extends ToolCase {
  private static final int WARM_UP = 60;
  private static final int SAMPLES = 60;
  private static final int EVENTS = 600;

  @Test
  void roleChange() {
    bench.open(new MadeUp(40, 25).writeBoth(folder.resolve("net.csv")));
    pressTest();
    timeRoleChange("the standard overlays");
    switchOverlay(Overlays.Kind.DILATATION);
    timeRoleChange("strain");
    switchOverlay(Overlays.Kind.SURFACE);
    timeRoleChange("the horizontal surface");
  }

  /** The first frame after the key has every overlay made anew, as the network is a small one. */
  private void timeRoleChange(String shown) {
    view("points").selectRow(0, 3);
    double[] times = new double[WARM_UP + SAMPLES];
    for (int i = 0; i < times.length; i++) {
      Event key = new Event();
      key.character = i % 2 == 0 ? 'x' : 'c';
      key.keyCode = key.character;
      times[i] = map.timeToNextFrame(SWT.KeyDown, key);
      bench.settle();
      assertEquals(i % 2 == 0 ? "excluded" : "control", vector("P4", "role"));
    }
    System.out.println(
        "Role change among 1,000 points, until the map is repainted with "
            + shown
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
