package org.triscale.analysis.pairing;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.triscale.layers.Attributes;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * The rows that a file itself switches off, as QGIS's georeferencer does with {@code enable} = 0.
 *
 * @param column the attribute that says so; empty where no row is switched off
 */
record DisabledRows(String column, BitSet rows) {
  private static final Set<String> SWITCHES_ON =
      Set.of(
          "enable",
          "enabled",
          "active",
          "use",
          "used",
          "include",
          "included",
          "onoff",
          "aktiv",
          "verwenden",
          "actif",
          "activo",
          "ativo",
          "启用",
          "使用",
          "采用",
          "参与",
          "参与计算",
          "是否使用",
          "是否采用",
          "是否启用",
          "是否参与计算");
  private static final Set<String> SWITCHES_OFF =
      Set.of(
          "disable",
          "disabled",
          "inactive",
          "exclude",
          "excluded",
          "ignore",
          "ignored",
          "rejected",
          "禁用",
          "停用",
          "排除",
          "剔除");
  private static final Set<String> YES =
      Set.of(
          "1", "1.0", "true", "t", "yes", "y", "on", "x", "ja", "wahr", "oui", "si", "sí", "sim",
          "是", "√");
  private static final Set<String> NO =
      Set.of("0", "0.0", "false", "f", "no", "n", "off", "nein", "falsch", "non", "não", "否", "×");

  /** Looks for a column that is headed as a switch, and holds nothing but yes and no. */
  static DisabledRows of(PointLayer layer) {
    for (Attributes.Column column : layer.attributes().columns()) {
      String header = PointNames.fold(column.name()).replace("/", "").replace("?", "");
      if (SWITCHES_ON.contains(header) || SWITCHES_OFF.contains(header)) {
        BitSet rows = rowsThatSay(column, SWITCHES_ON.contains(header) ? NO : YES);
        // A column that switches every row off means something else.
        if (!rows.isEmpty() && rows.cardinality() < layer.size()) {
          return new DisabledRows(column.name(), rows);
        }
      }
    }
    return new DisabledRows("", new BitSet());
  }

  private static BitSet rowsThatSay(Attributes.Column column, Set<String> answer) {
    BitSet rows = new BitSet();
    for (int row = 0; row < column.values().size(); row++) {
      Object value = column.values().get(row);
      String word = value == null ? "" : PointNames.fold(value.toString());
      if (!word.isEmpty() && !YES.contains(word) && !NO.contains(word)) {
        return new BitSet();
      }
      rows.set(row, answer.contains(word));
    }
    return rows;
  }

  /** Adds the warning that names the rows, if there are any. */
  void report(PointLayer layer, List<Notice> notices) {
    if (!rows.isEmpty()) {
      String names = layer.names().brief(rows.stream().toArray());
      notices.add(
          new Notice(
              "rows-skipped",
              Phrases.of(DisabledRows.class).get("rows.disabled", layer.name(), column, names)));
    }
  }
}
