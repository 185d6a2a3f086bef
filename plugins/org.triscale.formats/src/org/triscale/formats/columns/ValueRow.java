package org.triscale.formats.columns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.TextColumn;
import org.triscale.layers.support.Texts;

/** A row whose cells are objects: Strings, Numbers, Booleans or null. */
public record ValueRow(int line, List<? extends @Nullable Object> cells) implements Cells {
  /** The texts of a row's cells. */
  public static List<String> texts(Cells row) {
    List<String> texts = new ArrayList<>(row.size());
    for (int column = 0; column < row.size(); column++) {
      texts.add(row.text(column));
    }
    return texts;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public String text(int column) {
    return column < size() ? Texts.textOf(cells.get(column)) : "";
  }

  @Override
  public double number(int column) {
    return column < size()
            && cells.get(column) instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : Double.NaN;
  }

  @Override
  public void copy(int column, TextColumn.Builder to) {
    to.add(text(column));
  }

  @Override
  public boolean mayBeComment() {
    return !cells.isEmpty() && cells.get(0) instanceof String;
  }
}
