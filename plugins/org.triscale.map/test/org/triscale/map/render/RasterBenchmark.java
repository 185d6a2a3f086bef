package org.triscale.map.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triscale.map.MarkerShape;
import org.triscale.map.Symbol;

/**
 * Prints what the map's own pixel code saves over Java2D, in processor time. It is no test, and
 * runs only when it is named: {@code -Dtest=RasterBenchmark}.
 */
class RasterBenchmark {
  private static final int COUNT = 10_000;
  private static final int RUNS = 31;
  private static final int COLOR = 0x336699;

  private final BufferedImage image = new BufferedImage(1000, 700, BufferedImage.TYPE_INT_RGB);
  private final Raster raster = new Raster(image, 1);
  private final double[] x = new Random(1).doubles(COUNT, 0, 980).toArray();
  private final double[] y = new Random(2).doubles(COUNT, 0, 680).toArray();

  @Test
  void lines() {
    Graphics2D g = raster.graphics();
    g.setStroke(new BasicStroke(1.4f));
    print(
        "lines",
        i -> raster.line(x[i], y[i], x[i] + 18, y[i] + 7, 1.4, COLOR),
        i -> g.draw(new Line2D.Double(x[i], y[i], x[i] + 18, y[i] + 7)));
  }

  @Test
  void markers() {
    Sprite sprite = Sprite.marker(new Symbol.Marker(MarkerShape.CIRCLE, COLOR, 6), 1);
    BufferedImage picture =
        new BufferedImage(sprite.columns, sprite.rows, BufferedImage.TYPE_INT_ARGB);
    picture.setRGB(0, 0, sprite.columns, sprite.rows, sprite.argb, 0, sprite.columns);
    Graphics2D g = image.createGraphics();
    print(
        "markers",
        i -> raster.stamp(sprite, x[i], y[i]),
        i -> g.drawImage(picture, (int) x[i], (int) y[i], null));
  }

  @Test
  void triangles() {
    Filler filler = new Filler(raster, 0, 1);
    Graphics2D g = image.createGraphics();
    g.setColor(Raster.color(COLOR, 0.9));
    print(
        "triangles",
        i ->
            filler.triangle(
                new double[] {x[i], x[i] + 14, x[i] + 5},
                new double[] {y[i], y[i] + 3, y[i] + 12},
                COLOR,
                0.9,
                Filler.NONE),
        i -> {
          Path2D path = new Path2D.Double();
          path.moveTo(x[i], y[i]);
          path.lineTo(x[i] + 14, y[i] + 3);
          path.lineTo(x[i] + 5, y[i] + 12);
          g.fill(path);
        });
  }

  private static void print(String what, IntConsumer ours, IntConsumer java2d) {
    System.out.printf(
        Locale.ROOT,
        "10,000 %s, median: %.1f ms, and %.1f ms with Java2D%n",
        what,
        median(ours),
        median(java2d));
  }

  private static double median(IntConsumer draw) {
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      IntStream.range(0, COUNT).forEach(draw);
      times[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }
}
