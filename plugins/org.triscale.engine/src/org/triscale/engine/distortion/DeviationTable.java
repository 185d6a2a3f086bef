package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;

/**
 * A surface's variances, quickly. Computing one takes the square of the number of sites, but they
 * change smoothly. So each group of neighbouring sites has a lattice, fine at its centre and wider
 * outwards, whose nodes are computed when first needed. Where the four nodes around a place differ
 * much, the place is computed in full. No value depends on the order of the calls. Thread safe.
 */
final class DeviationTable {
  /** With this many sites or fewer, computing a variance is as quick as looking it up. */
  private static final int FEW_SITES = 24;

  private static final int SITES_PER_LATTICE = 12;
  private static final int NODES = 48;

  /** The nodes' variances may differ by this factor. */
  private static final double EVEN = 1.8;

  private final Surface surface;
  private final Transformation back;
  private final Vector3[] positions;
  private final @Nullable Partition partition;
  private final AtomicReferenceArray<Lattice> lattices;

  DeviationTable(Surface surface) {
    this.surface = surface;
    back = surface.trend().fitted().inverse();
    List<Site> sites = surface.part(Component.HORIZONTAL).sites();
    if (surface.part(Component.VERTICAL).sites().size() > sites.size()) {
      sites = surface.part(Component.VERTICAL).sites();
    }
    Sites placed = new Sites(Component.HORIZONTAL, surface.frame(), sites, null);
    List<Vector3> targets = new ArrayList<>();
    for (Site site : sites) {
      targets.add(site.target());
    }
    positions = targets.toArray(new Vector3[0]);
    partition =
        sites.size() <= FEW_SITES
            ? null
            : new Partition(placed.places, sites.size(), SITES_PER_LATTICE);
    lattices = new AtomicReferenceArray<>(partition == null ? 0 : partition.cells().size());
  }

  /** The variances along east, north and up. */
  double[] variances(Vector3 source) {
    if (partition == null) {
      return surface.variances(source);
    }
    Vector3 position = surface.trend().fitted().apply(source);
    Matrix3 axes = surface.frame().eastNorthUp(position);
    Partition.Cell cell = partition.find(Site.place(surface.frame(), position, axes));
    Lattice lattice = lattices.get(cell.number);
    if (lattice == null) {
      lattice = new Lattice(cell);
      lattices.set(cell.number, lattice);
    }
    double[] interpolated = lattice.interpolate(position);
    return interpolated == null ? surface.variances(source) : interpolated;
  }

  /** Nodes on the level surface through a cell's sites. */
  private final class Lattice {
    private final AtomicReferenceArray<double[]> nodes = new AtomicReferenceArray<>(NODES * NODES);
    private final Vector3 centre;
    private final Matrix3 axes;
    private final double radius;

    /** How far the ground falls away from the tangent plane, per square metre. */
    private final double curvature;

    /** What a metre of height adds to the standard deviations, squared. */
    private final double[] perHeight = new double[3];

    Lattice(Partition.Cell cell) {
      Vector3 sum = Vector3.ZERO;
      double distances = 0;
      for (int member : cell.members) {
        sum = sum.plus(positions[member]);
        distances += positions[member].norm();
      }
      boolean round = surface.frame() == Frame.GEOCENTRIC;
      centre = sum.times((round ? distances / sum.norm() : 1) / cell.members.length);
      axes = surface.frame().eastNorthUp(centre);
      radius = 1.5 * cell.radius;
      curvature = round ? 0.5 / Site.EARTH_RADIUS : 0;
      Vector3 up = back.matrix().times(axes.row(2));
      for (Design.Parameter error : surface.trend().parameters()) {
        Vector3 change = axes.times(error.deformation().times(up));
        for (int axis = 0; axis < 3; axis++) {
          perHeight[axis] += change.get(axis) * change.get(axis);
        }
      }
    }

    /** Returns null where the lattice does not serve. */
    double @Nullable [] interpolate(Vector3 position) {
      Vector3 offset = axes.times(position.minus(centre));
      double u = index(offset.x());
      double v = index(offset.y());
      double height = offset.z() + fall(offset.x(), offset.y());
      boolean near = curvature * offset.norm() < 0.05;
      if (!(near && Math.min(u, v) >= 1 && Math.max(u, v) < NODES - 2)) {
        return null;
      }
      int i = (int) u;
      int j = (int) v;
      double[] a = node(i, j);
      double[] b = node(i + 1, j);
      double[] c = node(i, j + 1);
      double[] d = node(i + 1, j + 1);
      double[] variances = new double[3];
      for (int k = 0; k < 3; k++) {
        double least = Math.min(Math.min(a[k], b[k]), Math.min(c[k], d[k]));
        double most = Math.max(Math.max(a[k], b[k]), Math.max(c[k], d[k]));
        double lifted = height * height * perHeight[k];
        if (most > EVEN * least || lifted > least / 10) {
          return null;
        }
        double lower = a[k] + (u - i) * (b[k] - a[k]);
        double upper = c[k] + (u - i) * (d[k] - c[k]);
        variances[k] = lower + (v - j) * (upper - lower) + lifted;
      }
      return variances;
    }

    private double fall(double east, double north) {
      return curvature * (east * east + north * north);
    }

    /** The whole axis is squeezed between the first node and the last. */
    private double index(double offset) {
      return (offset / (radius + Math.abs(offset)) + 1) * (NODES - 1) / 2;
    }

    private double offset(int index) {
      double squeezed = 2.0 * index / (NODES - 1) - 1;
      return radius * squeezed / (1 - Math.abs(squeezed));
    }

    private double[] node(int i, int j) {
      double[] node = nodes.get(i * NODES + j);
      if (node == null) {
        Vector3 offset = new Vector3(offset(i), offset(j), -fall(offset(i), offset(j)));
        node = surface.variances(back.apply(centre.plus(axes.transpose().times(offset))));
        nodes.set(i * NODES + j, node);
      }
      return node;
    }
  }
}
