package org.triscale.analysis.apply;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.triscale.analysis.result.ControlArea;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** Counts the features of one {@link Apply} run, and gathers what the user should hear of them. */
final class Tally {
  /** The attribute that marks a feature outside the control area. */
  static final String OUTSIDE = "outside_area";

  private static final Phrases WORDS = Phrases.of(Tally.class);
  private static final int NAMES_LISTED = 10;

  /** Each part of a long file may bring the same notices with other figures. */
  private static final int MAX_NOTICES = 30;

  private final ControlArea area;
  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Names outside = new Names();
  private final Names skipped = new Names();
  private double furthest;
  private long count;

  Tally(ControlArea area, List<Notice> first) {
    this.area = area;
    note(first);
  }

  void note(List<Notice> more) {
    for (Notice notice : more) {
      if (notices.size() < MAX_NOTICES
          || notices.values().stream()
              .noneMatch(old -> Objects.equals(old.code(), notice.code()))) {
        notices.putIfAbsent(notice.text().in(Locale.ENGLISH), notice);
      }
    }
  }

  /** Returns how far a source position lies outside the control area, in metres. */
  double distance(Vector3 source) {
    return area.distance(source);
  }

  void written(String name, double distance) {
    count++;
    if (distance > 0) {
      outside.add(name);
      furthest = Math.max(furthest, distance);
    }
  }

  void skipped(String name) {
    skipped.add(name);
  }

  long count() {
    return count;
  }

  List<Notice> notices() {
    List<Notice> all = new ArrayList<>(notices.values());
    if (skipped.count > 0) {
      all.add(
          new Notice(
              "points-skipped", WORDS.get("apply.skipped", skipped.count, skipped.toString())));
    }
    if (outside.count > 0) {
      all.add(
          new Notice(
              "outside-control-area",
              WORDS.get(
                  "apply.outside",
                  outside.count,
                  count,
                  Numbers.length(furthest),
                  outside.toString(),
                  OUTSIDE)));
    }
    return List.copyOf(all);
  }

  /** A count with the first few names. */
  private static final class Names {
    private final List<String> first = new ArrayList<>();
    private long count;

    void add(String name) {
      if (count++ < NAMES_LISTED) {
        first.add(name);
      }
    }

    @Override
    public String toString() {
      return String.join(", ", first) + (count > NAMES_LISTED ? ", …" : "");
    }
  }
}
