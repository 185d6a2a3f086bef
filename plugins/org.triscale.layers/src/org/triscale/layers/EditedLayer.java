package org.triscale.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * A point layer as its file has it, together with the user's edits. The file's rows keep their
 * numbers, and added points follow them. An edit finds its point by name, so it lasts when the file
 * is read again; one that the file now contradicts is outdated, and is left out with a warning.
 * Immutable. Not promised API.
 */
public final class EditedLayer {
  private static final Phrases WORDS = Phrases.of(EditedLayer.class);
  private static final int LISTED = 20;

  private final PointLayer original;
  private final FileCoordinates columns;
  private final SortedMap<Integer, PointEdit> applied = new TreeMap<>();
  private final List<PointEdit> outdated = new ArrayList<>();

  private EditedLayer(PointLayer original, List<PointEdit> edits) {
    this.original = original;
    columns = new FileCoordinates(original);
    Map<String, List<Integer>> rows = rowsByName(edits);
    int next = original.size();
    for (PointEdit edit : edits) {
      int row = find(edit, rows);
      if (row >= 0) {
        correct(row, edit);
      } else if (edit.before() == null
          && edit.after().coordinates().size() == columns.count()
          && rows.getOrDefault(edit.after().name(), List.of()).stream().allMatch(this::isRenamed)
          && (original.names().areGiven()
              || edit.after().name().equals(Integer.toString(next + 1)))) {
        applied.put(next++, edit);
      } else {
        outdated.add(edit);
      }
    }
  }

  /** The file's own points and the edits behind any layer; a layer that was only read has none. */
  public static EditedLayer of(PointLayer layer) {
    EditedLayer edited = layer.edited();
    return edited == null ? new EditedLayer(layer, List.of()) : edited;
  }

  /** The layer with these edits, in place of any that it has. */
  public static PointLayer apply(PointLayer layer, List<PointEdit> edits) {
    PointLayer original = of(layer).original;
    if (edits.isEmpty()) {
      return original;
    }
    EditedLayer edited = new EditedLayer(original, edits);
    Map<Integer, PointValues> rows = new HashMap<>();
    edited.applied.forEach((row, edit) -> rows.put(row, edit.after()));
    return edited.columns.replacing(rows, edited.notices(), edited);
  }

  /**
   * The same rows, read in another encoding, with these edits. They go by row, since the names that
   * they would go by are spelled differently now.
   */
  public PointLayer carriedTo(PointLayer reread) {

    List<PointEdit> edits = new ArrayList<>();
    applied.forEach(
        (row, edit) -> {
          PointValues before = edit.before();
          if (before == null || row >= reread.size()) {
            edits.add(edit);
          } else {
            String name = reread.id(row);
            String after = edit.after().name().equals(before.name()) ? name : edit.after().name();
            edits.add(
                new PointEdit(
                    new PointValues(name, before.coordinates()),
                    new PointValues(after, edit.after().coordinates())));
          }
        });
    edits.addAll(outdated);
    return apply(reread, edits);
  }

  /** The points as the file has them. */
  public PointLayer original() {
    return original;
  }

  /** The edits in force by row, each with what the file has now as its old values. */
  public SortedMap<Integer, PointEdit> applied() {
    return Collections.unmodifiableSortedMap(applied);
  }

  /** The edits that are left out, because the file has since lost or changed their points. */
  public List<PointEdit> outdated() {
    return Collections.unmodifiableList(outdated);
  }

  /**
   * The edits after some rows have been given other values, and some points have been added. An
   * outdated edit of a point that is now edited again is dropped.
   */
  public List<PointEdit> changing(Map<Integer, PointValues> rows, List<PointValues> added) {
    SortedMap<Integer, PointEdit> edits = new TreeMap<>(applied);
    rows.forEach(
        (row, values) ->
            edits.put(
                row, new PointEdit(row < original.size() ? columns.values(row) : null, values)));
    edits.values().removeIf(edit -> edit.after().equals(edit.before()));
    List<PointEdit> all = new ArrayList<>(edits.values());
    added.forEach(values -> all.add(new PointEdit(null, values)));
    Set<String> names = new HashSet<>();
    Stream.concat(rows.values().stream(), added.stream())
        .forEach(values -> names.add(values.name()));
    outdated.stream().filter(edit -> !names.contains(edit.after().name())).forEach(all::add);
    return numbered(all);
  }

