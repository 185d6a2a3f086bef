package org.triscale.analysis.plane;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The plane of both sides. It is the source's projection, else the target's, else a transverse
 * Mercator through the site. Each side is projected on its own ellipsoid. A local frame, and a grid
 * that is compared with one, are taken as they stand.
 */
public record CommonPlane(PlaneSide source, PlaneSide target) {
  private static final Phrases WORDS = Phrases.of(CommonPlane.class);

  /** So many points are enough to find the site's middle, and to compare two projections. */
  private static final int SAMPLE = 31;

  /** Metres. Two grids that differ by a constant to within this have the same projection. */
  private static final double SAME = 1e-6;

  /** Chooses the plane for two sides. */
  public static CommonPlane of(PairedPoints paired) {
    Crs from = paired.source().crs();
    Crs to = paired.target().crs();
    Crs projection;
    if (from.kind() == Crs.Kind.PROJECTED) {
      projection = from;
    } else if (to.kind() == Crs.Kind.PROJECTED) {
      projection = to;
    } else if (from.kind() != Crs.Kind.CARTESIAN) {
      projection = throughSite(paired.source());
    } else {
      projection = to.kind() == Crs.Kind.CARTESIAN ? to : throughSite(paired.target());
    }
    return new CommonPlane(side(paired.source(), projection), side(paired.target(), projection));
  }

  private static PlaneSide side(PairedSide side, Crs projection) {
    PlaneSide own = new PlaneSide(side.crs());
    if (own.isLocal() || side.crs().equals(projection)) {
      return own;
    }
    PlaneSide projected = new PlaneSide(projection.onEllipsoidOf(side.crs()));
    return side.crs().kind() == Crs.Kind.PROJECTED && differByAShift(side, own, projected)
        ? own
        : projected;
  }

  /** A zone prefix or another false origin is no other projection, and so is left to the fit. */
  private static boolean differByAShift(PairedSide side, PlaneSide one, PlaneSide other) {
    List<Vector3> shifts =
        sample(side)
            .mapToObj(
                pair ->
                    one.fromGeocentric(side.position(pair))
                        .minus(other.fromGeocentric(side.position(pair))))
            .toList();
    return shifts.stream().allMatch(shift -> shift.minus(shifts.get(0)).norm() <= SAME);
  }

  /** The central meridian is the median longitude, to a hundredth of a degree. */
  private static Crs throughSite(PairedSide side) {
    double[] longitudes =
        sample(side)
            .mapToDouble(pair -> Math.toDegrees(Math.atan2(side.y()[pair], side.x()[pair])))
            .toArray();
    double[] offsets =
        Arrays.stream(longitudes)
            .map(each -> Math.IEEEremainder(each - longitudes[0], 360))
            .sorted()
            .toArray();
    double middle = Math.IEEEremainder(longitudes[0] + offsets[offsets.length / 2], 360);
    return Crs.fromDefinition(
        "+proj=tmerc +lon_0="
            + Numbers.fixed(middle, 2)
            + " +x_0=500000 +units=m "
            + side.crs().ellipsoid().toProj());
  }

  private static IntStream sample(PairedSide side) {
    int size = side.x().length;
    int count = Math.min(SAMPLE, size);
    return IntStream.range(0, count).map(k -> (int) ((long) k * size / count));
  }

  public PlaneSide side(Side side) {
    return side == Side.SOURCE ? source : target;
  }

  /**
   * Returns the pairs in this plane, with the files' covariances if asked for. A side whose heights
   * are all zero has none, as when a drawing is flat.
   */
  public CommonPoints points(PairedPoints paired, boolean withCovariances) {
    double[][] from = columns(paired.source(), source);
    double[][] to = columns(paired.target(), target);
    BitSet heightless = paired.withoutHeight();
    if (isFlat(paired.source()) || isFlat(paired.target())) {
      heightless.set(0, paired.size());
    }
    CommonPoints points =
        CommonPoints.of(from[0], from[1], from[2], to[0], to[1], to[2])
            .withFrames(Frame.CARTESIAN, Frame.CARTESIAN)
            .withoutHeights(heightless);
    return withCovariances
        ? points.withCovariances(
            covariances(paired.source(), source), covariances(paired.target(), target))
        : points;
  }

  private static boolean isFlat(PairedSide side) {
    double[] heights = side.coordinates().height();
    return IntStream.range(0, side.x().length)
        .noneMatch(pair -> Math.abs(heights[side.row(pair)]) > 0);
  }

  private static double[][] columns(PairedSide side, PlaneSide plane) {
    if (!plane.takesAsTheyStand(side.crs()) || side.options().geoid() != null) {
      double[][] points = {side.x().clone(), side.y().clone(), side.z().clone()};
      plane.fromGeocentric(points);
      return points;
    }
    // Taking the numbers as they were read keeps their last decimals exact.
    CoordinateSet set = side.coordinates();
    double[][] read = {set.east(), set.north(), set.height()};
    double[][] points = new double[3][side.x().length];
    for (int axis = 0; axis < 3; axis++) {
      for (int pair = 0; pair < points[axis].length; pair++) {
        double value = read[axis][side.row(pair)];
        points[axis][pair] = axis == 2 && Double.isNaN(value) ? 0 : value;
      }
    }
    plane.fromGrid(points);
    return points;
  }

  private static double @Nullable [] covariances(PairedSide side, PlaneSide plane) {
    double[] all = side.covariances();
    for (int k = 0; all != null && !plane.isLocal() && k < all.length; k += 6) {
      Matrix3 c =
          plane
              .axesAt(side.position(k / 6))
              .propagate(
                  Matrix3.symmetric(
                      all[k], all[k + 1], all[k + 2], all[k + 3], all[k + 4], all[k + 5]));
      System.arraycopy(new double[] {c.xx(), c.xy(), c.xz(), c.yy(), c.yz(), c.zz()}, 0, all, k, 6);
    }
    return all;
  }

  /** Says in what coordinates each side enters the fit, given the two sides' own CRSs. */
  public Phrase describe(Crs sourceCrs, Crs targetCrs) {
    if (source.takesAsTheyStand(sourceCrs) && target.takesAsTheyStand(targetCrs)) {
      return WORDS.get("plane.asRead");
    }
    return WORDS.get("plane.projected", describe(source, sourceCrs), describe(target, targetCrs));
  }

  private static Phrase describe(PlaneSide side, Crs own) {
    if (side.takesAsTheyStand(own)) {
      return WORDS.get("side.asRead");
    }
    Crs grid = side.grid();
    String definition = String.join(" ", grid.projSteps());
    return CrsVariants.centralMeridian(grid)
        .filter(meridian -> grid.isGaussKruger())
        .map(
            meridian ->
                WORDS.get(
                    "side.mercator",
                    Numbers.exact(meridian),
                    Numbers.exact(grid.falseEasting()),
                    definition))
        .orElseGet(() -> WORDS.get("side.projected", definition));
  }
}
