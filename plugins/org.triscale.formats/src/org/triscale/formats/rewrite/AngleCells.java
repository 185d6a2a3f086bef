package org.triscale.formats.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import org.triscale.formats.columns.Cells;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;

/**
 * The cells that hold one angle of a row: decimal degrees, a packed number, or degrees, minutes and
 * seconds in one cell or several. A new angle is written in the same form.
 *
 * @param columns those of the degrees and of any minutes and seconds, in order
 * @param hemisphere the column of the letter N, S, E or W; -1 if it has none of its own
 */
record AngleCells(
    List<Integer> columns, int hemisphere, ReadOptions.Angles notation, NumberText text) {
  private static final int SIXTY = 60;

  /** Each letter stands beside its opposite. */
  private static final String HEMISPHERES = "NSEWOWnsew北南东西";

  static AngleCells of(
      Layout layout, SetLayout set, int column, ReadOptions.Angles notation, NumberText text) {
    List<Integer> columns = new ArrayList<>(List.of(column));
    for (ColumnRole.Kind part : List.of(ColumnRole.Kind.MINUTES, ColumnRole.Kind.SECONDS)) {
      if (has(layout, column + columns.size(), part)) {
        columns.add(column + columns.size());
      }
    }
    int first = Math.min(set.axes().get(0), set.axes().get(1));
    int letter =
        has(layout, first - 1, ColumnRole.Kind.HEMISPHERE) ? column - 1 : column + columns.size();
    return new AngleCells(
        columns, has(layout, letter, ColumnRole.Kind.HEMISPHERE) ? letter : -1, notation, text);
  }

  private static boolean has(Layout layout, int column, ColumnRole.Kind kind) {
    return column >= 0 && column < layout.width() && layout.role(column).kind() == kind;
  }

  boolean isSplit() {
    return columns.size() > 1 || hemisphere >= 0;
  }

  /**
   * Adds the changes that write a new angle.
   *
   * @param old the angle as it was read, in the unit of the cells
   * @param digits the {@link #places} to write
   * @return false if the cells do not add up to the old angle, so that their form is unknown
   */
  boolean write(
      Cells row,
      double old,
      double angle,
      int digits,
      Map<Integer, UnaryOperator<String>> changes) {
    List<MatchResult> numbers = new ArrayList<>();
    columns.forEach(column -> numbers.addAll(NumberText.numbers(row.text(column))));
    double sum = 0;
    for (int i = 0; i < numbers.size(); i++) {
      sum += NumberText.value(numbers.get(i)) / Math.pow(SIXTY, i);
    }
    List<String> parts;
    if (numbers.size() == 1
        && notation != ReadOptions.Angles.DEGREES
        && isClose(notation.decode(sum), old)) {
      int places = decimals(digits, wholePlaces());
      parts =
          List.of(
              text.formatLike(
                  numbers.get(0).group(), notation.encode(Math.abs(angle), places), places, 1));
    } else if (!numbers.isEmpty() && numbers.size() <= 3 && isClose(sum, old)) {
      parts = sexagesimal(numbers, Math.abs(angle), decimals(digits, 2 * (numbers.size() - 1)));
    } else {
      return false;
    }
    int next = 0;
    for (int column : columns) {
      List<String> own = parts.subList(next, next + NumberText.numbers(row.text(column)).size());
      changes.put(column, cell -> withNumbers(cell, own));
      next += own.size();
    }
    if ((old < 0) != (angle < 0)) {
      changeSide(row, changes);
    }
    return true;
  }

  private static boolean isClose(double magnitude, double angle) {
    return Math.abs(magnitude - Math.abs(angle)) < 1e-9 * (1 + magnitude);
  }

  /** The places of minutes and seconds that the notation puts before its decimal mark. */
  private int wholePlaces() {
    return switch (notation) {
      case DEGREES, PACKED -> 0;
      case DDMM -> 2;
      case DDMMSS -> 4;
    };
  }

  private static int decimals(int places, int placesBefore) {
    return Math.max(0, places - placesBefore);
  }

  /** The digits after the whole degrees of a row's angle, with two each for minutes and seconds. */
  int places(Cells row) {
    int numbers =
        columns.stream().mapToInt(column -> NumberText.numbers(row.text(column)).size()).sum();
    return text.decimals(row.text(columns.get(columns.size() - 1)))
        + (numbers == 1 ? wholePlaces() : 2 * (numbers - 1));
  }

  /** Rounds once, in the last part's unit, so that no part shows as 60. */
  private List<String> sexagesimal(List<MatchResult> old, double degrees, int decimals) {
    int last = old.size() - 1;
    long unit = (long) Math.pow(10, decimals);
    long rest = Math.round(degrees * Math.pow(SIXTY, last) * unit);
    String[] parts = new String[old.size()];
    for (int i = last; i >= 0; i--) {
      long size = i == last ? unit : 1;
      long own = i == 0 ? rest : rest % (SIXTY * size);
      parts[i] =
          text.formatLike(
              old.get(i).group(), (double) own / size, i == last ? decimals : 0, i == 0 ? 1 : 2);
      rest /= SIXTY * size;
    }
    return List.of(parts);
  }

  private static String withNumbers(String cell, List<String> numbers) {
    StringBuilder changed = new StringBuilder(cell);
    List<MatchResult> old = NumberText.numbers(cell);
    for (int i = old.size() - 1; i >= 0; i--) {
      changed.replace(old.get(i).start(), old.get(i).end(), numbers.get(i));
    }
    return changed.toString();
  }

  /** The point has crossed the equator or the prime meridian, so its letter or its sign changes. */
  private void changeSide(Cells row, Map<Integer, UnaryOperator<String>> changes) {
    int column = columns.get(0);
    UnaryOperator<String> change =
        cell -> cell.matches("[-−].*") ? cell.substring(1) : "-" + cell.replaceFirst("^\\+", "");
    for (int candidate : hemisphere >= 0 ? List.of(hemisphere) : columns) {
      if (letterAt(row.text(candidate)) >= 0) {
        column = candidate;
        change = AngleCells::withOppositeLetter;
      }
    }
    changes.merge(column, change, (first, second) -> cell -> second.apply(first.apply(cell)));
  }

  /**
   * Where a hemisphere's letter begins or ends a cell; -1 if none does. The s of 12m30s is none.
   */
  private static int letterAt(String cell) {
    int end = cell.length() - 1;
    if (HEMISPHERES.indexOf(cell.charAt(0)) >= 0) {
      return 0;
    }
    boolean seconds = cell.endsWith("s") && cell.contains("m");
    return HEMISPHERES.indexOf(cell.charAt(end)) >= 0 && !seconds ? end : -1;
  }

  private static String withOppositeLetter(String cell) {
    int at = letterAt(cell);
    char opposite = HEMISPHERES.charAt(HEMISPHERES.indexOf(cell.charAt(at)) ^ 1);
    // A word such as "West" becomes a letter.
    return cell.substring(0, at) + opposite + cell.substring(at + 1).replaceFirst("^[a-z]+", "");
  }
}
