package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Surface;
import org.triscale.layers.crs.Ellipsoid;

/**
 * A surface's correction, quickly. Computing it takes one covariance for each control point, which
 * is too slow for a million points, so it is interpolated in square cells instead. A cell is
 * quartered until a biquadratic through nine of its points agrees with the surface at test points.
 * Cells are made when first needed, and no value depends on the order of the calls. Thread safe.
 *
 * <p>On the Earth the squares lie on the six faces of a cube, onto which each vertical points.
 */
final class CorrectionTable {
  /** A cell with more control points in and around it is quartered without a trial. */
  private static final int FEW_SITES = 12;

  /** After so many quarterings a face of the cube has cells of a centimetre. */
  private static final int MAX_DEPTH = 30;

  /** A local frame's square reaches this many times as far as its control points. */
  private static final double LOCAL_REACH = 64;

  private static final double EARTH_RADIUS = Ellipsoid.GRS80.semiMajorAxis();
  private static final double ECCENTRICITY_SQUARED = Ellipsoid.GRS80.eccentricitySquared();

  private final Surface surface;
  private final boolean local;
  private final List<Vector3> sites;
  private final double tolerance;
  private final Vector3 centre;
  private final double reach;

  /** Cells have only final fields, so two threads may race to make the same one. */
  private final @Nullable Cell[] faces = new Cell[6];

  /**
   * Starts an empty table.
   *
   * @param sites where the trend puts the control points, which is where the surface bends most
   * @param tolerance by how many metres a cell may miss its test points
   */
  CorrectionTable(Surface surface, List<Vector3> sites, double tolerance) {
    this.surface = surface;
    this.sites = sites;
    this.tolerance = tolerance;
    local = surface.frame() == Frame.CARTESIAN;
    Vector3 first = sites.isEmpty() ? Vector3.ZERO : sites.get(0);
    centre = first;
    reach = LOCAL_REACH * sites.stream().mapToDouble(s -> s.minus(first).norm()).max().orElse(0);
  }

  /** Returns what to add to the position that the trend gives, along the target's axes. */
  Vector3 at(Vector3 position) {
    if (sites.isEmpty()) {
      return Vector3.ZERO;
    }
    Vector3 direction = direction(position);
    int face = local ? 0 : face(direction);
    double u = across(direction, face, 1);
    double v = across(direction, face, 2);
    if (!(Math.abs(u) <= 1 && Math.abs(v) <= 1)) {
      return exact(position);
    }
    Cell cell = faces[face];
    if (cell == null) {
      cell = new Cell(face, 0, 0, 1, sitesOn(face));
      faces[face] = cell;
    }
    while (cell.values == null) {
      cell = cell.quarter(u, v);
    }
    return cell.interpolate(cell.values, u, v);
  }

  /** The same from the surface itself, with no cell. */
  Vector3 exact(Vector3 position) {
    Matrix3 axes = surface.frame().eastNorthUp(position);
    return axes.transpose().times(surface.correctionAt(position));
  }

  /** The vertical at a position. A local frame counts as the first face, seen from its reach. */
  private Vector3 direction(Vector3 position) {
    return local
        ? new Vector3(reach, position.x() - centre.x(), position.y() - centre.y())
        : surface.frame().eastNorthUp(position).row(2);
  }

  /** Faces 0 to 2 lie along +X, +Y and +Z, and 3 to 5 opposite them. */
  private static int face(Vector3 direction) {
    int axis = Math.abs(direction.x()) >= Math.abs(direction.y()) ? 0 : 1;
    if (Math.abs(direction.z()) > Math.abs(direction.get(axis))) {
      axis = 2;
    }
    return direction.get(axis) < 0 ? axis + 3 : axis;
  }

  /** The first or second coordinate, from -1 to 1 on the face, at which a direction meets it. */
  private static double across(Vector3 direction, int face, int which) {
    return direction.get((face + which) % 3) / Math.abs(direction.get(face % 3));
  }

