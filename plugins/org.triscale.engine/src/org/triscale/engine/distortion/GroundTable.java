package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Frame;
import org.triscale.engine.Vector3;

/**
 * Some numbers that vary smoothly over the ground, quickly. Computing a surface at one place takes
 * a covariance for each control point, which is too slow for a million places, so it is
 * interpolated in square cells instead. A cell is quartered until a biquadratic through nine of its
 * points agrees with the true values at some test points. Cells are made when first needed, and no
 * value depends on the order of the calls. Thread safe.
 *
 * <p>The ground lies at the sites' mean height. On the Earth the squares cover the six faces of a
 * cube, and a place belongs where its vertical points.
 */
final class GroundTable {
  /** A cell with more sites in and around it is quartered without a trial. */
  private static final int FEW_SITES = 32;

  /** A cell is tested at so many of its sites, which is where a surface bends most. */
  private static final int TESTED_SITES = 8;

  /** After so many quarterings a face of the cube has cells of a centimetre. */
  private static final int MAX_DEPTH = 30;

  /** A local frame's square reaches this many times as far as its sites. */
  private static final double LOCAL_REACH = 64;

  // GRS 80, whose normals are the verticals of a geocentric frame.
  private static final double SEMI_MAJOR_AXIS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

  private final Frame frame;
  private final List<Vector3> sites;
  private final Function<Vector3, double[]> exact;
  private final BiPredicate<double[], double[]> agrees;
  private final Vector3 centre;
  private final double reach;
  private final double level;

  /** Neighbouring cells share their points, and a cell shares them with its quarters. */
  private final Map<Vector3, double[]> computed = new ConcurrentHashMap<>();

  /** Cells have only final fields, so two threads may race to make the same one. */
  private final @Nullable Cell[] faces = new Cell[6];

  /**
   * Starts an empty table.
   *
   * @param sites the control points' positions, of which there must be some
   * @param exact computes the numbers at a position on the ground
   * @param agrees tells whether interpolated numbers are near enough to the true ones
   */
  GroundTable(
      Frame frame,
      List<Vector3> sites,
      Function<Vector3, double[]> exact,
      BiPredicate<double[], double[]> agrees) {
    this.frame = frame;
    this.sites = sites;
    this.exact = exact;
    this.agrees = agrees;
    Vector3 first = sites.get(0);
    centre = first;
    reach =
        LOCAL_REACH
            * sites.stream().mapToDouble(site -> Site.distance(site, first)).max().orElse(0);
    level = sites.stream().mapToDouble(site -> elevation(site, up(site))).average().orElse(0);
  }

  /** The vertical at a position. */
  Vector3 up(Vector3 position) {
    return frame.eastNorthUp(position).row(2);
  }

  /** How far a position with this vertical lies above the ground, in metres. */
  double height(Vector3 position, Vector3 up) {
    return elevation(position, up) - level;
  }

