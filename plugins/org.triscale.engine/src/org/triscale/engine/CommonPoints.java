package org.triscale.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.ScaleTestException.Reason;

/**
 * Points known in both datums, as columns of Cartesian coordinates in metres.
 *
 * <p>Coordinate and covariance arrays are <em>not copied</em>, so that a million points are held
 * once: do not change them afterwards. The {@code with} methods share them. Unless told otherwise,
 * all points are geocentric control points of equal weight.
 */
public final class CommonPoints {
  /** Beyond this a double no longer holds a metre, and the value cannot be a coordinate. */
  private static final double LARGEST_COORDINATE = 1e15;

  /** Within this many metres, the verticals at two places are less than half a degree apart. */
  private static final double SAME_PLACE = 50_000;

  private final double[][] columns;
  private final Role @Nullable [] roles;
  private final Frame sourceFrame;
  private final Frame targetFrame;
  private final @Nullable Errors errors;
  private final BitSet withoutHeight;

  /** Either the two sigmas, or covariances on at least one side. */
  private static final class Errors {
    final double horizontal;
    final double vertical;
    final double @Nullable [] source;
    final double @Nullable [] target;

    Errors(
        double horizontal,
        double vertical,
        double @Nullable [] source,
        double @Nullable [] target) {
      this.horizontal = horizontal;
      this.vertical = vertical;
      this.source = source;
      this.target = target;
    }
  }

  private CommonPoints(
      double[][] columns,
      Role @Nullable [] roles,
      Frame sourceFrame,
      Frame targetFrame,
      @Nullable Errors errors,
      BitSet withoutHeight) {
    this.columns = columns;
    this.roles = roles;
    this.sourceFrame = sourceFrame;
    this.targetFrame = targetFrame;
    this.errors = errors;
    this.withoutHeight = withoutHeight;
  }

  /**
   * Wraps six columns of equal length.
   *
   * @throws ScaleTestException if a coordinate is not finite
   */
  public static CommonPoints of(
      double[] sourceX,
      double[] sourceY,
      double[] sourceZ,
      double[] targetX,
      double[] targetY,
      double[] targetZ) {
    double[][] columns = {sourceX, sourceY, sourceZ, targetX, targetY, targetZ};
    for (int c = 0; c < columns.length; c++) {
      requireLength("a column", columns[c].length, sourceX.length);
      int point = firstNotFinite(columns[c]);
      if (point >= 0) {
        String coordinate = (c < 3 ? "source " : "target ") + "XYZ".charAt(c % 3);
        throw new ScaleTestException(
            Reason.NOT_FINITE,
            "The "
                + coordinate
                + " of point "
                + point
                + " is "
                + columns[c][point]
                + ", which is no finite coordinate.",
            point,
            c % 3);
      }
    }
    return new CommonPoints(columns, null, Frame.GEOCENTRIC, Frame.GEOCENTRIC, null, new BitSet());
  }

  /**
   * Copies two lists of equal length, paired by position.
   *
   * @throws ScaleTestException if a coordinate is not finite
   */
  public static CommonPoints of(List<Vector3> source, List<Vector3> target) {
    return of(
        column(source, 0),
        column(source, 1),
        column(source, 2),
        column(target, 0),
        column(target, 1),
        column(target, 2));
  }

  /** Returns these points with one role each. The array is copied. */
  public CommonPoints withRoles(Role... newRoles) {
    requireLength("the roles", newRoles.length, size());
    Role[] copy = newRoles.clone();
    for (Role role : copy) {
      Objects.requireNonNull(role, "role");
    }
    return new CommonPoints(columns, copy, sourceFrame, targetFrame, errors, withoutHeight);
  }

  /** Returns these points with the role of one changed. */
  public CommonPoints withRole(int point, Role role) {
    Role[] changed = new Role[size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = role(i);
    }
    changed[point] = role;
    return withRoles(changed);
  }

