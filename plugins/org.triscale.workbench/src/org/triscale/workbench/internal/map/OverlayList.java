package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Progress;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.internal.model.Listeners;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.internal.model.ProjectDocument;

/** The tools' overlays, lowest first. Those that are costly are made only while switched on. */
public final class OverlayList {
  private final OpenProject project;
  private final Background background;
  private final Listeners<Runnable> listeners = new Listeners<>();

  /** A removed overlay keeps its slot, and so its place when it returns. */
  private final Map<String, Slot> slots = new LinkedHashMap<>();

  /** For an id, the ids that may not be on with it. */
  private final Map<String, Set<String>> rivals = new HashMap<>();

  private int generation;

  /**
   * An overlay as the layer list shows it.
   *
   * @param problem why it could not be made; empty if there is no such reason
   */
  public record Item(String id, String title, boolean on, String problem) {}

  private static final class Slot {
    boolean listed;
    boolean onAtFirst;
    String title = "";
    String problem = "";
    @Nullable Overlay overlay;
    @Nullable Function<Progress, Overlay> maker;
    @Nullable Registration making;

    void reset() {
      if (making != null) {
        making.cancel();
      }
      making = null;
      maker = null;
      problem = "";
    }
  }

  public OverlayList(OpenProject project, Background background) {
    this.project = project;
    this.background = background;
    project.watch(this::projectChanged);
  }

  private void projectChanged() {
    if (generation != project.generation()) {
      generation = project.generation();
      List.copyOf(slots.keySet()).forEach(this::remove);
    }
    changed();
  }

  void show(Overlay overlay) {
    list(overlay.id(), overlay.title(), true).overlay = overlay;
    changed();
  }

  void offer(String id, String title, boolean on, Function<Progress, Overlay> maker) {
    Slot slot = list(id, title, on);
    slot.maker = maker;
    // While it is on, the old one stays until the new is ready, so that the map does not flicker.
    if (!isOn(id)) {
      slot.overlay = null;
    }
    changed();
  }

  private Slot list(String id, String title, boolean on) {
    Slot slot = slots.computeIfAbsent(id, key -> new Slot());
    slot.reset();
    slot.listed = true;
    slot.title = title;
    slot.onAtFirst = on;
    return slot;
  }

  void remove(String id) {
    Slot slot = slots.get(id);
    if (slot != null && slot.listed) {
      slot.reset();
      slot.listed = false;
      slot.overlay = null;
      changed();
    }
  }

  boolean isOn(String id) {
    Slot slot = slots.get(id);
    Json chosen = project.document().overlays().get(id);
    return slot != null
        && slot.listed
        && (chosen.isNull() ? slot.onAtFirst : chosen.equals(Json.of(true)));
  }

  void makeExclusive(Set<String> ids) {
    ids.forEach(id -> rivals.put(id, Set.copyOf(ids)));
  }

  /** The present document with an overlay switched, and its rivals off if it is now on. */
  public ProjectDocument switching(String id, boolean on) {
    ProjectDocument next = project.document();
    for (String rival : rivals.getOrDefault(id, Set.of())) {
      if (on && isOn(rival)) {
        next = next.switching(rival, false);
      }
    }
    return next.switching(id, on);
  }

  private void changed() {
    slots.forEach(
        (id, slot) -> {
          Function<Progress, Overlay> maker = slot.maker;
          if (!isOn(id)) {
            slot.problem = "";
          } else if (maker != null && slot.making == null && slot.problem.isEmpty()) {
            slot.making =
                background.run(
                    slot.title,
                    maker,
                    overlay -> made(slot, overlay, ""),
                    refusal -> made(slot, null, refusal.getLocalizedMessage()));
          }
        });
    listeners.each(Runnable::run);
  }

  /** A maker that failed is kept, and tried again when its overlay is next switched on. */
  private void made(Slot slot, @Nullable Overlay overlay, String problem) {
    slot.overlay = overlay;
    slot.problem = problem;
    if (!problem.isEmpty()) {
      background.announce(slot.title + ": " + problem);
    }
    slot.making = null;
    slot.maker = overlay == null ? slot.maker : null;
    changed();
  }

  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    slots.forEach(
        (id, slot) -> {
          if (slot.listed) {
            items.add(new Item(id, slot.title, isOn(id), slot.problem));
          }
        });
    return items;
  }

  /** Those that are switched on and ready. */
  public List<Overlay> drawn() {
    return slots.entrySet().stream()
        .filter(slot -> isOn(slot.getKey()))
        .map(slot -> slot.getValue().overlay)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Calls the listener after any change here or in the project. */
  public Registration watch(Runnable listener) {
    return listeners.add(listener);
  }
}
