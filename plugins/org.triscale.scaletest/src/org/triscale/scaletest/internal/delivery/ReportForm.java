package org.triscale.scaletest.internal.delivery;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ReportDetails;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Choice;
import org.triscale.workbench.forms.Forms;

/** The rows of the report's dialog: whose job it is, why points are excluded, and the language. */
final class ReportForm {
  private static final Phrases WORDS = Phrases.of(ReportForm.class);

  /** With more excluded points, those that have no reason yet share one field. */
  private static final int SEPARATE_REASONS = 4;

  private final List<String> excluded;
  private final Map<String, String> heading = new LinkedHashMap<>();
  private ReportDetails reasons;
  private Locale language;

  ReportForm(Analysis analysis, ReportDetails details, Locale language) {
    this.language = language;
    reasons = details;
    heading.put("project", details.project());
    heading.put("client", details.client());
    heading.put("surveyor", details.surveyor());
    heading.put("date", details.date());
    excluded =
        IntStream.range(0, analysis.paired().size())
            .filter(
                point ->
                    analysis.role(point) == Role.EXCLUDED
                        && analysis.heightRole(point) == Role.EXCLUDED)
            .mapToObj(analysis.paired()::id)
            .toList();
  }

  void fill(Composite form) {
    heading.forEach(
        (key, value) -> {
          Text field = Forms.field(form, WORDS.text("report." + key), value);
          field.setMessage(
              key.equals("date") ? LocalDate.now(ZoneId.systemDefault()).toString() : "");
          field.addListener(SWT.Modify, event -> heading.put(key, field.getText()));
        });
    List<String> unexplained =
        excluded.stream().filter(name -> reasons.reason(name).isEmpty()).toList();
    if (excluded.size() <= SEPARATE_REASONS) {
      excluded.forEach(
          name -> reason(form, WORDS.text("report.reason", Forms.literal(name)), List.of(name)));
    } else if (!unexplained.isEmpty()) {
      reason(form, WORDS.text("report.reasons", unexplained.size()), unexplained);
    }
    new Choice<Locale>(form, WORDS.text("language"))
        .offer(List.of(Locale.ENGLISH, Locale.CHINESE), each -> each.getDisplayLanguage(each))
        .onChoice(chosen -> language = chosen)
        .show(language);
  }

  private void reason(Composite form, String label, List<String> names) {
    Text field = Forms.field(form, label, reasons.reason(names.get(0)));
    field.addListener(SWT.Modify, event -> reasons = reasons.withReason(names, field.getText()));
  }

  ReportDetails details() {
    return new ReportDetails(
        text("project"), text("client"), text("surveyor"), text("date"), reasons.reasons());
  }

  private String text(String key) {
    return heading.getOrDefault(key, "");
  }

  Locale language() {
    return language;
  }
}