  /** Returns these points with the kind of coordinates on each side stated. */
  public CommonPoints withFrames(Frame source, Frame target) {
    return new CommonPoints(columns, roles, source, target, errors, withoutHeight);
  }

  /**
   * Returns these points weighted by the standard deviations of the coordinate differences, in
   * place of any covariances.
   *
   * @param horizontal metres, of the east and of the north component alike
   * @param vertical metres
   * @throws ScaleTestException unless both are positive and finite
   */
  public CommonPoints withSigmas(double horizontal, double vertical) {
    if (!(horizontal > 0 && vertical > 0 && Double.isFinite(horizontal + vertical))) {
      throw new ScaleTestException(
          Reason.INVALID_COVARIANCE,
          "Each sigma must be positive and finite, not " + horizontal + " and " + vertical + ".");
    }
    return new CommonPoints(
        columns,
        roles,
        sourceFrame,
        targetFrame,
        new Errors(horizontal, vertical, null, null),
        withoutHeight);
  }

  /**
   * Returns these points weighted by their covariances, in place of any sigmas.
   *
   * <p>Each array holds six numbers for each point, xx, xy, xz, yy, yz, zz, in square metres along
   * that side's axes. Null means that the side is free of error; two nulls mean equal weights. The
   * sides are added, the source's after turning it where the rotation is {@link Rotation#EXACT}. A
   * test refuses a control point whose sum is not positive definite.
   */
  public CommonPoints withCovariances(double @Nullable [] source, double @Nullable [] target) {
    if (source != null) {
      requireLength("the source covariances", source.length, 6 * size());
    }
    if (target != null) {
      requireLength("the target covariances", target.length, 6 * size());
    }
    Errors given = source == null && target == null ? null : new Errors(0, 0, source, target);
    return new CommonPoints(columns, roles, sourceFrame, targetFrame, given, withoutHeight);
  }

  /**
   * Returns these points with the heights of some declared unknown, so that those count
   * horizontally only. In space such a point must still be placed at roughly its true height. The
   * set of point indices is copied.
   */
  public CommonPoints withoutHeights(BitSet points) {
    return new CommonPoints(
        columns, roles, sourceFrame, targetFrame, errors, points.get(0, size()));
  }

  /** Returns whether a point's height is known on both sides. */
  public boolean hasHeight(int point) {
    return !withoutHeight.get(point);
  }

  boolean lacksHeights() {
    return !withoutHeight.isEmpty();
  }

  /** Returns the number of points, of all roles. */
  public int size() {
    return columns[0].length;
  }

  /** Returns the number of points that have this role. */
  public int count(Role role) {
    if (roles == null) {
      return role == Role.CONTROL ? size() : 0;
    }
    int count = 0;
    for (Role each : roles) {
      count += each == role ? 1 : 0;
    }
    return count;
  }

  /** Returns what a point is used for. */
  public Role role(int point) {
    Objects.checkIndex(point, size());
    return roles == null ? Role.CONTROL : roles[point];
  }

  /** Returns a point's coordinates in the old datum. */
  public Vector3 source(int point) {
    return new Vector3(columns[0][point], columns[1][point], columns[2][point]);
  }

  /** Returns a point's coordinates in the new datum. */
  public Vector3 target(int point) {
    return new Vector3(columns[3][point], columns[4][point], columns[5][point]);
  }

  /** Returns whether sigmas or covariances were given. */
  public boolean isWeighted() {
    return errors != null;
  }

  /**
   * Returns the matrix that turns a point's residual into east, north and up. The directions are
   * those at the source position. They are those at the target position, to whose axes a residual
   * belongs, if the source is not geocentric or lies more than 50 km away, or if the point has no
   * height.
   */
  public Matrix3 eastNorthUp(int point) {
    Vector3 source = source(point);
    Vector3 target = target(point);
    boolean alike = sourceFrame == Frame.GEOCENTRIC && target.minus(source).norm() <= SAME_PLACE;
    return targetFrame.eastNorthUp(alike && hasHeight(point) ? source : target);
  }

