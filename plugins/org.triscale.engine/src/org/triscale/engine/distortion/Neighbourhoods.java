package org.triscale.engine.distortion;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Vector3;
import org.triscale.engine.internal.math.KdTree;

/**
 * The sites from which the distortion is predicted in each part of a network. A small network is
 * one neighbourhood. A large one is cut into cells, and each cell takes the sites nearest to it.
 * All cells also share a few sites spread over the whole network, so that they agree across gaps
 * and beyond the edge.
 */
final class Neighbourhoods {
  /** Up to this many sites are solved as one system. */
  static final int WHOLE = 250;

  private static final int CELL = 20;
  private static final int NEAREST = 80;
  private static final int SHARED = 24;

  final Partition partition;
  private final @Nullable KdTree tree;
  private final BitSet shared = new BitSet();

  Neighbourhoods(Vector3[] places) {
    boolean whole = places.length <= WHOLE;
    partition = new Partition(places, whole ? 1 : places.length, CELL);
    if (whole) {
      tree = null;
      return;
    }
    double[][] positions = new double[places.length][];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = places[i].toArray();
    }
    KdTree all = new KdTree(positions);
    for (Partition.Cell cell : new Partition(places, SHARED, 1).cells()) {
      shared.set(all.nearest(cell.centre.toArray(), 1).indexes()[0]);
    }
    tree = all;
  }

  /** The sites that serve a cell, its own included, in rising order. */
  int[] of(Partition.Cell cell) {
    if (tree == null) {
      return cell.members;
    }
    BitSet chosen = (BitSet) shared.clone();
    for (int site : tree.nearest(cell.centre.toArray(), NEAREST).indexes()) {
      chosen.set(site);
    }
    // A cell that could not be cut holds one place many times over.
    for (int site : Arrays.copyOf(cell.members, Math.min(CELL, cell.members.length))) {
      chosen.set(site);
    }
    int[] sites = new int[chosen.cardinality()];
    for (int k = 0, site = -1; k < sites.length; k++) {
      site = chosen.nextSetBit(site + 1);
      sites[k] = site;
    }
    return sites;
  }
}
