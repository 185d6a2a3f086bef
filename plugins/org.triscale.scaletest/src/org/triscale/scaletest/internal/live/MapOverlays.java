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
 * Keeps the map's overlays in step with the outcome. Those that are switched on are made with the
 * test, so that one repaint shows them all; in a large network, only the standard ones are. The
 * others are made when they are needed.
 */
public final class MapOverlays {
  /** Among so many points, any overlay is made in a few hundredths of a second. */
  private static final int FEW = 2000;

  private final MapView map;
  private String shownSource = "";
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

  /** The kinds that the map will show after the next test. */
  List<Overlays.Kind> wanted() {
    return Stream.of(Overlays.Kind.values())
        .filter(
            kind -> listed.contains(kind) ? map.isOn(id(kind)) : Overlays.STANDARD.contains(kind))
        .toList();
  }

  /** Makes those of the wanted kinds that are quick enough for the test's result to wait for. */
  static List<Overlay> makeQuickOnes(Overlays overlays, List<Overlays.Kind> wanted, int points) {
    return wanted.stream()
        .filter(kind -> points <= FEW || Overlays.STANDARD.contains(kind))
        .map(kind -> make(overlays, kind))
        .toList();
  }

  private static Overlay make(Overlays overlays, Overlays.Kind kind) {
    Overlay made = overlays.overlay(kind);
    return new Overlay(id(kind), made.title(), made.features(), made.rules(), made.note());
  }

  void show(Outcome outcome) {
    if (!(outcome instanceof Outcome.Tested tested)) {
      listed.forEach(kind -> map.remove(id(kind)));
      listed.clear();
      return;
    }
    // Overlays stand at the source points, which may be on the Earth while the map shows a site
    // grid.
    String source = tested.sides().source().id();
    if (listed.isEmpty() || !source.equals(shownSource)) {
      map.turnTo(source);
    }
    shownSource = source;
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
