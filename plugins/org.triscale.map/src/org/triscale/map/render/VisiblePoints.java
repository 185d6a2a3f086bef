package org.triscale.map.render;

import java.util.Arrays;
import org.triscale.map.view.Viewport;

/** The points that are in sight, and how closely they stand on the screen. */
final class VisiblePoints {
  /** The side of the cells in which crowding is judged, in pixels: a few markers wide. */
  private static final double CELL = 24;

  /** So many members find nearly every cell that has any. */
  private static final int SAMPLE = 8000;

  /** Indexes into the columns, ascending. */
  final int[] members;

  /** The mean distance between neighbours, in pixels; at most {@link #CELL}. */
  final double spacing;

  private final Viewport view;
  private final double[] x;
  private final double[] y;
  private final double margin;

  /** Finds the places within {@code margin} pixels of the image, among the first {@code count}. */
  VisiblePoints(Viewport view, double[] x, double[] y, int count, double margin) {
    this.view = view;
    this.x = x;
    this.y = y;
    this.margin = margin;
    double west = view.planeX(-margin);
    double east = view.planeX(view.width() + margin);
    double north = view.planeY(-margin);
    double south = view.planeY(view.height() + margin);
    int[] found = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      found[size] = i;
      // Without branches, which a processor cannot foresee among scattered points. NaN gives 0.
      double slack =
          Math.min(Math.min(x[i] - west, east - x[i]), Math.min(y[i] - south, north - y[i]));
      size += slack >= 0 ? 1 : 0;
    }
    members = size == count ? found : Arrays.copyOf(found, size);
    int[] sample = new int[Math.min(size, SAMPLE)];
    Arrays.setAll(sample, k -> members[(int) ((long) k * members.length / sample.length)]);
    spacing = size == 0 ? CELL : CELL * Math.sqrt((double) thinned(sample, CELL).length / size);
  }

  /** The first member in each square of a grid that moves with the map, so pans do not flicker. */
  int[] thinned(double pixels) {
    return thinned(members, pixels);
  }

  /** As {@link #thinned(double)}, for some of the members. */
  int[] thinned(int[] some, double pixels) {
    double side = pixels * view.resolution();
    double west = Math.floor(view.planeX(-margin) / side) * side;
    double south = Math.floor(view.planeY(view.height() + margin) / side) * side;
    int columns = (int) ((view.width() + 2 * margin) / pixels) + 3;
    int rows = (int) ((view.height() + 2 * margin) / pixels) + 3;
    int[] cells = new int[columns * rows];
    double inverse = 1 / side;
    for (int k = some.length - 1; k >= 0; k--) {
      int i = some[k];
      cells[(int) ((y[i] - south) * inverse) * columns + (int) ((x[i] - west) * inverse)] = i + 1;
    }
    // Row by row, so that drawing them stays within the processor's cache.
    int size = 0;
    for (int cell : cells) {
      cells[size] = cell - 1;
      size += Integer.signum(cell);
    }
    return Arrays.copyOf(cells, size);
  }
}
