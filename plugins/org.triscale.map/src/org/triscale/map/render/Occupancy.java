package org.triscale.map.render;

/**
 * A coarse grid that records which parts of the image are drawn on, so that text can avoid them.
 */
final class Occupancy {
  /** The cost of a place that holds a marker or text, or leaves the image. */
  static final int TAKEN = Integer.MAX_VALUE;

  private static final int CELL = 3;
  private static final byte CROSSED = 1;
  private static final byte FILLED = 2;

  private final int columns;
  private final int rows;
  private final byte[] cells;

  Occupancy(int width, int height) {
    columns = width / CELL + 1;
    rows = height / CELL + 1;
    cells = new byte[columns * rows];
  }

  /** Notes a marker or text. */
  void take(double x, double y, double width, double height) {
    int right = Math.min(columns, cell(x + width));
    int bottom = Math.min(rows, cell(y + height));
    for (int row = Math.max(0, cell(y)); row < bottom; row++) {
      for (int column = Math.max(0, cell(x)); column < right; column++) {
        cells[row * columns + column] = FILLED;
      }
    }
  }

  /** Notes a line, which text would rather not cover. */
  void cross(double x0, double y0, double x1, double y1) {
    int steps = (int) Math.min(400, (Math.abs(x1 - x0) + Math.abs(y1 - y0)) / CELL) + 1;
    for (int i = 0; i <= steps; i++) {
      double column = (x0 + (x1 - x0) * i / steps) / CELL;
      double row = (y0 + (y1 - y0) * i / steps) / CELL;
      if (column >= 0 && column < columns && row >= 0 && row < rows) {
        int at = (int) row * columns + (int) column;
        cells[at] = cells[at] == 0 ? CROSSED : cells[at];
      }
    }
  }

  /** The number of cells with a line that text here would cover, or {@link #TAKEN}. */
  int cost(double x, double y, double width, double height) {
    if (x < -CELL || y < 0 || cell(x + width) > columns || cell(y + height) >= rows) {
      return TAKEN;
    }
    return sum(x, y, width, height, true);
  }

  /** How much of the drawing a box would hide; a marker counts far more than a line. */
  int hidden(double x, double y, double width, double height) {
    return sum(x, y, width, height, false);
  }

  private int sum(double x, double y, double width, double height, boolean strict) {
    int sum = 0;
    int right = Math.min(columns, cell(x + width));
    int bottom = Math.min(rows, cell(y + height));
    for (int row = Math.max(0, cell(y)); row < bottom; row++) {
      for (int column = Math.max(0, cell(x)); column < right; column++) {
        byte cell = cells[row * columns + column];
        if (cell == FILLED && strict) {
          return TAKEN;
        }
        sum += cell == FILLED ? 10 : cell;
      }
    }
    return sum;
  }

  private static int cell(double pixel) {
    return (int) Math.floor(pixel / CELL + 0.5);
  }
}
