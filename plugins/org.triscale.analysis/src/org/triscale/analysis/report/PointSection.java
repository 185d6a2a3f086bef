package org.triscale.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.table.ResultTable;
import org.triscale.analysis.table.ResultTables;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The tables with a row for each point: residuals, and the coordinates as they were understood. */
final class PointSection {
  private static final Phrases WORDS = Phrases.of(PointSection.class);

  /** Points that are listed in full: ten pages a table. */
  private static final int MAX_POINTS = 500;

  /** Of a larger network, the residuals that are listed. */
  private static final int LARGEST = 100;

  // Each is a tenth of a millimetre on the ground.
  private static final int LENGTH_DECIMALS = 4;
  private static final int ANGLE_DECIMALS = 9;

  private final Analysis analysis;
  private final Page page;

  PointSection(Analysis analysis, Page page) {
    this.analysis = analysis;
    this.page = page;
  }

  void write() {
    ResultTables tables = new ResultTables(analysis);
    int size = analysis.paired().size();
    page.element("h2", "", WORDS.get("residuals"));
    if (size > MAX_POINTS) {
      page.element("p", "lead", WORDS.get("residuals.cut", size, LARGEST));
      page.table(tables.largestResiduals(LARGEST));
    } else {
      page.table(tables.residuals(IntStream.range(0, size).toArray()));
      page.table(coordinates());
    }
  }

  private ResultTable coordinates() {
    List<PairedSide> sides = List.of(analysis.paired().source(), analysis.paired().target());
    List<ResultTable.Column> columns = new ArrayList<>();
    columns.add(new ResultTable.Column(WORDS.get("point"), false));
    for (int side = 0; side < sides.size(); side++) {
      for (String axis : axes(sides.get(side).crs(), analysis.result().isPlane())) {
        Phrase title = WORDS.get(side == 0 ? "of.source" : "of.target", WORDS.get("axis." + axis));
        columns.add(new ResultTable.Column(title, true));
      }
    }
    List<ResultTable.Row> rows = new ArrayList<>();
    for (int point = 0; point < analysis.paired().size(); point++) {
      List<Phrase> cells = new ArrayList<>(List.of(Phrase.literal(analysis.paired().id(point))));
      for (PairedSide side : sides) {
        CoordinateSet set = side.coordinates();
        int row = side.row(point);
        int decimals = side.crs().kind() == Crs.Kind.GEOGRAPHIC ? ANGLE_DECIMALS : LENGTH_DECIMALS;
        cells.add(Phrase.literal(Numbers.fixed(set.east()[row], decimals)));
        cells.add(Phrase.literal(Numbers.fixed(set.north()[row], decimals)));
        cells.add(Phrase.literal(Numbers.fixed(set.height()[row], LENGTH_DECIMALS)));
      }
      rows.add(new ResultTable.Row(cells, false));
    }
    return new ResultTable(
        WORDS.get("coordinates"), columns, rows, List.of(WORDS.get("coordinates.note")));
  }

  private static List<String> axes(Crs crs, boolean plane) {
    if (plane && crs.kind() == Crs.Kind.CARTESIAN) {
      return List.of("east", "north", "height");
    }
    return switch (crs.kind()) {
      case GEOGRAPHIC -> List.of("longitude", "latitude", "height");
      case PROJECTED -> List.of("east", "north", "height");
      case GEOCENTRIC, CARTESIAN -> List.of("x", "y", "z");
    };
  }
}
