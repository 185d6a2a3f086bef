package org.triscale.formats.columns;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.triscale.layers.support.TextColumn;

/** The parsed rows of a file, or of a part of it. Arrays are shared: do not change them. */
public final class Columns {
  /** A column's mark: some cell was written in degrees, with symbols or as declared dd.mmss. */
  public static final int IN_DEGREES = 1;

  /** A column's mark: some cell had N or S. */
  public static final int NORTH_SOUTH = 2;

  /** A column's mark: some cell had E or W. */
  public static final int EAST_WEST = 4;

  /** A column's mark: some cell is NaN. */
  public static final int GAPS = 8;

  /** A column's mark: some cell was a bare number, whose unit the cell itself does not fix. */
  public static final int BARE = 16;

  /** Why a row was passed over. */
  public enum Reason {
    /** It has no coordinates: a caption, a repeated header or a footer. */
    TEXT,
    /** Its coordinates are formulas whose values the workbook does not store. */
    FORMULA,
    /** It is a point, but commented out. */
    COMMENT,
    /** It could be a point, but ends the list under a name such as "Mean". */
    SUMMARY,
    /** It is the last, and its last number seems cut short. It was read all the same. */
    CUT_SHORT,
    /** It has cells beyond the last column, which were left out. It was read all the same. */
    FURTHER_CELLS
  }

  /** A row that the user should know about. */
  public record Remark(int line, Reason reason) {}

  private final int[] lines;

  /** By column; those that are not numeric, or not text, are absent. */
  final Map<Integer, double[]> numbers;

  final Map<Integer, TextColumn> texts;
  final int[] marks;
  private final List<Remark> remarks;

  Columns(
      int[] lines,
      Map<Integer, double[]> numbers,
      Map<Integer, TextColumn> texts,
      int[] marks,
      List<Remark> remarks) {
    this.lines = lines;
    this.numbers = numbers;
    this.texts = texts;
    this.marks = marks;
    this.remarks = remarks;
  }

  public int size() {
    return lines.length;
  }

  public int[] lines() {
    return lines;
  }

  /** A column of coordinates, sigmas or covariances; NaN where a cell is blank. */
  public double[] numbers(int column) {
    return Objects.requireNonNull(numbers.get(column));
  }

  /** A column of names, or of attributes in a text file. */
  public TextColumn texts(int column) {
    return Objects.requireNonNull(texts.get(column));
  }

  /** Whether a column has a mark, such as {@link #IN_DEGREES}. */
  public boolean has(int column, int mark) {
    return (marks[column] & mark) != 0;
  }

  public List<Remark> remarks() {
    return remarks;
  }
}
