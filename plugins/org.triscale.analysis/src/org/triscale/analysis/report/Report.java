package org.triscale.analysis.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.table.RegionTables;
import org.triscale.analysis.table.ResultTables;
import org.triscale.engine.Frame;
import org.triscale.engine.Role;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Writes an analysis as one HTML file that needs no other and prints on A4. Its size is bounded
 * however many points there are: long lists are cut, and say so.
 */
public final class Report {
  private static final Phrases WORDS = Phrases.of(Report.class);
  private static final List<Export.Format> EXPORTS =
      List.of(
          Export.Format.PARAMETERS,
          Export.Format.PROJ,
          Export.Format.PIPELINE,
          Export.Format.TOWGS84,
          Export.Format.WKT2);

  private static final List<Export.Format> PLANE_EXPORTS =
      List.of(Export.Format.PARAMETERS, Export.Format.PIPELINE);

  private final Analysis analysis;
  private final ResultTables tables;
  private final Phrase files;
  private final Page page;
  private final Locale locale;

  private Report(Analysis analysis, Locale locale) {
    this.analysis = analysis;
    this.locale = locale;
    tables = new ResultTables(analysis);
    String source = analysis.paired().source().layer().name();
    String target = analysis.paired().target().layer().name();
    files = Phrase.literal(source.equals(target) ? source : source + " → " + target);
    page = new Page(Phrase.join(" – ", List.of(WORDS.get("title"), files)), locale);
  }

  /**
   * Replaces {@code file} with the report, in Chinese for a Chinese locale and else in English. A
   * failure or a cancellation leaves the old file whole.
   *
   * @throws InputException if the file cannot be written, or is one of the inputs
   * @throws java.util.concurrent.CancellationException once {@code progress} is cancelled
   */
  public static void write(
      Analysis analysis, ReportDetails details, Path file, Locale locale, Progress progress) {
    AtomicFile.refuseInput(file, analysis.inputs());
    Report report = new Report(analysis, locale);
    new FirstPage(analysis, details, report.page).write(report.files);
    new InputSection(analysis, report.page).write();
    ExclusionSection.write(analysis, details, report.page);
    progress.step(0.15);
    report.results();
    progress.step(0.3);
    new PointSection(analysis, report.page).write();
    new MapSection(analysis, report.page).write(locale, progress, 0.3, 0.9);
    report.exports();
    report.method();
    progress.step(1);
    AtomicFile.writeText(file, report.page.finish());
  }

  /** As {@link #write(Analysis, ReportDetails, Path, Locale, Progress)}, with no details. */
  public static void write(Analysis analysis, Path file, Locale locale, Progress progress) {
    write(analysis, ReportDetails.NONE, file, locale, progress);
  }

  private void results() {
    page.element("h2", "", WORDS.get("test"));
    if (analysis.result().verdict().isPresent()) {
      page.table(tables.tests());
    }
    page.table(tables.scales());
    tables.regions().ifPresent(page::table);
    RegionTables.parameters(analysis).forEach(page::table);
    page.list(WORDS.get("findings"), "", analysis.findings());
    new DistortionSection(analysis, page).write();
    page.element("h2", "", WORDS.get("parameters"));

    page.table(tables.accuracy());
    page.table(tables.accuracyByDirection());
    tables.heights().forEach(page::table);
  }

  /** Each export, or the reason why the format cannot hold this model. */
  private void exports() {
    page.element("h2", "", WORDS.get("exports")).element("p", "lead", WORDS.get("exports.about"));
    Solution solution = Solution.of(analysis);
    for (Export.Format format : analysis.result().isPlane() ? PLANE_EXPORTS : EXPORTS) {
      page.element("h3", "", format.label());
      try {
        Export export = Export.of(solution, format);
        page.element("pre", "", export.text());
        for (Notice notice : export.notices()) {
          page.element(
              "p", notice.isWarning() ? "note caution" : "note", withoutFlags(notice.text()));
        }
      } catch (InputException refusal) {
        page.element("p", "note", withoutFlags(refusal.phrase()));
      }
    }
  }

  /** Calls the other forms by their headings in this report. */
  private Phrase withoutFlags(Phrase note) {
    String text = note.withoutCures().in(locale);
    for (Export.Format format : Export.Format.values()) {
      text = text.replaceAll("--as " + format.id() + "\\b", "“" + format.label().in(locale) + "”");
    }
    return Phrase.literal(text.replace("--model ", WORDS.get("exports.model").in(locale) + " "));
  }

  private void method() {
    page.open("section", "whole").element("h2", "", WORDS.get("method"));
    boolean plane = analysis.result().isPlane();
    page.element("p", "", WORDS.get(plane ? "method.plane.about" : "method.about"));
    page.symbols(
        "p",
        "formula",
        Phrase.literal("F = ((S_H − S) / q) / (S / (" + (plane ? "2n − 6" : "3n − 9") + "))"));
    page.symbols("p", "", WORDS.get(plane ? "method.plane.rule" : "method.rule"));
    if (!plane && analysis.heightCount() < analysis.result().points().count(Role.CONTROL)) {
      page.element("p", "", WORDS.get("method.heightless"));
    }
    if (analysis.result().verdict().isEmpty()) {
      page.element("p", "", WORDS.get("method.untested"));
    }
    if (!plane && analysis.result().points().targetFrame() == Frame.GEOCENTRIC) {
      page.element("p", "", WORDS.get("method.heights"));
    }
    page.element("p", "note", WORDS.get("method.source"));
    page.close("section");
  }
}
