package org.triscale.workbench.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.project.Project;
import org.triscale.layers.support.Json;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Selection;

/**
 * All that undo restores. Immutable; the selection holds only rows that exist.
 *
 * @param layers topmost first
 * @param tools each tool's state by its id
 * @param overlays the user's switches by overlay id
 */
public record ProjectDocument(
    List<LayerEntry> layers, Json tools, Json overlays, Selection selection) {
  public static final ProjectDocument EMPTY =
      new ProjectDocument(List.of(), Json.object(), Json.object(), Selection.EMPTY);

  public ProjectDocument {
    layers = List.copyOf(layers);
    Selection existing = Selection.EMPTY;
    for (LayerEntry entry : layers) {
      int size = entry.points().map(PointLayer::size).orElse(0);
      existing = existing.with(entry.id(), selection.rows(entry.id()).get(0, size));
    }
    selection = existing;
  }

  public Optional<LayerEntry> layer(String id) {
    return layers.stream().filter(entry -> entry.id().equals(id)).findFirst();
  }

  /** The layers as tools see them. */
  List<MapLayer> loaded() {
    List<MapLayer> loaded = new ArrayList<>();
    for (LayerEntry entry : layers) {
      if (entry.data() != null) {
        loaded.add(new MapLayer(entry.id(), entry.name(), entry.data()));
      }
    }
    return List.copyOf(loaded);
  }

  /** The point layers that are switched on, by id, topmost first. */
  public Map<String, PointLayer> visiblePoints() {
    Map<String, PointLayer> visible = new LinkedHashMap<>();
    for (LayerEntry entry : layers) {
      if (entry.visible()) {
        entry.points().ifPresent(points -> visible.put(entry.id(), points));
      }
    }
    return visible;
  }

  /** Adds a layer under those of its kind: points lie over shapes, and shapes over backdrops. */
  public ProjectDocument adding(LayerEntry entry) {
    int at = layers.size();
    while (at > 0 && depth(layers.get(at - 1)) > depth(entry)) {
      at--;
    }
    List<LayerEntry> more = new ArrayList<>(layers);
    more.add(at, entry);
    return new ProjectDocument(more, tools, overlays, selection);
  }

  private static int depth(LayerEntry entry) {
    return entry.data() instanceof ImageLayer ? 2 : entry.data() instanceof ShapeLayer ? 1 : 0;
  }

  /** Replaces the layer with the entry's id. Selected points stay so, found by their names. */
  public ProjectDocument replacing(LayerEntry entry) {
    BitSet rows = selection.rows(entry.id());
    PointLayer before = layer(entry.id()).flatMap(LayerEntry::points).orElse(null);
    if (before != null && entry.data() instanceof PointLayer now && !now.equals(before)) {
      rows = sameNames(rows, before.names(), now.names());
    }
    return new ProjectDocument(
        layers.stream().map(old -> old.id().equals(entry.id()) ? entry : old).toList(),
        tools,
        overlays,
        selection.with(entry.id(), rows));
  }

  private static BitSet sameNames(BitSet rows, PointNames before, PointNames now) {
    BitSet found = new BitSet();
    rows.stream()
        .map(
            row ->
                row < now.size() && now.get(row).equals(before.get(row))
                    ? row
                    : now.find(before, row))
        .filter(row -> row >= 0)
        .forEach(found::set);
    return found;
  }

  public ProjectDocument removing(String id) {
    return new ProjectDocument(
        layers.stream().filter(entry -> !entry.id().equals(id)).toList(),
        tools,
        overlays,
        selection);
  }

  /** Swaps a layer with the one above (-1) or below (1), if there is one. */
  public ProjectDocument moving(String id, int step) {
    int from = layers.stream().map(LayerEntry::id).toList().indexOf(id);
    if (from < 0 || from + step < 0 || from + step >= layers.size()) {
      return this;
    }
    List<LayerEntry> moved = new ArrayList<>(layers);
    Collections.swap(moved, from, from + step);
    return new ProjectDocument(moved, tools, overlays, selection);
  }

  public ProjectDocument selecting(Selection points) {
    return new ProjectDocument(layers, tools, overlays, points);
  }

  ProjectDocument withTool(String tool, Json state) {
    Json states = state.isNull() ? tools.without(tool) : tools.with(tool, state);
    return new ProjectDocument(layers, states, overlays, selection);
  }

  public ProjectDocument switching(String overlay, boolean on) {
    return new ProjectDocument(layers, tools, overlays.with(overlay, on), selection);
  }

  /** What is saved: all but the data and the selection. */
  public Project toProject(Json view) {
    return new Project(layers.stream().map(LayerEntry::stored).toList(), tools, overlays, view);
  }
}
