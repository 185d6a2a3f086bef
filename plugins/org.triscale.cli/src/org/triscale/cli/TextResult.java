package org.triscale.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.table.ConfirmationTables;
import org.triscale.analysis.table.RegionTables;
import org.triscale.analysis.table.ResultTable;
import org.triscale.analysis.table.ResultTables;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Role;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** A result for a person to read: the verdict, what to beware of, the figures, then the inputs. */
final class TextResult {
  private static final Phrases WORDS = Phrases.of(TextResult.class);
  private static final int RESIDUALS_SHOWN = 10;

  private TextResult() {}

  static void print(Analysis analysis, Console console) throws IOException {
    TextLayout page = new TextLayout(console);
    page.line(analysis.verdict());
    for (Notice warning : analysis.warnings()) {
      page.blank();
      page.paragraph("", WORDS.get("text.warning", String.valueOf(warning.code()), warning.text()));
    }
    ResultTables tables = new ResultTables(analysis);
    if (analysis.result().verdict().isPresent()) {
      page.table(tables.tests());
    }
    for (ResultTable table : ConfirmationTables.of(analysis)) {
      page.table(table);
    }
    page.table(tables.scales());
    page.table(tables.parameters());
    page.table(tables.accuracy());
    page.table(tables.accuracyByDirection());
    for (ResultTable table : tables.heights()) {
      page.table(table);
    }
    page.table(tables.largestResiduals(RESIDUALS_SHOWN));
    ResultTable regions = tables.regions().orElse(null);
    if (regions != null) {
      page.table(regions);
    }
    for (ResultTable table : RegionTables.parameters(analysis)) {
      page.table(table);
    }
    section(page, "text.findings", analysis.findings());
    section(page, "text.inputs", inputs(analysis));
  }

  private static void section(TextLayout page, String title, List<Phrase> items)
      throws IOException {
    page.blank();
    page.line(WORDS.get(title));
    for (Phrase item : items) {
      page.paragraph("- ", item);
    }
  }

  private static List<Phrase> inputs(Analysis analysis) {
    CommonPoints points = analysis.result().points();
    List<Phrase> inputs = new ArrayList<>(analysis.remarks());
    inputs.add(
        0,
        WORDS.get(
            "text.points",
            analysis.paired().source().layer().name(),
            analysis.paired().target().layer().name(),
            points.count(Role.CONTROL),
            points.count(Role.CHECK),
            points.count(Role.EXCLUDED)));
    return inputs;
  }
}
