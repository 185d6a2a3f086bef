package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.List;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.Rule;
import org.triscale.map.Steps;
import org.triscale.map.Symbol;

/** The features and rules that show a contour map as coloured bands with labelled contours. */
final class Bands {
  private static final List<Field> FIELDS =
      List.of(Field.text("kind"), Field.real("value"), Field.text("label"));

  private Bands() {}

  /** Rows of geometry, kind, value in the legend's unit, and label. */
  static List<Object[]> rows(ContourMap map) {
    List<Object[]> rows = new ArrayList<>();
    double unit = map.unit.perMetre();
    map.bands().forEach(b -> rows.add(new Object[] {b.geometry(), "band", b.value() * unit, ""}));
    for (Contours.Piece<?> line : map.lines()) {
      double level = line.value() * unit;
      rows.add(new Object[] {line.geometry(), "contour", level, Steps.text(level)});
    }
    return rows;
  }

  static FeatureTable table(String name, Network network, List<Object[]> rows) {
    return new FeatureTable(
        name, Schema.Shape.MIXED, network.crs(), FIELDS, rows.size(), rows::get);
  }

  /** The contours alone, with their levels in metres. */
  static FeatureTable contours(
      String name, Network network, List<? extends Contours.Piece<?>> lines) {
    return new FeatureTable(
        name,
        Schema.Shape.LINE,
        network.crs(),
        List.of(Field.real("metres")),
        lines.size(),
        i -> new Object[] {lines.get(i).geometry(), lines.get(i).value()});
  }

  static List<Rule> rules(ContourMap map, String legend) {
    return List.of(
        Rule.of(new Symbol.Fill("value", map.ramp), legend).where("kind", "band"),
        Rule.of(new Symbol.Line(0xB9C4CB, 0.6)).where("kind", "band"),
        Rule.of(new Symbol.Line(0x6B7C88, 0.6)).where("kind", "contour"),
        Rule.of(new Symbol.Label("label", 0x3C4F5C)).where("kind", "contour"));
  }
}
