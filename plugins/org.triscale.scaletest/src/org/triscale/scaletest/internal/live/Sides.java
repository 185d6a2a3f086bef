package org.triscale.scaletest.internal.live;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.analysis.Job;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.ReadOptions;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Selection;

/** The layers of the two datums. A file that holds both sides in a row is both of them. */
public record Sides(MapLayer source, MapLayer target) {
  /** The job's layers; empty if one is gone, cannot be read or holds no points. */
  static Optional<Sides> of(Job job, List<MapLayer> layers) {
    return find(job.source(), layers)
        .flatMap(source -> find(job.target(), layers).map(target -> new Sides(source, target)));
  }

  private static Optional<MapLayer> find(String id, List<MapLayer> layers) {
    return layers.stream()
        .filter(layer -> layer.id().equals(id) && layer.data() instanceof PointLayer)
        .findFirst();
  }

  public PointLayer sourcePoints() {
    return (PointLayer) source.data();
  }

  public PointLayer targetPoints() {
    return (PointLayer) target.data();
  }

  public boolean isOneLayer() {
    return source.id().equals(target.id());
  }

  /** Whether a point of either layer is selected. */
  public boolean hasSelected(Selection selection) {
    return selection.layers().contains(source.id()) || selection.layers().contains(target.id());
  }

  /** The pairs of which either point is selected. */
  public BitSet selectedPairs(PairedPoints paired, Selection selection) {
    BitSet pairs = new BitSet();
    mark(selection.rows(source.id()), paired.source(), pairs);
    mark(selection.rows(target.id()), paired.target(), pairs);
    return pairs;
  }

  private static void mark(BitSet rows, PairedSide side, BitSet pairs) {
    rows.stream().map(side::pair).filter(pair -> pair >= 0).forEach(pairs::set);
  }

  /** The pair that a point on the map belongs to; -1 if it has none. */
  public int pairAt(PairedPoints paired, LayerPoint point) {
    if (point.layer().equals(source.id())) {
      return paired.source().pair(point.row());
    }
    return point.layer().equals(target.id()) ? paired.target().pair(point.row()) : -1;
  }

  /**
   * The layers that the map shows elsewhere than they were tested, because the other side decided
   * for another reading, such as x as north. By id, each with the options for that reading.
   */
  Map<String, ReadOptions> misplaced(PairedPoints paired) {
    Map<String, ReadOptions> readings = new HashMap<>();
    if (isMisplaced(sourcePoints(), paired.source())) {
      readings.put(source.id(), paired.source().options());
    }
    if (isMisplaced(targetPoints(), paired.target())) {
      readings.put(target.id(), paired.target().options());
    }
    return readings;
  }

  private static boolean isMisplaced(PointLayer layer, PairedSide side) {
    CoordinateSet shown = layer.coordinates();
    CoordinateSet used = side.coordinates();
    return !layer.isTwoSided()
        && !(Arrays.equals(shown.east(), used.east())
            && Arrays.equals(shown.north(), used.north()));
  }

  /** A layer's names as the pairing sees them. */
  public static PointNames names(PointLayer layer, Pairing pairing) {
    String field = pairing.nameField();
    return (field != null && layer.hasField(field) ? layer.namedBy(field) : layer).names();
  }
}
