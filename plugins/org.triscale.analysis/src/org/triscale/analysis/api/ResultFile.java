package org.triscale.analysis.api;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransform2D;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.layers.Side;
import org.triscale.layers.crs.GeoToolsCrs;
import org.triscale.layers.support.InputException;

/**
 * The transformation in a file written by {@code triscale test --format json}.
 *
 * <pre>{@code
 * MathTransform transform = ResultFile.read(Path.of("result.json")).transform();
 * double[] point = {east, north, height};
 * transform.transform(point, 0, point, 0, 1);
 * }</pre>
 *
 * <p>Instances, and the transforms that they give, are immutable and thread safe.
 */
public final class ResultFile {
  private final Solution solution;
  private final Operation forward;

  private ResultFile(Solution solution) {
    this.solution = solution;
    forward = solution.operation(Side.SOURCE);
  }

  /**
   * Reads a result file, and any geoid grid that it names.
   *
   * @throws IOException if either is missing, damaged or of another kind; the message says which
   */
  public static ResultFile read(Path file) throws IOException {
    try {
      return new ResultFile(Solution.read(file));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Returns {@link #modelKind()} for a result in space.
   *
   * @throws IllegalStateException for a result in the plane
   */
  public Model model() {
    if (solution.model() instanceof Model spatial) {
      return spatial;
    }
    throw new IllegalStateException("This result is in the plane. Ask for modelKind().");
  }

  /** Returns the model in use: the verdict, unless the test was run with {@code --model}. */
  public ModelKind modelKind() {
    return solution.model();
  }

  /**
   * Returns this result with the confirmed model and its distortion surface in use, as {@code
   * triscale apply --distortion} has them. Use {@link #transform()} or {@link #transform2D} of it.
   *
   * @throws InputException if the result has no distortion surface
   */
  public ResultFile withDistortion() {
    return new ResultFile(solution.withDistortion());
  }

  /** Returns the source CRS, east first and without heights unless it is geocentric or local. */
  public CoordinateReferenceSystem sourceCrs() {
    return GeoToolsCrs.of(solution.crs(Side.SOURCE));
  }

  /** Returns the target CRS, in the form of {@link #sourceCrs}. */
  public CoordinateReferenceSystem targetCrs() {
    return GeoToolsCrs.of(solution.crs(Side.TARGET));
  }

  /** Returns {@link #transform(Model)} for the model in use. */
  public MathTransform transform() {
    return transform(solution);
  }

  /**
   * Returns a model's transform from the source CRS to the target CRS, as {@code triscale apply}
   * computes it. It has three dimensions on each side: east (or longitude), north (or latitude) and
   * height, or X, Y and Z, in each CRS's own units. Its inverse is exact. A point that has no
   * height, or no place in a CRS or geoid grid, is a {@code TransformException}.
   */
  public MathTransform transform(Model model) {
    return transform(solution.withModel(model));
  }

  /**
   * Returns the model in use for positions without heights, east first. They are taken at the
   * control points' mean height.
   *
   * @throws IllegalStateException if either CRS is geocentric
   */
  public MathTransform2D transform2D() {
    return transform(solution).horizontal();
  }

  /**
   * Returns {@link #transform(Model)} for a model of either family.
   *
   * @throws InputException if the result has no model of that id
   */
  public MathTransform transformOf(ModelKind model) {
    return transform(solution.withModel(model));
  }

  private OperationTransform transform(Solution of) {
    return new OperationTransform(
        forward.withModelOf(of), AxisOrder.EAST_FIRST, of.control().meanHeight());
  }
}
