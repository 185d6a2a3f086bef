package org.triscale.engine;

/**
 * The test of the scales in a plane: whether east and north need no scale, one, two or an affine
 * transformation. The rotation may have any size.
 *
 * <p>The {@link CommonPoints} hold east as x, north as y and the height as z, in metres, with both
 * sides in the same projection or in none. {@link #run} ignores the heights, and {@link #heights}
 * fits them apart. Each option returns a new test.
 */
public final class PlaneTest {
  /** Three points determine the six affine parameters; a test needs one more. */
  public static final int MINIMUM_POINTS = 4;

  private final double alpha;
  private final boolean robust;

  private PlaneTest(double alpha, boolean robust) {
    this.alpha = alpha;
    this.robust = robust;
  }

  /**
   * Returns the test at a significance level.
   *
   * @throws ScaleTestException unless 0 &lt; alpha &lt; 1
   */
  public static PlaneTest atLevel(double alpha) {
    return new PlaneTest(ScaleTest.checkLevel(alpha), false);
  }

  /** Returns this test with or without IGG III reweighting; see {@link RobustWeights}. */
  public PlaneTest withRobust(boolean reweight) {
    return new PlaneTest(alpha, reweight);
  }

  /** Returns the significance level. */
  public double alpha() {
    return alpha;
  }

  /** Returns whether points are reweighted. */
  public boolean isRobust() {
    return robust;
  }

  /**
   * Fits the four models, and tests three of them against {@link PlaneModel#AFFINE}.
   *
   * @throws ScaleTestException if the points have no answer
   */
  public TestResult run(CommonPoints points) {
    return new TestResult(
        new PlaneFamily(this, PlaneModel.AFFINE, true), PointColumns.inPlane(points));
  }

  /**
   * Fits a model and the simpler ones without a test, for points that allow none. Two points, or
   * any number on a line, determine {@link PlaneModel#SINGLE}, which is always fitted. They cannot
   * show whether one side is a mirror image. Three points off a line determine every model.
   *
   * @throws ScaleTestException if the points do not determine the model
   */
  public TestResult fit(CommonPoints points, PlaneModel model) {
    PlaneModel general = model.isSimilarity() ? PlaneModel.SINGLE : model;
    return new TestResult(new PlaneFamily(this, general, false), PointColumns.inPlane(points));
  }

  /**
   * Fits the differences in height of the points that have one, with the model that tests choose.
   * The points may have other roles here than in the plane.
   */
  public HeightFit heights(CommonPoints points) {
    return new HeightFit(this, points, null);
  }

  /**
   * Fits the differences in height with a given model.
   *
   * @throws ScaleTestException if the points that have heights do not determine it
   */
  public HeightFit heights(CommonPoints points, HeightModel model) {
    return new HeightFit(this, points, model);
  }
}
