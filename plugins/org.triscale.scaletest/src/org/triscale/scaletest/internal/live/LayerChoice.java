package org.triscale.scaletest.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Job;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.Role;
import org.triscale.layers.PointLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Selection;

/**
 * Which layers to test.
 *
 * @param nameField the attribute that names the points; null for each layer's own names
 */
public record LayerChoice(String source, String target, @Nullable String nameField) {
  private static final Pattern OLD =
      Pattern.compile("(?<![a-z])(src|source|old|from|alt)(?![a-z])|源|旧|原");
  private static final Pattern NEW =
      Pattern.compile("(?<![a-z])(dest|dst|target|new|neu)(?![a-z])|目标|新");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");

  /** The layers that hold points, topmost first. */
  public static List<MapLayer> pointLayers(List<MapLayer> layers) {
    return layers.stream().filter(layer -> layer.data() instanceof PointLayer).toList();
  }

  public static boolean isTwoSided(MapLayer layer) {
    return layer.data() instanceof PointLayer points && points.isTwoSided();
  }

  static LayerChoice of(Job job) {
    return new LayerChoice(job.source(), job.target(), job.pairing().nameField());
  }

  private static LayerChoice of(MapLayer twoSided) {
    return new LayerChoice(twoSided.id(), twoSided.id(), null);
  }

  /**
   * The layers to test without asking. Which of two separate layers is the source is never evident:
   * a wrong guess would flip every sign.
   */
  static Optional<LayerChoice> evident(
      List<MapLayer> layers, Selection selection, @Nullable ToolState state) {
    List<MapLayer> points = pointLayers(layers);
    Optional<Sides> last = state == null ? Optional.empty() : Sides.of(state.job(), layers);
    List<MapLayer> meant = points;
    if (state != null && last.isPresent()) {
      meant = unseen(points, state);
      if (selection.isEmpty() ? meant.isEmpty() : last.get().hasSelected(selection)) {
        return Optional.of(of(state.job()));
      }
    }
    if (!selection.isEmpty()) {
      meant = points.stream().filter(layer -> selection.layers().contains(layer.id())).toList();
    }
    return meant.size() == 1 && isTwoSided(meant.get(0))
        ? Optional.of(of(meant.get(0)))
        : Optional.empty();
  }

  private static List<MapLayer> unseen(List<MapLayer> points, ToolState state) {
    return points.stream().filter(layer -> !state.seen().contains(layer.id())).toList();
  }

  /** The likeliest layers, to offer to the user; empty if the layers hold only one side. */
  static Optional<LayerChoice> likely(List<MapLayer> layers, @Nullable ToolState state) {
    List<MapLayer> points = pointLayers(layers);
    if (state != null && Sides.of(state.job(), layers).isPresent()) {
      return likely(unseen(points, state)).or(() -> Optional.of(of(state.job())));
    }
    return likely(points);
  }

  /** Layers stand in the order in which they were opened, and the latest are likeliest meant. */
  private static Optional<LayerChoice> likely(List<MapLayer> points) {
    List<MapLayer> single = points.stream().filter(layer -> !isTwoSided(layer)).toList();
    if (single.size() < 2 || isTwoSided(points.get(points.size() - 1))) {
      return points.stream()
          .filter(LayerChoice::isTwoSided)
          .reduce((earlier, later) -> later)
          .map(LayerChoice::of);
    }
    MapLayer first = single.get(single.size() - 2);
    MapLayer second = single.get(single.size() - 1);
    return Optional.of(
        isOlder(second, first)
            ? new LayerChoice(second.id(), first.id(), null)
            : new LayerChoice(first.id(), second.id(), null));
  }

  /** Goes by words in the names, then by years in them, then takes a grid as older than GNSS. */
  private static boolean isOlder(MapLayer one, MapLayer other) {
    int byWord = newness(one) - newness(other);
    if (byWord != 0) {
      return byWord < 0;
    }
    Matcher first = YEAR.matcher(one.name());
    Matcher second = YEAR.matcher(other.name());
    if (first.find() && second.find() && !first.group().equals(second.group())) {
      return first.group().compareTo(second.group()) < 0;
    }
    return isPlane(one) && !isPlane(other);
  }

  private static int newness(MapLayer layer) {
    String name = layer.name().toLowerCase(Locale.ROOT);
    return (NEW.matcher(name).find() ? 1 : 0) - (OLD.matcher(name).find() ? 1 : 0);
  }

  private static boolean isPlane(MapLayer layer) {
    Crs.Kind kind = layer.data().crs().kind();
    return kind == Crs.Kind.PROJECTED || kind == Crs.Kind.CARTESIAN;
  }

  /**
   * The job on these layers. Options and regions stay. Roles and pairs go by names, so they stay
   * only where the same layers are named in the same way, if perhaps exchanged.
   */
  Job applyTo(@Nullable Job last) {
    if (last == null) {
      return new Job(source, target, new Pairing(Map.of(), nameField, null), Setup.DEFAULT);
    } else if (equals(of(last))) {
      return last;
    }
    Map<String, String> pairs = new HashMap<>();
    Setup setup = last.setup();
    PairBy by = null;
    if (new LayerChoice(target, source, nameField).equals(of(last))) {
      last.pairing().manualPairs().forEach((from, to) -> pairs.put(to, from));
      by = last.pairing().by();
    } else {
      setup = setup.withAllRoles(Role.CONTROL);
    }
    return new Job(
        source,
        target,
        new Pairing(pairs, nameField, last.pairing().missingHeights(), by),
        setup,
        last.details());
  }
}
