package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.HeightFit;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.engine.distortion.AdjustedTest;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Confirmations;
import org.triscale.engine.distortion.Unsolvable;
import org.triscale.layers.support.Progress;

/**
 * The confirmation of an analysis and of its regions, or the reason why there is none.
 *
 * @param differences in space those of the scales along X and Y, Y and Z, and X and Z; in the plane
 *     that of the two scales, and the shear; none without a test
 * @param linked whether covariances between the stations were used
 * @param regions each region's own confirmed model, where it has one
 * @param chow the regions' test under the estimated errors
 */
public record SecondOpinion(
    State state,
    Optional<Confirmation<ModelKind>> confirmation,
    List<Confirmation.Contrast> differences,
    boolean linked,
    List<Optional<ModelKind>> regions,
    Optional<AdjustedTest> chow) {

  /** Whether there is a confirmation, and why not. */
  public enum State {
    DONE,
    /** It is still being computed. */
    PENDING,
    CANCELLED,
    TURNED_OFF,
    /** The fit is so wrong that its errors are not worth estimating. */
    MISFIT,
    TOO_FEW_POINTS,
    EXACT_FIT,
    SINGULAR
  }

  public SecondOpinion {
    differences = List.copyOf(differences);
    regions = List.copyOf(regions);
  }

  static SecondOpinion none(State why) {
    return new SecondOpinion(why, Optional.empty(), List.of(), false, List.of(), Optional.empty());
  }

  /** Whether a confirmation is wanted and possible, but has not been made. */
  boolean isOutstanding() {
    return state == State.PENDING || state == State.CANCELLED;
  }

  /** Pending, unless there is to be none. */
  static SecondOpinion before(TestResult result, Options options, boolean grossMisfit) {
    if (!options.get(Options.CONFIRMATION)) {
      return none(State.TURNED_OFF);
    }
    Diagnostics.LargeRotation turn = result.diagnostics().largeRotation().orElse(null);
    boolean turned = turn != null && Warnings.defeatsLinearModel(turn);
    return none(grossMisfit || turned ? State.MISFIT : State.PENDING);
  }

  /** Takes the points of each of the analysis's regions. */
  static SecondOpinion of(Analysis analysis, List<int[]> members, Progress progress) {
    HeightFit heights = analysis.heights().orElse(null);
    TestResult result = analysis.result();
    Options options = analysis.setup().options();
    boolean fromFiles = result.points().isWeighted() && options.sigma() == null;
    StationLinks links =
        fromFiles && !result.isPlane() ? StationLinks.read(analysis.paired()) : null;
    Runnable checkpoint = progress::checkCancelled;
    Confirmation<ModelKind> whole;
    try {
      try {
        whole = Confirmations.of(result, heights, links, checkpoint);
      } catch (Unsolvable unsolvable) {
        if (links == null || unsolvable.reason() != Unsolvable.Reason.SINGULAR) {
          throw unsolvable;
        }
        // Rounding in a file can leave its matrix indefinite. Each station's own sigmas still hold.
        links = null;
        whole = Confirmations.of(result, heights, null, checkpoint);
      }
    } catch (Unsolvable unsolvable) {
      return none(State.valueOf(unsolvable.reason().name()));
    }
    List<Optional<ModelKind>> regions = new ArrayList<>();
    List<int[]> tested = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      TestResult own = analysis.regions().get(k).result().orElse(null);
      regions.add(own == null ? Optional.empty() : region(own, members.get(k), links, checkpoint));
      if (own != null) {
        tested.add(members.get(k));
      }
    }
    Optional<AdjustedTest> chow =
        analysis.chow().isEmpty() ? Optional.empty() : whole.chow(analysis.model(), tested);
    return new SecondOpinion(
        State.DONE, Optional.of(whole), differences(result, whole), links != null, regions, chow);
  }

  /** The confirmation's outliers, or else those of the ordinary test. */
  List<Confirmation.Outlier> outliers(TestResult result) {
    List<Confirmation.Outlier> outliers = new ArrayList<>();
    if (confirmation.isEmpty()) {
      for (Diagnostics.PointTest test : result.diagnostics().outliers()) {
        outliers.add(new Confirmation.Outlier(test.point(), test.misfit(), true));
      }
      return outliers;
    }
    for (Confirmation.Outlier outlier : confirmation.get().outliers()) {
      if (outlier.inPosition() || !result.isPlane()) {
        outliers.add(outlier);
      }
    }
    return outliers;
  }

  /** The model that the confirmation selects for one of the analysis's regions. */
  Optional<ModelKind> region(int index) {
    return index < regions.size() ? regions.get(index) : Optional.empty();
  }

  private static List<Confirmation.Contrast> differences(
      TestResult result, Confirmation<ModelKind> found) {
    if (result.verdict().isEmpty()) {
      return List.of();
    }
    return result.isPlane()
        ? List.of(found.contrast(1, -1, 0), found.contrast(0, 0, 1))
        : List.of(found.contrast(1, -1, 0), found.contrast(0, 1, -1), found.contrast(1, 0, -1));
  }

  private static Optional<ModelKind> region(
      TestResult result, int[] points, @Nullable StationLinks links, Runnable checkpoint) {
    Confirmations.Links own =
        links == null ? null : (a, b, turn) -> links.between(points[a], points[b], turn);
    try {
      return Optional.of(Confirmations.of(result, null, own, checkpoint).selected());
    } catch (Unsolvable none) {
      return Optional.empty();
    }
  }
}
