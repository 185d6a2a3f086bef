package org.triscale.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.FTest;
import org.triscale.engine.Fit;
import org.triscale.engine.Frame;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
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
  private final RegionTests regions;
  private final @Nullable GrossMisfit grossMisfit;
  private final List<Notice> warnings = new ArrayList<>();

  private Analysis(PairedPoints paired, Setup setup, Progress progress) {
    this.paired = paired;
    this.setup = setup;
    List<String> unknown = new ArrayList<>();
    result = setup.options().test().run(commonPoints(paired, setup, unknown));
    ModelKind forced = setup.options().model();
    model = forced == null ? result.verdict().orElseThrow() : forced;
    progress.step(0.3);
    regions = RegionTests.run(paired, setup, result, model);
    progress.step(0.5);
    grossMisfit = GrossMisfit.of(paired, result).orElse(null);
    if (grossMisfit != null) {
      warnings.add(grossMisfit.warning());
    }
    for (Notice notice : paired.notices()) {
      if (notice.isWarning()) {
        warnings.add(notice);
      }
    }
    warnings.addAll(
        new Warnings(paired, result, model, terms()).all(unknown, regions, grossMisfit));
    progress.step(1);
  }

  /**
   * Fits, tests and checks the points.
   *
   * @throws org.triscale.layers.support.InputException if they have no answer; it names the cause
   */
  public static Analysis run(PairedPoints paired, Setup setup, Progress progress) {
    try {
      return new Analysis(paired, setup, progress);
    } catch (ScaleTestException e) {
      throw Refusals.of(e, paired, setup, roles(paired, setup, new ArrayList<>()));
    }
  }

  private static CommonPoints commonPoints(PairedPoints paired, Setup setup, List<String> unknown) {
    PairedSide from = paired.source();
    PairedSide to = paired.target();
    CommonPoints points =
        CommonPoints.of(from.x(), from.y(), from.z(), to.x(), to.y(), to.z())
            .withFrames(frame(from), frame(to));
    if (!setup.roles().isEmpty() || setup.otherRole() != Role.CONTROL) {
      points = points.withRoles(roles(paired, setup, unknown));
    }
    Options.Sigma sigma = setup.options().sigma();
    if (sigma != null) {
      return points.withSigmas(sigma.horizontal(), sigma.vertical());
    }
    // The sides stay apart, since the source's must be turned where the rotation is large.
    return setup.options().equalWeights() || paired.covariances() == null
        ? points
        : points.withCovariances(from.covariances(), to.covariances());
  }

  private static Frame frame(PairedSide side) {
    return side.crs().kind() == Crs.Kind.CARTESIAN ? Frame.CARTESIAN : Frame.GEOCENTRIC;
  }

  private static Role[] roles(PairedPoints paired, Setup setup, List<String> unknown) {
    Role[] roles = new Role[paired.size()];
    Arrays.fill(roles, setup.otherRole());
    for (Map.Entry<String, Role> role : setup.roles().entrySet()) {
      int point = paired.indexOf(role.getKey());
      if (point < 0) {
        unknown.add(role.getKey());
      } else {
        roles[point] = role.getValue();
      }
    }
    return roles;
  }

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

  /** The model in use: the one asked for, or else the verdict. */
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
    return result.points().hasHeight(point)
        ? residual
        : new Vector3(residual.x(), residual.y(), Double.NaN);
  }

  /** The model with one scale, of the family in use. */
  public ModelKind singleScale() {
    return result.isPlane() ? PlaneModel.SINGLE : Model.SINGLE;
  }

  public Role role(int point) {
    return result.points().role(point);
  }

  /** The names of models, axes and roles, as they are for this test's axes. */
  public Terms terms() {
    return new Terms(setup.options().axes());
  }

  /** The verdict in one sentence, and a second where another model is in use. */
  public Phrase verdict() {
    return Findings.verdict(this);
  }

  /** The slip that makes the verdict and every figure meaningless, if there is one. */
  public Optional<GrossMisfit> grossMisfit() {
    return Optional.ofNullable(grossMisfit);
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

  /** Chow's test of the model in use; rejection means that the regions differ. */
  public Optional<FTest> chow() {
    return Optional.ofNullable(regions.chow());
  }
}
