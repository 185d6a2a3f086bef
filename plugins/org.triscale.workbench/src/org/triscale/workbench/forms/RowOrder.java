package org.triscale.workbench.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which rows of a table are shown, and in what order.
 *
 * @param column the one to sort by; -1 for the rows' own order
 * @param search text that a cell of each row must contain, in any letter case; empty for all rows
 */
public record RowOrder(int column, boolean descending, String search) {
  /** All rows, in their own order. */
  public static final RowOrder NONE = new RowOrder(-1, false, "");

  private static final Pattern DIGITS = Pattern.compile("\\d{1,17}");
  private static final String PADDING = "0".repeat(17);

  /** After a click on a heading. Figures sort largest first, and a third click ends the sorting. */
  RowOrder clicked(int heading, boolean numeric) {
    if (heading != column) {
      return new RowOrder(heading, numeric, search);
    }
    return new RowOrder(descending == numeric ? column : -1, !descending, search);
  }

  /** The rows to show, from the top. Empty cells always come last. */
  public int[] of(TableRows rows) {
    int columns = rows.headings().size();
    String wanted = search.strip().toLowerCase(Locale.ROOT);
    int[] found =
        IntStream.range(0, rows.size())
            .filter(row -> wanted.isEmpty() || contains(rows, row, columns, wanted))
            .toArray();
    if (column < 0 || column >= columns) {
      return found;
    }
    Comparator<Integer> byValue;
    IntPredicate empty;
    if (rows.headings().get(column).numeric()) {
      double[] keys = IntStream.of(found).mapToDouble(row -> rows.number(row, column)).toArray();
      byValue = Comparator.comparingDouble(i -> keys[i]);
      empty = i -> Double.isNaN(keys[i]);
    } else {
      List<String> keys = IntStream.of(found).mapToObj(row -> key(rows.text(row, column))).toList();
      byValue = Comparator.comparing(keys::get);
      empty = i -> keys.get(i).isEmpty();
    }
    return IntStream.range(0, found.length)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(empty::test)
                .thenComparing(descending ? byValue.reversed() : byValue))
        .mapToInt(i -> found[i])
        .toArray();
  }

  private static boolean contains(TableRows rows, int row, int columns, String wanted) {
    for (int column = 0; column < columns; column++) {
      if (rows.text(row, column).toLowerCase(Locale.ROOT).contains(wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Pads numbers with zeros, so that P2 comes before P10. */
  private static String key(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(digits -> PADDING.substring(digits.group().length()) + digits.group());
  }
}