  private Vector3 position(int face, double u, double v) {
    if (local) {
      return new Vector3(centre.x() + reach * u, centre.y() + reach * v, 0);
    }
    double[] up = new double[3];
    up[face % 3] = face < 3 ? 1 : -1;
    up[(face + 1) % 3] = u;
    up[(face + 2) % 3] = v;
    double factor =
        EARTH_RADIUS / Math.sqrt(1 + u * u + v * v - ECCENTRICITY_SQUARED * up[2] * up[2]);
    return new Vector3(up[0], up[1], up[2] * (1 - ECCENTRICITY_SQUARED)).times(factor);
  }

  private List<double[]> sitesOn(int face) {
    List<double[]> places = new ArrayList<>();
    for (Vector3 site : sites) {
      Vector3 direction = direction(site);
      if (direction.get(face % 3) * (face < 3 ? 1 : -1) > 0) {
        places.add(new double[] {across(direction, face, 1), across(direction, face, 2)});
      }
    }
    return places;
  }

  /** A square about the point (u, v) of a face. */
  private final class Cell {
    private final int face;
    private final double u;
    private final double v;
    private final double half;

    /** The control points within half a cell's width of this one. */
    private final List<double[]> near = new ArrayList<>();

    private final @Nullable Cell[] quarters = new Cell[4];

    /** X, Y and Z at three by three points; null if the cell is quartered. */
    private final double @Nullable [] values;

    Cell(int face, double u, double v, double half, List<double[]> candidates) {
      this.face = face;
      this.u = u;
      this.v = v;
      this.half = half;
      for (double[] site : candidates) {
        if (Math.abs(site[0] - u) <= 2 * half && Math.abs(site[1] - v) <= 2 * half) {
          near.add(site);
        }
      }
      boolean last = Math.getExponent(half) <= -MAX_DEPTH;
      double[] nodes = last || near.size() <= FEW_SITES ? nodes() : null;
      values = nodes != null && (last || fits(nodes)) ? nodes : null;
    }

    private double[] nodes() {
      double[] nodes = new double[27];
      for (int node = 0; node < 9; node++) {
        int column = node % 3 - 1;
        int row = node / 3 - 1;
        Vector3 value = exact(position(face, u + column * half, v + row * half));
        System.arraycopy(value.toArray(), 0, nodes, 3 * node, 3);
      }
      return nodes;
    }

    /** Tests the cell's points nearest to each control point, and the middles of its quarters. */
    private boolean fits(double[] nodes) {
      List<double[]> tests = new ArrayList<>(near);
      for (int quarter = 0; quarter < 4; quarter++) {
        tests.add(middle(quarter));
      }
      for (double[] test : tests) {
        double a = Math.max(u - half, Math.min(u + half, test[0]));
        double b = Math.max(v - half, Math.min(v + half, test[1]));
        if (interpolate(nodes, a, b).minus(exact(position(face, a, b))).norm() > tolerance) {
          return false;
        }
      }
      return true;
    }

    private double[] middle(int quarter) {
      return new double[] {
        u + ((quarter & 1) == 0 ? -half : half) / 2, v + (quarter < 2 ? -half : half) / 2
      };
    }

    Cell quarter(double a, double b) {
      int index = (a < u ? 0 : 1) + (b < v ? 0 : 2);
      Cell quarter = quarters[index];
      if (quarter == null) {
        double[] middle = middle(index);
        quarter = new Cell(face, middle[0], middle[1], half / 2, near);
        quarters[index] = quarter;
      }
      return quarter;
    }

    Vector3 interpolate(double[] nodes, double a, double b) {
      double s = (a - u) / half;
      double t = (b - v) / half;
      return new Vector3(along(nodes, 0, s, t), along(nodes, 1, s, t), along(nodes, 2, s, t));
    }
  }

  private static double along(double[] nodes, int axis, double s, double t) {
    return parabola(
        parabola(nodes[axis], nodes[axis + 3], nodes[axis + 6], s),
        parabola(nodes[axis + 9], nodes[axis + 12], nodes[axis + 15], s),
        parabola(nodes[axis + 18], nodes[axis + 21], nodes[axis + 24], s),
        t);
  }

  /** The value at t of the parabola with the given values at -1, 0 and 1. */
  private static double parabola(double before, double middle, double after, double t) {
    return middle + t * ((after - before) / 2 + t * ((after + before) / 2 - middle));
  }
}
