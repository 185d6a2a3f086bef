package org.triscale.analysis.report;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.table.ResultTables;
import org.triscale.engine.Fit;
import org.triscale.engine.Frame;
import org.triscale.engine.Role;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.layers.support.Version;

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

  private Report(Analysis analysis, Locale locale) {
    this.analysis = analysis;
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
  public static void write(Analysis analysis, Path file, Locale locale, Progress progress) {
    AtomicFile.refuseInput(file, analysis.inputs());
    Report report = new Report(analysis, locale);
    report.heading();
    report.verdict();
    new InputSection(analysis, report.page).write();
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

  private void heading() {
    String now =
        OffsetDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT));
    page.open("header", "")
        .element("h1", "", WORDS.get("title"))
        .element("p", "files", files)
        .element("p", "note", WORDS.get("made", Version.NUMBER, now))
        .close("header");
  }

  private void verdict() {
    page.element("h2", "", WORDS.get("verdict")).element("p", "verdict", analysis.verdict());
    Fit fit = analysis.fit();
    page.open("dl", "figures");
    figure("key.model", analysis.terms().model(analysis.model()));
    figure("key.parameters", Phrase.literal(Integer.toString(fit.parameterCount())));
    figure("key.rms", length(fit.rms()));
    figure("key.leave", length(fit.rmsLeaveOneOut()));
    analysis
        .confirmation()
        .filter(Confirmation::helps)
        .ifPresent(found -> figure("key.surface", length(found.leaveOneOut().rms())));
    if (analysis.result().points().count(Role.CHECK) > 0) {
      figure("key.check", length(fit.rmsCheck()));
    }
    analysis
        .heights()
        .filter(heights -> heights.controlCount() > 0)
        .ifPresent(heights -> figure("key.heights", length(heights.rms())));
    page.close("dl");
    List<Phrase> warnings = analysis.warnings().stream().map(Notice::text).toList();
    page.list(WORDS.get("warnings"), "warnings", warnings);
    if (warnings.isEmpty()) {
      page.element("p", "", WORDS.get("warnings.none"));
    }
  }

  private void figure(String key, Phrase value) {
    page.open("div", "").element("dt", "", WORDS.get(key)).element("dd", "", value).close("div");
  }

  private static Phrase length(double metres) {
    return Phrase.literal(Double.isFinite(metres) ? Numbers.length(metres) : Numbers.NONE);
  }

  private void results() {
    page.element("h2", "", WORDS.get("test"));
    if (analysis.result().verdict().isPresent()) {
      page.table(tables.tests());
    }
    page.table(tables.scales());
    tables.regions().ifPresent(page::table);
    page.list(WORDS.get("findings"), "", analysis.findings());
    new DistortionSection(analysis, page).write();
    page.element("h2", "", WORDS.get("parameters"));
    page.table(tables.parameters());
    page.table(tables.accuracy());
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
        export.notices().forEach(notice -> page.element("p", "note", notice.text()));
      } catch (InputException refusal) {
        page.element("p", "note", refusal.phrase());
      }
    }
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
    page.open("div", "signatures");
    for (String key : List.of("sign.computed", "sign.checked", "sign.date")) {
      page.element("span", "", WORDS.get(key));
    }
    page.close("div").close("section");
  }
}
