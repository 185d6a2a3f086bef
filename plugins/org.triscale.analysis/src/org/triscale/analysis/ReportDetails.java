package org.triscale.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.triscale.layers.support.Json;

/**
 * What a report says that no computation can: whose job it is, and why points were excluded. Each
 * is the user's own text, and empty where none was given.
 *
 * @param date empty for the day on which the report is written
 * @param reasons by the names of excluded points
 */
public record ReportDetails(
    String project, String client, String surveyor, String date, Map<String, String> reasons) {
  /** Nothing is given. */
  public static final ReportDetails NONE = new ReportDetails("", "", "", "", Map.of());

  public ReportDetails {
    project = project.strip();
    client = client.strip();
    surveyor = surveyor.strip();
    date = date.strip();
    reasons = Collections.unmodifiableMap(new TreeMap<>(reasons));
  }

  /** Gives some points a reason for their exclusion; a blank one takes theirs away. */
  public ReportDetails withReason(Collection<String> names, String reason) {
    Map<String, String> changed = new TreeMap<>(reasons);
    names.forEach(name -> changed.put(name, reason.strip()));
    changed.values().removeIf(String::isEmpty);
    return new ReportDetails(project, client, surveyor, date, changed);
  }

  /** The reason for which a point was excluded; empty if none was given. */
  public String reason(String name) {
    return reasons.getOrDefault(name, "");
  }

  Json toJson() {
    return Json.object()
        .with("project", project)
        .with("client", client)
        .with("surveyor", surveyor)
        .with("date", date)
        .with("reasons", reasons);
  }

  /** Reads what {@link #toJson} wrote; an absent member is empty. */
  static ReportDetails fromJson(Json json) {
    Map<String, String> reasons = new TreeMap<>();
    json.get("reasons").members().forEach((name, reason) -> reasons.put(name, reason.text()));
    return new ReportDetails(
        json.get("project").text(""),
        json.get("client").text(""),
        json.get("surveyor").text(""),
        json.get("date").text(""),
        reasons);
  }
}