  private double elevation(Vector3 position, Vector3 up) {
    return frame == Frame.CARTESIAN
        ? position.z()
        : position.dot(up)
            - SEMI_MAJOR_AXIS * Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z() * up.z());
  }

  /** Returns the numbers on the ground below or above a position that has this vertical. */
  double[] at(Vector3 position, Vector3 up) {
    Vector3 direction = direction(position, up);
    int face = frame == Frame.CARTESIAN ? 0 : face(direction);
    double u = across(direction, face, 1);
    double v = across(direction, face, 2);
    if (!(Math.abs(u) <= 1 && Math.abs(v) <= 1)) {
      return exact.apply(position.minus(up.times(height(position, up))));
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

  /** A local frame counts as the cube's first face, seen from as far off as it reaches. */
  private Vector3 direction(Vector3 position, Vector3 up) {
    return frame == Frame.CARTESIAN
        ? new Vector3(reach, position.x() - centre.x(), position.y() - centre.y())
        : up;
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

  private double[] exactAt(int face, double u, double v) {
    Vector3 position = ground(face, u, v);
    double[] numbers = computed.get(position);
    if (numbers == null) {
      numbers = exact.apply(position);
      computed.put(position, numbers);
    }
    return numbers;
  }

  private Vector3 ground(int face, double u, double v) {
    if (frame == Frame.CARTESIAN) {
      return new Vector3(centre.x() + reach * u, centre.y() + reach * v, level);
    }
    double[] along = new double[3];
    along[face % 3] = face < 3 ? 1 : -1;
    along[(face + 1) % 3] = u;
    along[(face + 2) % 3] = v;
    Vector3 up = new Vector3(along[0], along[1], along[2]).times(1 / Math.sqrt(1 + u * u + v * v));
    double normal = SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z() * up.z());
    return up.times(normal + level)
        .minus(new Vector3(0, 0, ECCENTRICITY_SQUARED * normal * up.z()));
  }

  private List<double[]> sitesOn(int face) {
    List<double[]> places = new ArrayList<>();
    for (Vector3 site : sites) {
      Vector3 direction = direction(site, up(site));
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

    /** The sites within half a cell's width of this one, those inside it first. */
    private final List<double[]> near = new ArrayList<>();

    private final @Nullable Cell[] quarters = new Cell[4];

    /** Each number's values at three by three points; null if the cell is quartered. */
    private final double @Nullable [] values;

    Cell(int face, double u, double v, double half, List<double[]> candidates) {
      this.face = face;
      this.u = u;
      this.v = v;
      this.half = half;
      List<double[]> around = new ArrayList<>();
      for (double[] site : candidates) {
        double away = Math.max(Math.abs(site[0] - u), Math.abs(site[1] - v));
        if (away <= 2 * half) {
          (away <= half ? near : around).add(site);
        }
      }
      near.addAll(around);
      boolean last = Math.getExponent(half) <= -MAX_DEPTH;
      double[] nodes = last || near.size() <= FEW_SITES ? nodes() : null;
      values = nodes != null && (last || fits(nodes)) ? nodes : null;
    }

    private double[] nodes() {
      double[] nodes = new double[0];
      for (int node = 0; node < 9; node++) {
        int column = node % 3 - 1;
        int row = node / 3 - 1;
        double[] numbers = exactAt(face, u + column * half, v + row * half);
        nodes = node == 0 ? new double[9 * numbers.length] : nodes;
        for (int k = 0; k < numbers.length; k++) {
          nodes[9 * k + node] = numbers[k];
        }
      }
      return nodes;
    }

    /** Tests the cell's points nearest to some sites, and the middles of its quarters. */
    private boolean fits(double[] nodes) {
      List<double[]> tests = new ArrayList<>(near.subList(0, Math.min(TESTED_SITES, near.size())));
      for (int quarter = 0; quarter < 4; quarter++) {
        tests.add(middle(quarter));
      }
      for (double[] test : tests) {
        double a = Math.max(u - half, Math.min(u + half, test[0]));
        double b = Math.max(v - half, Math.min(v + half, test[1]));
        if (!agrees.test(interpolate(nodes, a, b), exactAt(face, a, b))) {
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

    double[] interpolate(double[] nodes, double a, double b) {
      double s = (a - u) / half;
      double t = (b - v) / half;
      double[] numbers = new double[nodes.length / 9];
      for (int k = 0; k < numbers.length; k++) {
        int at = 9 * k;
        numbers[k] =
            parabola(
                parabola(nodes[at], nodes[at + 1], nodes[at + 2], s),
                parabola(nodes[at + 3], nodes[at + 4], nodes[at + 5], s),
                parabola(nodes[at + 6], nodes[at + 7], nodes[at + 8], s),
                t);
      }
      return numbers;
    }
  }

  /** The value at t of the parabola with the given values at -1, 0 and 1. */
  private static double parabola(double before, double middle, double after, double t) {
    return middle + t * (0.5 * (after - before) + t * (0.5 * (after + before) - middle));
  }
}
