package org.triscale.layers.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.triscale.layers.FileCoordinates;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointValues;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * How the points of a file differ from what it held before.
 *
 * @param summary a few sentences that name the changed, new and removed points; none if the file
 *     holds the same points
 * @param details a line for each change with its old and new value, up to a limit
 */
public record PointChanges(List<Phrase> summary, List<Phrase> details) {
  private static final Phrases WORDS = Phrases.of(PointChanges.class);
  private static final int NAMED = 8;
  private static final int MOST_DETAILS = 1000;

  /** Compares point by point, by name, so that the order of the rows does not count. */
  public static PointChanges between(PointSnapshot before, PointLayer layer) {
    PointSnapshot now = PointSnapshot.of(layer);
    PointChanges changes = new PointChanges(new ArrayList<>(), new ArrayList<>());
    if (!before.crs().equals(now.crs())) {
      changes.summary.add(WORDS.get("changes.crs", before.crs(), now.crs()));
    }
    if (before.hasPoints()) {
      changes.compare(before, now, new FileCoordinates(layer));
    } else if (!before.toJson().without("crs").equals(now.toJson().without("crs"))) {
      changes.summary.add(
          WORDS.get("changes.many", before.size(), now.size(), PointSnapshot.MOST_STORED));
    }
    return new PointChanges(List.copyOf(changes.summary), List.copyOf(changes.details));
  }

  public boolean isEmpty() {
    return summary.isEmpty();
  }

  private void compare(PointSnapshot before, PointSnapshot now, FileCoordinates columns) {
    Map<String, List<Integer>> oldRows = new LinkedHashMap<>();
    for (int row = 0; row < before.size(); row++) {
      oldRows
          .computeIfAbsent(before.point(row).values().name(), name -> new ArrayList<>(1))
          .add(row);
    }
    List<String> changed = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (int row = 0; row < now.size(); row++) {
      PointSnapshot.Point point = now.point(row);
      List<Integer> rows = oldRows.get(point.values().name());
      if (rows == null || rows.isEmpty()) {
        added.add(point.values().name());
        continue;
      }
      PointSnapshot.Point old = before.point(rows.remove(0));
      if (!old.equals(point)) {
        changed.add(point.values().name());
        describe(old, point, columns);
      }
    }
    oldRows.values().removeIf(List::isEmpty);
    added.forEach(name -> detail(WORDS.get("change.added", name)));
    oldRows.keySet().forEach(name -> detail(WORDS.get("change.removed", name)));
    list("changes.changed", changed);
    list("changes.added", added);
    list("changes.removed", List.copyOf(oldRows.keySet()));
  }

  private void describe(
      PointSnapshot.Point old, PointSnapshot.Point point, FileCoordinates columns) {
    PointValues from = old.values();
    PointValues to = point.values();
    for (int column = 0; column < Math.min(columns.count(), from.coordinates().size()); column++) {
      if (details.size() <= MOST_DETAILS
          && !from.coordinates().get(column).equals(to.coordinates().get(column))) {
        detail(
            WORDS.get(
                "change.value",
                to.name(),
                columns.heading(column),
                from.text(column),
                to.text(column)));
      }
    }
    if (old.attributes() != point.attributes()) {
      detail(WORDS.get("change.attribute", to.name()));
    }
  }

  private void detail(Phrase line) {
    if (details.size() <= MOST_DETAILS) {
      details.add(details.size() < MOST_DETAILS ? line : Phrase.literal("…"));
    }
  }

  private void list(String key, List<String> names) {
    if (!names.isEmpty()) {
      String first = String.join(", ", names.subList(0, Math.min(names.size(), NAMED)));
      summary.add(
          WORDS.get(
              key,
              names.size() > NAMED
                  ? WORDS.get("changes.more", first, names.size() - NAMED)
                  : first));
    }
  }
}
