package org.triscale.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.table.DisplayUnit;
import org.triscale.analysis.table.ResultTable;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The excluded points, each with the user's reason and with how far it lies from the fit. */
final class ExclusionSection {
  private static final Phrases WORDS = Phrases.of(ExclusionSection.class);

  /** Two printed pages. Points with a reason come first. */
  private static final int LISTED = 100;

  private ExclusionSection() {}

  /** The points that count neither in position nor in height. */
  static int[] excluded(Analysis analysis) {
    return IntStream.range(0, analysis.paired().size())
        .filter(
            point ->
                analysis.role(point) == Role.EXCLUDED
                    && analysis.heightRole(point) == Role.EXCLUDED)
        .toArray();
  }

  static void write(Analysis analysis, ReportDetails details, Page page) {
    int[] points = excluded(analysis);
    if (points.length == 0) {
      return;
    }
    DisplayUnit unit = DisplayUnit.ofResiduals(analysis);
    List<ResultTable.Row> explained = new ArrayList<>();
    List<ResultTable.Row> others = new ArrayList<>();
    for (int point : points) {
      String name = analysis.paired().id(point);
      String reason = details.reason(name);
      if (!reason.isEmpty() || others.size() < LISTED) {
        Vector3 residual = analysis.residualEnu(point);
        List<Phrase> cells =
            List.of(
                Phrase.literal(name),
                Phrase.literal(unit.format(Math.hypot(residual.x(), residual.y()))),
                Phrase.literal(unit.format(residual.z())),
                reason.isEmpty() ? WORDS.get("excluded.noReason") : Phrase.literal(reason));
        (reason.isEmpty() ? others : explained).add(new ResultTable.Row(cells, false));
      }
    }
    explained.addAll(others);
    page.table(
        new ResultTable(
            WORDS.get("excluded", unit.symbol()),
            List.of(
                new ResultTable.Column(WORDS.get("point"), false),
                new ResultTable.Column(WORDS.get("excluded.horizontal"), true),
                new ResultTable.Column(WORDS.get("excluded.vertical"), true),
                new ResultTable.Column(WORDS.get("excluded.reason"), false)),
            explained.subList(0, Math.min(LISTED, explained.size())),
            points.length > LISTED
                ? List.of(WORDS.get("excluded.cut", LISTED, points.length))
                : List.of()));
  }
}
