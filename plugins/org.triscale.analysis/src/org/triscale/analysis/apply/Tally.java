package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.triscale.formats.common.Losses;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Counts the features of one {@link Apply} run, and gathers what the user should hear of them. */
final class Tally {
  /** The attribute that marks a feature outside the control area. */
  static final String OUTSIDE = "outside_area";

  private static final Phrases WORDS = Phrases.of(Tally.class);
  private static final int NAMES_LISTED = 10;

  /** Each part of a long file may bring a notice of one code with other figures. */
  private static final int MAX_NOTICES = 30;

  private final Map<String, Notice> notices = new LinkedHashMap<>();
  private final Names outside = new Names();
  private final Names skipped = new Names();
  private double furthest;
  private long count;

  void warn(String code, Phrase text) {
    note(List.of(new Notice(code, text)));
  }

  boolean hasWarned(String code) {
    return notices.values().stream().anyMatch(notice -> code.equals(notice.code()));
  }

  void remark(Phrase text) {
    note(List.of(Notice.remark(text)));
  }

  void note(List<Notice> more) {
    for (Notice notice : more) {
      String code = notice.code();
      if (Losses.CODE.equals(code)
          || notices.values().stream().filter(old -> Objects.equals(old.code(), code)).count()
              < MAX_NOTICES) {
        notices.putIfAbsent(notice.text().in(Locale.ENGLISH), notice);
      }
    }
  }

  /** Counts a feature that lies {@code distance} metres outside the control area. */
  void written(String name, double distance) {
    count++;
    if (distance > 0) {
      outside.add(name);
      furthest = Math.max(furthest, distance);
    }
  }

  /** Counts the points of a part, and returns the rows that are left out. */
  BitSet count(PointLayer points, double[] distances, IntPredicate leftOut) {
    BitSet rows = new BitSet();
    for (int row = 0; row < points.size(); row++) {
      if (leftOut.test(row)) {
        rows.set(row);
        skipped(points.id(row));
      } else {
        written(distances[row] > 0 ? points.id(row) : "", distances[row]);
      }
    }
    return rows;
  }

  void skipped(String name) {
    skipped.add(name);
  }

  /** Refuses an input of which nothing was written. */
  void requireFeatures(Path input) {
    if (count == 0) {
      throw new InputException(WORDS.get("apply.empty", input));
    }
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
