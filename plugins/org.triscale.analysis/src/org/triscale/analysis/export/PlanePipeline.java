package org.triscale.analysis.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.plane.PlaneSide;
import org.triscale.analysis.result.HeightCorrection;
import org.triscale.analysis.result.PlaneSolution;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.SolutionSide;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Numbers;

/**
 * Writes PROJ strings for a solution in the plane. One {@code affine} step holds the fit of east
 * and north together with a constant or inclined fit of heights.
 */
final class PlanePipeline {
  private PlanePipeline() {}

  /** Returns the steps from the source's coordinates in the common plane to the target's. */
  static List<String> inPlane(Solution solution, PlaneSolution plane) {
    HeightCorrection heights = plane.heights();
    List<Double> c = heights.coefficients();
    Transformation fit = solution.fit().transformation();
    Matrix3 in = plane.plane().source().toMetres();
    Matrix3 out = plane.plane().target().toMetres().inverse();
    Matrix3 matrix =
        Matrix3.ofRows(
            fit.matrix().row(0), fit.matrix().row(1), new Vector3(c.get(1), c.get(2), 1));
    Vector3 shift =
        fit.translation()
            .plus(
                new Vector3(
                    0,
                    0,
                    c.get(0) - c.get(1) * heights.origin().x() - c.get(2) * heights.origin().y()));
    List<String> steps = new ArrayList<>();
    if (heights.model() == HeightModel.QUADRATIC) {
      if (!in.equals(Matrix3.IDENTITY)) {
        steps.add(ProjExport.affine(new Transformation(Vector3.ZERO, in)));
      }
      steps.addAll(secondDegree(heights));
      in = Matrix3.IDENTITY;
    }
    steps.add(ProjExport.affine(new Transformation(out.times(shift), out.times(matrix).times(in))));
    return steps;
  }

  /**
   * PROJ's polynomials give only x and y. So east and north are put aside, the polynomial is worked
   * out into x and added to the height, and they are fetched back. The inverse runs the steps from
   * the other end, and has its own copy of the polynomial there.
   */
  private static List<String> secondDegree(HeightCorrection heights) {
    List<Double> c = heights.coefficients();
    String origin = Numbers.exact(heights.origin().x()) + "," + Numbers.exact(heights.origin().y());
    String terms =
        "0,0,"
            + Numbers.exact(c.get(3))
            + ",0,"
            + Numbers.exact(c.get(4))
            + ","
            + Numbers.exact(c.get(5));
    String polynomial =
        "+proj=horner +ellps=GRS80 +deg=2 +range=1e8 +fwd_origin="
            + origin
            + " +fwd_u="
            + terms
            + " +fwd_v=0,0,0,0,0,0"
            + " +inv_origin=0,0 +inv_u=0,0,0,0,0,0 +inv_v=0,0,0,0,0,0";
    return List.of(
        "+proj=push +v_1 +v_2",
        polynomial + " +omit_inv",
        "+proj=affine +s31=1",
        "+inv " + polynomial + " +omit_fwd",
        "+proj=pop +v_1 +v_2");
  }

  /** Returns the steps from a side's coordinates in the common plane to those of its own CRS. */
  static List<String> toOwnCrs(SolutionSide side, PlaneSide plane) {
    Path geoid = side.reading().geoid();
    if (plane.takesAsTheyStand(side.crs()) && geoid == null) {
      return List.of();
    }
    List<String> steps = new ArrayList<>(ProjExport.reversed(plane.grid().projSteps()));
    if (side.crs().isSpatial()) {
      steps.add("+proj=cart " + side.crs().ellipsoid().toProj());
    }
    steps.addAll(ProjExport.toOwnCrs(side));
    return steps;
  }
}