  /**
   * Returns the given covariance of a point's target minus source, with the two sides added as they
   * stand. It is the unit matrix where no sigmas were given.
   */
  public Matrix3 covariance(int point) {
    return covariance(point, Matrix3.IDENTITY);
  }

  /** Returns the kind of coordinates on the target side. */
  public Frame targetFrame() {
    return targetFrame;
  }

  /** Returns the kind of coordinates on the source side. */
  public Frame sourceFrame() {
    return sourceFrame;
  }

  /** Source X, Y, Z, then target X, Y, Z. */
  double[] column(int index) {
    return columns[index];
  }

  private static double[] column(List<Vector3> points, int axis) {
    double[] column = new double[points.size()];
    int i = 0;
    for (Vector3 point : points) {
      column[i++] = point.get(axis);
    }
    return column;
  }

  int[] indices(Role role) {
    int[] indices = new int[count(role)];
    if (roles == null) {
      for (int i = 0; i < indices.length; i++) {
        indices[i] = i;
      }
      return indices;
    }
    for (int i = 0, found = 0; found < indices.length; i++) {
      if (roles[i] == role) {
        indices[found++] = i;
      }
    }
    return indices;
  }

  boolean hasSourceCovariances() {
    return errors != null && errors.source != null;
  }

  /** Returns the covariance of a point's target minus source, with the source's share turned. */
  public Matrix3 covariance(int point, Matrix3 sourceToTarget) {
    if (errors == null) {
      return Matrix3.IDENTITY;
    }
    if (errors.horizontal > 0) {
      Vector3 up = eastNorthUp(point).row(2);
      double level = errors.horizontal * errors.horizontal;
      return Matrix3.diagonal(level, level, level)
          .plus(Matrix3.outer(up, up).times(errors.vertical * errors.vertical - level));
    }
    Matrix3 sum =
        errors.target == null ? Matrix3.diagonal(0, 0, 0) : Matrix3.unpack(errors.target, point);
    return errors.source == null
        ? sum
        : sum.plus(sourceToTarget.propagate(Matrix3.unpack(errors.source, point)));
  }

  /** Copies some of the points, with all that is known about them. */
  CommonPoints subset(int[] indices) {
    double[][] chosen = new double[columns.length][];
    for (int c = 0; c < chosen.length; c++) {
      chosen[c] = gather(columns[c], indices, 1);
    }
    Role[] chosenRoles = new Role[indices.length];
    for (int i = 0; i < indices.length; i++) {
      chosenRoles[i] = role(indices[i]);
    }
    Errors chosenErrors =
        errors == null
            ? null
            : new Errors(
                errors.horizontal,
                errors.vertical,
                errors.source == null ? null : gather(errors.source, indices, 6),
                errors.target == null ? null : gather(errors.target, indices, 6));
    BitSet chosenWithout = new BitSet();
    for (int i = 0; i < indices.length; i++) {
      chosenWithout.set(i, withoutHeight.get(indices[i]));
    }
    return new CommonPoints(
        chosen, chosenRoles, sourceFrame, targetFrame, chosenErrors, chosenWithout);
  }

  private static double[] gather(double[] values, int[] indices, int width) {
    double[] chosen = new double[width * indices.length];
    for (int i = 0; i < indices.length; i++) {
      System.arraycopy(values, width * indices[i], chosen, width * i, width);
    }
    return chosen;
  }

  private static int firstNotFinite(double[] column) {
    for (int i = 0; i < column.length; i++) {
      if (!(Math.abs(column[i]) <= LARGEST_COORDINATE)) {
        return i;
      }
    }
    return -1;
  }

  static void requireLength(String what, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          "Expected " + expected + " values in " + what + ", not " + length + ".");
    }
  }
}
