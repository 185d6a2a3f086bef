package org.triscale.scaletest.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.table.ConfirmationTables;
import org.triscale.analysis.table.CorrelationPlot;
import org.triscale.analysis.table.RegionTables;
import org.triscale.analysis.table.ResultTable;
import org.triscale.analysis.table.ResultTables;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrase;

/**
 * The parts of a result that take a pass over the points, worked out off the UI thread.
 *
 * @param counts the number of points of each role, in the order of {@link Role}
 * @param confirmation its tables, if there is one
 * @param tables those that follow the tests and the plots
 */
public record Digest(
    List<Integer> counts,
    ResultTable tests,
    List<ResultTable> confirmation,
    Optional<CorrelationPlot> correlation,
    List<ResultTable> tables,
    List<Phrase> findings) {
  static Digest of(Analysis analysis) {
    ResultTables all = new ResultTables(analysis);
    List<ResultTable> tables = new ArrayList<>();
    tables.add(all.accuracy());
    tables.add(all.accuracyByDirection());
    all.regions().ifPresent(tables::add);
    tables.add(all.scales());
    tables.add(all.parameters());
    tables.addAll(all.heights());
    tables.addAll(RegionTables.parameters(analysis));
    int[] counts = new int[Role.values().length];
    for (int point = 0; point < analysis.paired().size(); point++) {
      counts[analysis.role(point).ordinal()]++;
    }
    return new Digest(
        IntStream.of(counts).boxed().toList(),
        all.tests(),
        ConfirmationTables.of(analysis),
        CorrelationPlot.of(analysis),
        List.copyOf(tables),
        analysis.findings());
  }
}