  /** The edits without those of some rows, which so get the file's values back or are removed. */
  public List<PointEdit> restoring(int... rows) {
    SortedMap<Integer, PointEdit> edits = new TreeMap<>(applied);
    IntStream.of(rows).forEach(edits::remove);
    return numbered(Stream.concat(edits.values().stream(), outdated.stream()).toList());
  }

  /**
   * Where the file has no names, a point goes by the number of its row, and so does an added one.
   */
  private List<PointEdit> numbered(List<PointEdit> edits) {
    List<PointEdit> numbered = new ArrayList<>();
    int rows = original.size();
    for (PointEdit edit : edits) {
      boolean named =
          original.names().areGiven() || edit.before() != null || outdated.contains(edit);
      numbered.add(
          named
              ? edit
              : new PointEdit(
                  null, new PointValues(Integer.toString(++rows), edit.after().coordinates())));
    }
    return numbered;
  }

  private Map<String, List<Integer>> rowsByName(List<PointEdit> edits) {
    Map<String, List<Integer>> rows = new HashMap<>();
    for (PointEdit edit : edits) {
      rows.put(edit.after().name(), new ArrayList<>());
      if (edit.before() != null) {
        rows.put(edit.before().name(), new ArrayList<>());
      }
    }
    for (int row = 0; row < original.size() && !rows.isEmpty(); row++) {
      List<Integer> named = rows.get(original.id(row));
      if (named != null) {
        named.add(row);
      }
    }
    return rows;
  }

  /** The file's row of an edit's point, or -1. Rows that share a name are told by their values. */
  private int find(PointEdit edit, Map<String, List<Integer>> rows) {
    PointValues old = edit.before() == null ? edit.after() : edit.before();
    List<Integer> named = rows.getOrDefault(old.name(), List.of());
    for (int row : named) {
      if (!applied.containsKey(row) && columns.values(row).equals(old)) {
        return row;
      }
    }
    // The file may have been corrected too.
    for (int row : rows.getOrDefault(edit.after().name(), List.of())) {
      if (!applied.containsKey(row) && columns.values(row).equals(edit.after())) {
        return row;
      }
    }
    return named.size() == 1 && !applied.containsKey(named.get(0)) ? named.get(0) : -1;
  }

  private boolean isRenamed(int row) {
    PointEdit edit = applied.get(row);
    return edit != null && !edit.after().name().equals(original.id(row));
  }

  private void correct(int row, PointEdit edit) {
    PointValues file = columns.values(row);
    Optional<PointValues> merged = edit.over(file);
    if (merged.isEmpty()) {
      outdated.add(edit);
    } else if (!merged.get().equals(file)) {
      applied.put(row, new PointEdit(file, merged.get()));
    }
  }

  private List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    Collection<PointEdit> corrected = applied.headMap(original.size()).values();
    Collection<PointEdit> added = applied.tailMap(original.size()).values();
    if (!corrected.isEmpty()) {
      notices.add(Notice.remark(WORDS.get("edits.corrected", original.name(), names(corrected))));
    }
    if (!added.isEmpty()) {
      notices.add(Notice.remark(WORDS.get("edits.added", original.name(), names(added))));
    }
    if (!outdated.isEmpty()) {
      notices.add(
          new Notice(
              "edits-outdated", WORDS.get("edits.outdated", original.name(), names(outdated))));
    }
    return notices;
  }

  private static String names(Collection<PointEdit> edits) {
    String first =
        edits.stream()
            .limit(LISTED)
            .map(edit -> edit.after().name())
            .collect(Collectors.joining(", "));
    return edits.size() > LISTED ? first + ", …" : first;
  }
}
