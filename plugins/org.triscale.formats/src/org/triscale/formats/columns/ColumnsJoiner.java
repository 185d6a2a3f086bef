package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triscale.layers.support.TextColumn;

/**
 * Appends a file's parts to one set of columns as they are parsed, so that the parts die young. If
 * the number of rows was foreseen exactly, nothing is copied twice.
 */
public final class ColumnsJoiner {
  private final Map<Integer, double[]> numbers = new HashMap<>();
  private final Map<Integer, TextColumn.Builder> texts = new HashMap<>();
  private final List<Columns.Remark> remarks = new ArrayList<>();
  private final int[] marks;
  private int[] lines;
  private int size;

  /** Starts with the first part, and room for so many rows in all. */
  public ColumnsJoiner(Columns first, int expectedRows) {
    marks = new int[first.marks.length];
    lines = new int[expectedRows];
    for (int column : first.numbers.keySet()) {
      numbers.put(column, new double[expectedRows]);
    }
    for (int column : first.texts.keySet()) {
      texts.put(column, new TextColumn.Builder(expectedRows));
    }
    add(first);
  }

  public void add(Columns part) {
    if (size + part.size() > lines.length) {
      resize(size + size / 2 + part.size());
    }
    System.arraycopy(part.lines(), 0, lines, size, part.size());
    for (Map.Entry<Integer, double[]> column : numbers.entrySet()) {
      System.arraycopy(part.numbers(column.getKey()), 0, column.getValue(), size, part.size());
      marks[column.getKey()] |= part.marks[column.getKey()];
    }
    for (Map.Entry<Integer, TextColumn.Builder> column : texts.entrySet()) {
      column.getValue().addAll(part.texts(column.getKey()));
    }
    remarks.addAll(part.remarks());
    size += part.size();
  }

  private void resize(int rows) {
    lines = Arrays.copyOf(lines, rows);
    for (Map.Entry<Integer, double[]> column : numbers.entrySet()) {
      column.setValue(Arrays.copyOf(column.getValue(), rows));
    }
  }

  public Columns finish() {
    if (size < lines.length) {
      resize(size);
    }
    Map<Integer, TextColumn> built = new HashMap<>();
    for (Map.Entry<Integer, TextColumn.Builder> column : texts.entrySet()) {
      built.put(column.getKey(), column.getValue().build());
    }
    return new Columns(lines, numbers, built, marks, remarks);
  }
}
