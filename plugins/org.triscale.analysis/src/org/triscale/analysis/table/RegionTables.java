package org.triscale.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ModelRms;
import org.triscale.analysis.RegionResult;
import org.triscale.analysis.Terms;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.FTest;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The regions' own parameters, and Chow's test of whether they need them. */
public final class RegionTables {
  private static final Phrases WORDS = Phrases.of(RegionTables.class);

  /** The parameters of more regions would fill pages; the JSON result has them all. */
  private static final int SHOWN = 12;

  private RegionTables() {}

  /** The transformation of each region that has one. */
  public static List<ResultTable> parameters(Analysis analysis) {
    List<RegionResult> solved =
        analysis.regions().stream().filter(region -> region.analysis().isPresent()).toList();
    List<ResultTable> tables = new ArrayList<>();
    for (RegionResult region : solved.subList(0, Math.min(SHOWN, solved.size()))) {
      for (ResultTable table : new ResultTables(region.analysis().orElseThrow()).transformation()) {
        List<Phrase> notes = new ArrayList<>(table.notes());
        if (solved.size() > SHOWN && tables.isEmpty()) {
          notes.add(WORDS.get("region.cut", SHOWN, solved.size()));
        }
        Phrase title = WORDS.get("region.title", region.region().name(), table.title());
        tables.add(new ResultTable(title, table.columns(), table.rows(), notes));
      }
    }
    return tables;
  }

  /** A region's RMS under its own model; NaN where it has none. */
  public static ModelRms.Rms rms(RegionResult region) {
    return region
        .analysis()
        .map(own -> ModelRms.of(own).control())
        .orElse(new ModelRms.Rms(Double.NaN, Double.NaN));
  }

  /** Chow's test in a sentence; empty without two regions that can be fitted. */
  public static Optional<Phrase> chow(Analysis analysis) {
    return analysis
        .chow()
        .map(
            test ->
                WORDS.get(
                    outcome(analysis, test),
                    ModelNames.of(analysis.model()),
                    test.q(),
                    test.df(),
                    ResultTables.statistic(test.f()),
                    ResultTables.statistic(test.critical()),
                    Terms.probability(test.p())));
  }

  /**
   * The sentence must agree with the warning, which needs the 1% level and heeds the confirmation.
   */
  private static String outcome(Analysis analysis, FTest test) {
    boolean warned = analysis.regionsDiffer();
    if (!test.rejected()) {
      return warned ? "chow.overruled" : "chow.accepted";
    } else if (warned || analysis.grossMisfit().isPresent()) {
      return "chow.rejected";
    }
    return test.p() >= Diagnostics.FALSE_ALARM_RATE ? "chow.borderline" : "chow.unconfirmed";
  }
}
