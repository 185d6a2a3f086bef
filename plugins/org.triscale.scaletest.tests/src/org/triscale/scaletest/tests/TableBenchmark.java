package org.triscale.scaletest.tests;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.triscale.layers.support.Numbers;
import org.triscale.workbench.tests.driver.Widgets;

/** Prints how fast the attribute table responds. It is no test, and runs only when it is named. */
class TableBenchmark extends ToolCase {
  private static final int SAMPLES = 5;

  @Test
  void attributeTable() {
    bench.open(new MadeUp(400, 250).writeBoth(folder.resolve("net.csv")));
    long start = System.nanoTime();
    bench.press(WORKBENCH + "toolbar.attributes");
    double open = (System.nanoTime() - start) / 1e6;
    Widgets part = bench.part(WORKBENCH + "part.attributes");
    Table table = part.all(Table.class).get(0);
    Text search = part.all(Text.class).get(0);
    double sort = median(i -> table.getColumn(i % 4).notifyListeners(SWT.Selection, new Event()));
    double find = median(i -> search.setText("P5432" + i));
    System.out.println(
        "Attribute table of 100,000 points: opens in "
            + Numbers.fixed(open, 0)
            + " ms; median to sort "
            + Numbers.fixed(sort, 0)
            + " ms, to search "
            + Numbers.fixed(find, 0)
            + " ms");
  }

  /** Milliseconds until the workbench has settled, which takes some 20 to be sure of. */
  private double median(IntConsumer action) {
    double[] times = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      int sample = i;
      long start = System.nanoTime();
      bench.run(() -> action.accept(sample));
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[SAMPLES / 2];
  }
}
