package org.triscale.scaletest.internal.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triscale.analysis.Job;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.MapView;

/**
 * Keeps the map's overlays in step with the outcome. The standard ones are made with the test, so
 * that one repaint shows them; the others are made only when they are switched on.
 */
public final class MapOverlays {
  private final MapView map;
  private final Set<Overlays.Kind> listed = EnumSet.noneOf(Overlays.Kind.class);

  MapOverlays(MapView map) {
    this.map = map;
    map.makeExclusive(
        Stream.of(Overlays.Kind.values())
            .filter(Overlays.Kind::fillsArea)
            .map(MapOverlays::id)
            .collect(Collectors.toSet()));
  }

  /** The id of a kind on the map and in the project. */
  public static String id(Overlays.Kind kind) {
    return Job.TOOL + "." + kind.id();
  }

  /** The kinds that are switched on, lowest first. */
  public List<Overlays.Kind> visible() {
    return listed.stream().filter(kind -> map.isOn(id(kind))).toList();
  }

  /** The kinds to make with the next test. */
  List<Overlays.Kind> eager() {
    return Overlays.STANDARD.stream()
        .filter(kind -> !listed.contains(kind) || map.isOn(id(kind)))
        .toList();
  }

  static Overlay make(Overlays overlays, Overlays.Kind kind) {
    Overlay made = overlays.overlay(kind);
    return new Overlay(id(kind), made.title(), made.features(), made.rules(), made.note());
  }

  void show(Outcome outcome) {
    if (!(outcome instanceof Outcome.Tested tested)) {
      listed.forEach(kind -> map.remove(id(kind)));
      listed.clear();
      return;
    }
    for (Overlays.Kind kind : Overlays.Kind.values()) {
      listed.add(kind);
      Optional<Overlay> ready =
          tested.drawn().stream().filter(drawn -> drawn.id().equals(id(kind))).findFirst();
      if (ready.isPresent()) {
        map.show(ready.get());
      } else {
        map.offer(
            id(kind),
            kind.title().toString(),
            Overlays.STANDARD.contains(kind),
            progress -> make(tested.overlays(), kind));
      }
    }
  }
}
