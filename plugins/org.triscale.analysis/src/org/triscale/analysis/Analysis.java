package org.triscale.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.plane.CommonPlane;
import org.triscale.engine.Axes;
import org.triscale.engine.FTest;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * One run of the scale test on named points. A point has the same index in {@link #paired()} and in
 * the engine's {@link #result()}. Immutable and thread safe.
 */
public final class Analysis {
  private final PairedPoints paired;
  private final Setup setup;
  private final TestResult result;
  private final ModelKind model;
  private final Fitting fitting;
  private final PlaneFindings planeFindings;
  private final RegionTests regions;
  private final @Nullable GrossMisfit grossMisfit;
  private final SecondOpinion opinion;
  private final List<Confirmation.Outlier> outliers = new ArrayList<>();
  private final BitSet outlying = new BitSet();
  private final Set<Integer> heightOutliers = new LinkedHashSet<>();
  private @Nullable ToleranceCheck tolerance;
  private final List<Notice> warnings = new ArrayList<>();

  private Analysis(
      Fitting fitting,
      Setup setup,
      RegionTests regions,
      @Nullable GrossMisfit grossMisfit,
      SecondOpinion opinion) {
    this.fitting = fitting;
    this.setup = setup;
    this.regions = regions;
    this.grossMisfit = grossMisfit;
    this.opinion = opinion;
    paired = fitting.paired();
    result = fitting.result();
    model = fitting.model();
    planeFindings = new PlaneFindings(fitting);
    for (Confirmation.Outlier outlier : opinion.outliers(result)) {
      outliers.add(outlier);
      outlying.set(outlier.point());
    }
    heightOutliers.addAll(planeFindings.heightOutliers(opinion));
  }

  /**
   * Fits, tests and checks the points, and confirms the verdict.
   *
   * @throws org.triscale.layers.support.InputException if they have no answer; it names the cause
   */
  public static Analysis run(PairedPoints paired, Setup setup, Progress progress) {
    return start(paired, setup, progress).confirmed(progress);
  }

  /** Does the quick part of {@link #run}, and leaves the confirmation pending. */
  public static Analysis start(PairedPoints paired, Setup setup, Progress progress) {
    try {
      Fitting fitting = Fitting.of(paired, setup);
      TestResult result = fitting.result();
      progress.step(0.3);
      RegionTests regions = RegionTests.run(fitting.paired(), setup, result, fitting.model());
      progress.step(0.5);
      GrossMisfit misfit = GrossMisfit.of(fitting).orElse(null);
      SecondOpinion opinion = SecondOpinion.before(result, setup.options(), misfit != null);
      return new Analysis(fitting, setup, regions, misfit, opinion).withWarnings();
    } catch (ScaleTestException e) {
      throw Refusals.of(e, paired, setup, new PointUses(paired, setup).roles(Use.HORIZONTAL));
    }
  }

  /** This analysis with its confirmation, if that is pending. */
  public Analysis confirmed(Progress progress) {
    return isPending() ? with(SecondOpinion.of(this, regions.members(), progress)) : this;
  }

  /** This analysis without its pending confirmation, which was stopped. */
  public Analysis stopped() {
    return isPending() ? with(SecondOpinion.none(SecondOpinion.State.CANCELLED)) : this;
  }

  /** Whether the confirmation is still to come. */
  public boolean isPending() {
    return opinion.state() == SecondOpinion.State.PENDING;
  }

  /** The confirmation with that of the regions, or why there is none. */
  public SecondOpinion opinion() {
    return opinion;
  }

  /** Why the verdict has no confirmation, if it has none. */
  public Optional<Phrase> whyUnconfirmed() {
    return OpinionWords.absence(opinion.state());
  }

  /** The tests under estimated errors, and the distortion surface. */
  public Optional<Confirmation<ModelKind>> confirmation() {
    return opinion.confirmation();
  }

  /**
   * The control points that the others contradict, worst first. They are judged under the estimated
   * errors where there is a confirmation. In the plane, heights have outliers of their own.
   */
  public List<Confirmation.Outlier> outliers() {
    return Collections.unmodifiableList(outliers);
  }

  /** The control points whose heights the others contradict, in a fit in the plane. */
  public List<Integer> heightOutliers() {
    return List.copyOf(heightOutliers);
  }

  public boolean isOutlier(int point) {
    return outlying.get(point);
  }

  private Analysis with(SecondOpinion reached) {
    return new Analysis(fitting, setup, regions, grossMisfit, reached).withWarnings();
  }

  /** Ends the construction, since the warnings are worded from the whole analysis. */
  private Analysis withWarnings() {
    if (grossMisfit != null) {
      warnings.add(grossMisfit.warning());
    }
    for (Notice notice : paired.notices()) {
      if (notice.isWarning() && planeFindings.concerns(notice)) {
        warnings.add(notice);
      }
    }
    warnings.addAll(planeFindings.warnings(heightOutliers()));
    List<String> unknown = new PointUses(paired, setup).unknownNames();
    warnings.addAll(new Warnings(this).all(unknown, regions, grossMisfit));
    Options.Tolerance limits = setup.options().find(Options.TOLERANCE);
    if (limits != null) {
      tolerance = new ToleranceCheck(this, limits);
      tolerance.warning().ifPresent(warnings::add);
    }
    return this;
  }

  /**
   * The points. In the plane, a local frame may be read with x north where pairing took it east.
   */
  public PairedPoints paired() {
    return paired;
  }

  /** The files that were read, which no output may replace. */
  public List<Path> inputs() {
    List<Path> files = new ArrayList<>();
    for (PairedSide side : List.of(paired.source(), paired.target())) {
      files.add(side.layer().file());
      Optional.ofNullable(side.options().geoid()).ifPresent(files::add);
    }
    for (Region region : setup.regions()) {
      Optional.ofNullable(region.file()).ifPresent(files::add);
    }
    return files;
  }

  public Setup setup() {
    return setup;
  }

  public TestResult result() {
    return result;
  }

  /** The model in use: the one asked for, else the verdict, else one scale. */
  public ModelKind model() {
    return model;
  }

  /** The fit of the model in use. */
  public Fit fit() {
    return result.fit(model);
  }

  /**
   * A point's residual in the model in use, along east, north and up. Up is NaN where the point has
   * no height.
   */
  public Vector3 residualEnu(int point) {
    Vector3 residual = fit().residualEnu(point);
    HeightFit heights = fitting.heights();
    double up = heights == null ? residual.z() : heights.residual(point);
    return new Vector3(
        residual.x(), residual.y(), result.points().hasHeight(point) ? up : Double.NaN);
  }

  /** The plane of the fit; empty in space. */
  public Optional<CommonPlane> plane() {
    return Optional.ofNullable(fitting.plane());
  }

  /** The fit of heights; empty in space. */
  public Optional<HeightFit> heights() {
    return Optional.ofNullable(fitting.heights());
  }

  /** The number of control points whose heights count. */
  public int heightCount() {
    return fitting.heightCount();
  }

  /**
   * At most so many points, with the longest residuals first, and then any whose height is flagged.
   */
  public int[] largestResiduals(int limit) {
    IntStream flagged = heightOutliers.stream().mapToInt(Integer::intValue).limit(limit);
    return IntStream.concat(Arrays.stream(fit().largestResiduals(limit)), flagged)
        .distinct()
        .toArray();
  }

  /** Says that a point's position or height is an outlier, if it is. */
  public Optional<Phrase> flag(int point) {
    if (isOutlier(point)) {
      return Optional.of(Terms.outlier(Use.BOTH));
    }
    return heightOutliers.contains(point)
        ? Optional.of(Terms.outlier(Use.VERTICAL))
        : Optional.empty();
  }

  /** A point's role in words, with the direction if it counts in only one. */
  public Phrase roleName(int point) {
    Use use = setup.use(paired.id(point));
    return Terms.role(use == Use.VERTICAL ? setup.role(paired.id(point)) : role(point), use);
  }

  /** The model with one scale, of the family in use. */
  public ModelKind singleScale() {
    return result.isPlane() ? PlaneModel.SINGLE : Model.SINGLE;
  }

  /**
   * A point's role in the fit in space or in the plane. One that counts only in height is excluded.
   */
  public Role role(int point) {
    return result.points().role(point);
  }

  /** The role of a point's height, which is excluded where the point has none. */
  public Role heightRole(int point) {
    if (!result.points().hasHeight(point)) {
      return Role.EXCLUDED;
    }
    HeightFit heights = fitting.heights();
    return heights == null ? role(point) : heights.role(point);
  }

  /** Which points are within the tolerances, if any were given. */
  public Optional<ToleranceCheck> tolerance() {
    return Optional.ofNullable(tolerance);
  }

  /** The names of models, axes and roles, as they are for this test's axes. */
  public Terms terms() {
    return new Terms(result.isPlane() ? Axes.LOCAL : setup.options().axes());
  }

  /**
   * The verdict in one sentence, with another on a model that was asked for, and one on heights.
   */
  public Phrase verdict() {
    Phrase verdict = Findings.verdict(this);
    return PlaneFindings.heights(this)
        .map(heights -> Phrase.join(" ", List.of(verdict, heights)))
        .orElse(verdict);
  }

  /** The slip that makes the verdict and every figure meaningless, if there is one. */
  public Optional<GrossMisfit> grossMisfit() {
    return Optional.ofNullable(grossMisfit);
  }

  /** The warning that the transformation must not be used, if there is one. */
  public Optional<Phrase> unusable() {
    return grossMisfit()
        .or(() -> GrossMisfit.ofTurn(result()))
        .map(found -> found.warning().text());
  }

  /** What calls for action, from reading the files on. Each has a code. */
  public List<Notice> warnings() {
    return List.copyOf(warnings);
  }

  /** What was decided in reading and pairing the files. */
  public List<Phrase> remarks() {
    List<Phrase> remarks = new ArrayList<>();
    for (Notice notice : paired.notices()) {
      if (!notice.isWarning()) {
        remarks.add(notice.text());
      }
    }
    if (setup.options().equalWeights() && paired.covariances() == null) {
      remarks.add(Phrases.of(Analysis.class).get("unused.equalWeights"));
    }
    remarks.addAll(planeFindings.remarks());
    whyUnconfirmed().ifPresent(remarks::add);
    return remarks;
  }

  /**
   * How far the verdict can be trusted, a sentence or two for each check: weights, power, blunders,
   * decisive points, correlation. Computed when asked for.
   */
  public List<Phrase> findings() {
    return new Findings(this).all();
  }

  /** One result for each of the setup's regions, in their order. */
  public List<RegionResult> regions() {
    return regions.results();
  }

  /** The model that the confirmation selects for one of {@link #regions()}. */
  public Optional<ModelKind> confirmed(RegionResult region) {
    return opinion.region(regions().indexOf(region));
  }

  /** Whether the regions differ surely enough for a warning, under the confirmation if it ran. */
  public boolean regionsDiffer() {
    return warnings.stream().anyMatch(warning -> "regions-differ".equals(warning.code()));
  }

  /** Chow's test of the model in use; rejection means that the regions differ. */
  public Optional<FTest> chow() {
    return Optional.ofNullable(regions.chow());
  }
}
