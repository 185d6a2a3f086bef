package org.triscale.analysis.report;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ModelRms;
import org.triscale.analysis.ReportDetails;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.analysis.table.RegionTables;
import org.triscale.analysis.table.ResultTable;
import org.triscale.analysis.table.ResultTables;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Version;

/**
 * The page that is signed, and that many readers stop at. It holds the conclusion, every warning,
 * the accuracy and the transformation.
 */
final class FirstPage {
  private static final Phrases WORDS = Phrases.of(FirstPage.class);
  private static final Phrase BLANK = Phrase.literal("");

  private final Analysis analysis;
  private final ReportDetails details;
  private final Page page;
  private final OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault());

  FirstPage(Analysis analysis, ReportDetails details, Page page) {
    this.analysis = analysis;
    this.details = details;
    this.page = page;
  }

  void write(Phrase files) {
    page.open("section", "first");
    heading(files);
    conclusion();
    accuracy();
    transformation();
    page.open("div", "signatures");
    page.element(
        "span",
        "",
        details.surveyor().isEmpty()
            ? WORDS.get("sign.computed")
            : WORDS.get("sign.surveyor", details.surveyor()));
    page.element("span", "", WORDS.get("sign.checked")).element("span", "", WORDS.get("sign.date"));
    page.close("div").close("section");
  }

  private void heading(Phrase files) {
    String time = now.format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'xxx", Locale.ROOT));
    page.open("header", "").element("h1", "", WORDS.get("title")).open("dl", "details");
    detail("project", details.project());
    detail("client", details.client());
    detail("surveyor", details.surveyor());
    detail("date", details.date().isEmpty() ? now.toLocalDate().toString() : details.date());
    page.close("dl")
        .element("p", "note", WORDS.get("made", Version.NUMBER, time, files))
        .close("header");
  }

  private void detail(String key, String text) {
    if (!text.isEmpty()) {
      term("details." + key, Phrase.literal(text));
    }
  }

  private void term(String key, Phrase value) {
    page.open("div", "").element("dt", "", WORDS.get(key)).element("dd", "", value).close("div");
  }

  private void conclusion() {
    page.element("h2", "", WORDS.get("verdict"));
    page.element(
        "p",
        analysis.grossMisfit().isPresent() ? "verdict unusable" : "verdict",
        analysis.verdict());
    confirmation().ifPresent(sentence -> page.element("p", "", sentence));
    List<Notice> warnings = analysis.warnings();
    if (!warnings.isEmpty()) {
      page.open("ul", "warnings");
      for (Notice warning : warnings) {
        page.open("li", "")
            .element("b", "", WORDS.get("warning", String.valueOf(warning.code())))
            .element("span", "", warning.text())
            .close("li");
      }
      page.close("ul");
    }
    // Regions that differ at α but get no warning must not come as a surprise on a later page.
    boolean warned = analysis.regionsDiffer();
    if (!warned
        && analysis.grossMisfit().isEmpty()
        && analysis.chow().filter(FTest::rejected).isPresent()) {
      RegionTables.chow(analysis).ifPresent(sentence -> page.element("p", "", sentence));
    } else if (warnings.isEmpty()) {
      page.element("p", "", WORDS.get("warnings.none"));
    }
  }

  /** The verdict itself speaks of the confirmation only where more than one scale is at stake. */
  private Optional<Phrase> confirmation() {
    boolean simple = analysis.result().verdict().filter(ModelKind::isSimilarity).isPresent();
    boolean agrees =
        analysis.confirmation().filter(found -> found.selected().isSimilarity()).isPresent();
    return simple && agrees ? Optional.of(WORDS.get("confirmed")) : analysis.whyUnconfirmed();
  }

  private void accuracy() {
    ModelRms accuracy = ModelRms.of(analysis);
    page.element("h2", "", WORDS.get("accuracy")).open("table", "brief").open("tr", "");
    page.element("th", "", BLANK);
    for (String key : List.of("points", "horizontal", "vertical", "total")) {
      page.element("th", "n", WORDS.get("accuracy." + key));
    }
    page.close("tr");
    rms("control", Role.CONTROL, accuracy.control(), analysis.fit().rms());
    rms("check", Role.CHECK, accuracy.check(), analysis.fit().rmsCheck());
    page.close("table");
    List<Phrase> notes = new ArrayList<>();
    double leaveOneOut = analysis.fit().rmsLeaveOneOut();
    if (Double.isFinite(leaveOneOut)) {
      notes.add(
          WORDS.get(
              analysis.result().isPlane() ? "accuracy.leave.plane" : "accuracy.leave",
              length(leaveOneOut)));
    }
    analysis
        .confirmation()
        .filter(Confirmation::helps)
        .ifPresent(
            found -> notes.add(WORDS.get("accuracy.surface", length(found.leaveOneOut().rms()))));
    int excluded = ExclusionSection.excluded(analysis).length;
    if (excluded > 0) {
      notes.add(WORDS.get("accuracy.excluded", excluded));
    }
    // Tolerances that are not met have their warning.
    analysis
        .tolerance()
        .filter(check -> check.failed().length == 0)
        .map(ToleranceCheck::summary)
        .ifPresent(notes::add);
    page.element("p", "", Phrase.join(" ", notes));
  }

  private void rms(String key, Role role, ModelRms.Rms rms, double total) {
    int count = analysis.result().points().count(role);
    if (count > 0 || Double.isFinite(rms.vertical())) {
      double both =
          analysis.result().isPlane() ? Math.hypot(rms.horizontal(), rms.vertical()) : total;
      page.row(
          WORDS.get("accuracy." + key),
          "n",
          List.of(
              Phrase.literal(Integer.toString(count)),
              length(rms.horizontal()),
              length(rms.vertical()),
              length(both)));
    }
  }

  private static Phrase length(double metres) {
    return Phrase.literal(Double.isFinite(metres) ? Numbers.length(metres) : Numbers.NONE);
  }

  private void transformation() {
    page.element("h2", "", WORDS.get("transformation")).open("dl", "details");
    term("transformation.from", analysis.paired().source().crs().label());
    term("transformation.to", analysis.paired().target().crs().label());
    page.close("dl");
    // Parameters in the plane mean nothing without the grids between which they hold.
    analysis
        .plane()
        .map(
            plane ->
                plane.describe(analysis.paired().source().crs(), analysis.paired().target().crs()))
        .ifPresent(sentence -> page.element("p", "", sentence));
    new ResultTables(analysis).transformation().forEach(table -> page.table(sideBySide(table)));
  }

  /** A long, narrow table with its second half beside its first. */
  private static ResultTable sideBySide(ResultTable table) {
    if (table.columns().size() > 4) {
      return table;
    }
    List<ResultTable.Column> columns = new ArrayList<>(table.columns());
    columns.addAll(table.columns());
    List<ResultTable.Row> rows = new ArrayList<>();
    int half = (table.rows().size() + 1) / 2;
    for (int row = 0; row < half; row++) {
      List<Phrase> cells = new ArrayList<>(table.rows().get(row).cells());
      cells.addAll(
          row + half < table.rows().size()
              ? table.rows().get(row + half).cells()
              : Collections.nCopies(table.columns().size(), BLANK));
      rows.add(new ResultTable.Row(cells, false));
    }
    return new ResultTable(table.title(), columns, rows, table.notes());
  }
}
