package org.triscale.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.ReportDetails;
import org.triscale.engine.Role;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** The flags that fill in a report. Each overrides what a project says. */
final class ReportFlags {
  private static final Phrases WORDS = Phrases.of(ReportFlags.class);

  private static final Flag PROJECT = new Flag("--project", "TEXT");
  private static final Flag CLIENT = new Flag("--client", "TEXT");
  private static final Flag SURVEYOR = new Flag("--surveyor", "TEXT");
  private static final Flag DATE = new Flag("--date", "TEXT");
  private static final Flag REASON = new Flag("--reason", "ID,...=TEXT");

  static final List<Flag> ALL = List.of(PROJECT, CLIENT, SURVEYOR, DATE, REASON);

  private ReportFlags() {}

  static ReportDetails apply(ReportDetails base, Arguments arguments, Analysis analysis) {
    ReportDetails details =
        new ReportDetails(
            Objects.requireNonNullElse(arguments.text(PROJECT), base.project()),
            Objects.requireNonNullElse(arguments.text(CLIENT), base.client()),
            Objects.requireNonNullElse(arguments.text(SURVEYOR), base.surveyor()),
            Objects.requireNonNullElse(arguments.text(DATE), base.date()),
            base.reasons());
    for (String given : arguments.all(REASON)) {
      int equals = given.indexOf('=', 1);
      if (equals < 0) {
        throw new InputException(WORDS.get("argument.reason", given));
      }
      details =
          details.withReason(
              excluded(given.substring(0, equals), analysis), given.substring(equals + 1));
    }
    return details;
  }

  private static List<String> excluded(String list, Analysis analysis) {
    List<String> names = new ArrayList<>();
    for (String name :
        analysis.paired().indexOf(list) >= 0 ? new String[] {list} : list.split(",")) {
      int point = analysis.paired().indexOf(name);
      if (point < 0 || analysis.role(point) != Role.EXCLUDED) {
        throw new InputException(WORDS.get("point.notExcluded", name));
      }
      names.add(analysis.paired().id(point));
    }
    return names;
  }
}
