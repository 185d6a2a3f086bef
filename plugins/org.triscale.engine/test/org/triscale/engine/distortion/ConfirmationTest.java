package org.triscale.engine.distortion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triscale.engine.distortion.MadeUp.NOISE;
import static org.triscale.engine.distortion.MadeUp.confirm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triscale.engine.Axes;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.PlaneTest;
import org.triscale.engine.Role;
import org.triscale.engine.Rotation;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Confirmation.Outlier;
import org.triscale.engine.distortion.Confirmations.Links;

class ConfirmationTest {
  private static final ScaleTest PAPER = ScaleTest.atLevel(0.1);

  @Test
  void distortionFoolsThePapersTestButNotTheConfirmation() {
    int paper = 0;
    int confirmed = 0;
    for (int seed = 0; seed < 60; seed++) {
      ScaleTest.Result result = new MadeUp(seed, 25, 0.1, NOISE, 0).test();
      paper += result.test(Model.SINGLE).rejected() ? 1 : 0;
      confirmed += confirm(result).selected() == Model.SINGLE ? 0 : 1;
    }
    assertTrue(paper > 25 && confirmed < 11, paper + " and " + confirmed + " of 60");
  }

  @Test
  void weakHeightsHideAScaleFromThePapersTestOnly() {
    ScaleTest.Result result = new MadeUp(1, 40, 0, 1, 0.5).test();
    Confirmation<ModelKind> confirmation = confirm(result);
    assertEquals(Model.SINGLE, result.selected());
    assertNotEquals(Model.SINGLE, confirmation.selected());
    Confirmation.Contrast difference = confirmation.contrast(1, 0, -1);
    assertEquals(0.5e-6, difference.estimate(), 3 * difference.deviation());
    assertEquals(2.5, difference.detectable() / difference.deviation(), 0.2);
  }

  @Test
  void aLargeNetworkKeepsThePowerOfAllItsPoints() {
    ScaleTest.Result result = new MadeUp(1, 20_000, 0, NOISE, 0.02).test();
    Confirmation<ModelKind> confirmation = confirm(result);
    assertEquals(
        1, confirmation.contrast(1, 0, -1).detectable() / result.diagnostics().power().xz(), 0.25);
    assertTrue(confirmation.tests().get(Model.SINGLE).rejected());
  }

  @Test
  void underOneVarianceTheTestIsThePapers() {
    // A plane without heights has one variance only.
    TestResult plane = PlaneTest.atLevel(0.1).run(onAPlane(new MadeUp(2, 15, 0, NOISE, 0)));
    Problem<ModelKind> problem = Confirmations.problem(plane, null, null, () -> {});
    int[] points = IntStream.range(0, 15).toArray();
    List<Grouping> groupings = Grouping.of(problem.stations(), points, 15);
    Equations equations =
        Equations.of(List.of(groupings.get(0).sites, groupings.get(1).sites), problem.design());
    Covariance white = new Covariance(Shape.WHITE, plane.fit(PlaneModel.AFFINE).sigma0(), 0, 0);
    AdjustedTest test =
        new KenwardRoger(equations, List.of(white, white), problem.design().values())
            .test(problem.family().get(1).rows(), 0.1);
    assertEquals(2 * 15 - 6, test.df(), 1e-3);
    assertEquals(plane.tests().get(PlaneModel.SINGLE).f(), test.f(), 1e-4);
  }

  @Test
  void weakHeightsAreNoOutliers() {
    MadeUp network = new MadeUp(3, 60, 0, 0.2, 0);
    network.target.set(7, network.truth(network.source.get(7)));
    network.spoil(7, new Vector3(0, 0, 0.62));
    ScaleTest.Result result = network.test();
    assertFalse(result.diagnostics().outliers().isEmpty());
    assertEquals(List.of(), confirm(result).outliers());
  }

  @Test
  void aBlunderHiddenByDistortionIsFoundAndLeftOut() {
    MadeUp network = new MadeUp(4, 120, 0.5, NOISE, 0);
    int point = 0;
    Vector3 centre = network.test().fit(Model.SINGLE).centroid();
    for (int i = 0; i < 120; i++) {
      double own = network.source.get(i).minus(centre).norm();
      point = own < network.source.get(point).minus(centre).norm() ? i : point;
    }
    network.spoil(point, new Vector3(0.6, 0, 0));
    ScaleTest.Result result = network.test();
    assertEquals(List.of(), result.diagnostics().outliers());
    Confirmation<ModelKind> confirmation = confirm(result);
    assertEquals(List.of(point), confirmation.outliers().stream().map(Outlier::point).toList());
    assertEquals(0.6, confirmation.outliers().get(0).misfit(), 0.12);
    assertEquals(119, confirmation.pointCount());
  }

  @Test
  void aLargeBlunderStaysOutOfTheSurface() {
    for (int seed = 0; seed < 20; seed++) {
      MadeUp network = new MadeUp(seed, 40, 0.3, NOISE, 0);
      network.spoil(0, seed % 2 == 0 ? new Vector3(6, 0, 0) : new Vector3(0, 0, 6));
      List<Outlier> found = confirm(network.test()).outliers();
      assertEquals(List.of(0), found.stream().map(Outlier::point).toList(), "seed " + seed);
    }
  }

  @Test
  void aGrossErrorChangesNothingButItsOwnPoint() {
    MadeUp network = new MadeUp(5, 30, 0.1, NOISE, 0);
    double without = p(confirm(PAPER.run(network.points().withRole(3, Role.EXCLUDED))));
    network.spoil(3, new Vector3(500, 0, 0));
    for (ScaleTest test :
        List.of(PAPER, PAPER.withRobust(true), PAPER.withRotation(Rotation.EXACT))) {
      assertEquals(without, p(confirm(test.run(network.points()))), 1e-3);
    }
  }

  @Test
  void aLargeRotationOfTheSourceChangesNoTestOfOneScale() {
    MadeUp network = new MadeUp(6, 30, 0.1, NOISE, 0);
    ScaleTest local = PAPER.withAxes(Axes.LOCAL);
    double small = p(confirm(local.run(network.points())));
    Matrix3 turn = new Matrix3(0.6, 0.8, 0, -0.8, 0.6, 0, 0, 0, 1);
    network.source.replaceAll(turn::times);
    assertEquals(small, p(confirm(local.withRotation(Rotation.EXACT).run(network.points()))), 1e-3);
  }

  @Test
  void sigmasWeightThePoints() {
    MadeUp network = new MadeUp(7, 40, 0, NOISE, 0);
    double[] covariances = new double[6 * 40];
    for (int i = 0; i < 40; i++) {
      double sigma = i % 2 == 0 ? NOISE : 1;
      if (i % 2 == 1) {
        var r = network.random;
        network.spoil(i, new Vector3(r.nextGaussian(), r.nextGaussian(), r.nextGaussian()));
      }
      covariances[6 * i] = covariances[6 * i + 3] = covariances[6 * i + 5] = sigma * sigma;
    }
    ScaleTest.Result result = PAPER.run(network.points().withCovariances(null, covariances));
    double detectable = confirm(result).contrast(1, -1, 0).detectable();
    assertEquals(1, detectable / result.diagnostics().power().xy(), 0.35);
  }

  @Test
  void covariancesBetweenPointsAreUsed() {
    MadeUp network = new MadeUp(8, 12, 0, NOISE, 0);
    // Each point is measured twice with nearly the same error, which adds next to nothing.
    double[][] c = network.test().fit(Model.THREE).covariance();
    double alone = Math.sqrt(c[6][6] + c[7][7] - 2 * c[6][7]);
    for (int i = 0; i < 12; i++) {
      var r = network.random;
      network.source.add(network.source.get(i));
      network.target.add(network.target.get(i));
      Vector3 jitter = new Vector3(r.nextGaussian(), r.nextGaussian(), r.nextGaussian());
      network.spoil(12 + i, jitter.times(NOISE * Math.sqrt(0.02)));
    }
    Links twins = (a, b, turn) -> Matrix3.IDENTITY.times(a % 12 == b % 12 ? 0.99 : 0);
    Confirmation<ModelKind> linked = Confirmations.of(network.test(), null, twins, () -> {});
    assertEquals(1, linked.contrast(1, -1, 0).deviation() / alone, 0.2);
    assertTrue(linked.tests().get(Model.SINGLE).df() > 20, linked.tests().toString());
  }

  @Test
  void checkPointsStayOutAndJudgeTheSurface() {
    MadeUp network = new MadeUp(9, 160, 0.3, NOISE, 0);
    Role[] roles = new Role[160];
    Arrays.setAll(roles, i -> i % 4 == 0 ? Role.CHECK : Role.CONTROL);
    ScaleTest.Result result = PAPER.run(network.points().withRoles(roles));
    Confirmation<ModelKind> confirmation = confirm(result);
    assertEquals(120, confirmation.pointCount());
    assertTrue(confirmation.check().rms() < result.fit(Model.THREE).rmsCheck() / 3);
  }

  @Test
  void pointsWithoutHeightsCountHorizontally() {
    MadeUp network = new MadeUp(10, 60, 0.2, NOISE, 0);
    BitSet unknown = new BitSet();
    unknown.set(10, 60);
    CommonPoints before = network.points().withoutHeights(unknown);
    for (int i = 10; i < 60; i++) {
      network.spoil(i, new Vector3(0, 0, 30));
    }
    Confirmation<ModelKind> after = confirm(PAPER.run(network.points().withoutHeights(unknown)));
    assertEquals(confirm(PAPER.run(before)).leaveOneOut().rms(), after.leaveOneOut().rms(), 2e-3);
    assertTrue(after.helps(Component.HORIZONTAL));
  }

  @Test
  void thePlaneIsConfirmedAtAnyRotation() {
    CommonPoints points = onAPlane(new MadeUp(11, 60, 0.2, NOISE, 0));
    PlaneTest test = PlaneTest.atLevel(0.1);
    TestResult result = test.run(points);
    Confirmation<ModelKind> confirmation =
        Confirmations.of(result, test.heights(points), null, () -> {});
    assertNotEquals(PlaneModel.SINGLE, result.verdict().orElseThrow());
    assertEquals(PlaneModel.SINGLE, confirmation.selected());
    assertTrue(confirmation.helps(Component.HORIZONTAL) && confirmation.helps(Component.VERTICAL));
    assertEquals(
        0, confirmation.surface().apply(points.source(0)).minus(points.target(0)).norm(), 0.08);
  }

  @Test
  void chowTellsAStepFromDistortion() {
    int ordinary = 0;
    int smooth = 0;
    int stepped = 0;
    for (int seed = 0; seed < 30; seed++) {
      MadeUp network = new MadeUp(seed, 50, 0.1, NOISE, 0);
      ScaleTest.Result result = network.test();
      double middle = result.fit(Model.SINGLE).centroid().z();
      int[] regionOf = new int[50];
      Arrays.setAll(regionOf, i -> network.source.get(i).z() > middle ? 1 : 0);
      int[] south = IntStream.range(0, 50).filter(i -> regionOf[i] == 0).toArray();
      int[] north = IntStream.range(0, 50).filter(i -> regionOf[i] == 1).toArray();
      List<int[]> regions = List.of(south, north);
      ordinary += result.regions(regionOf, 2).chow(Model.SINGLE).orElseThrow().rejected() ? 1 : 0;
      smooth += confirm(result).chow(Model.SINGLE, regions).orElseThrow().rejected() ? 1 : 0;
      IntStream.of(north).forEach(i -> network.spoil(i, new Vector3(0.4, 0, 0)));
      stepped +=
          confirm(network.test()).chow(Model.SINGLE, regions).orElseThrow().rejected() ? 1 : 0;
    }
    assertTrue(
        ordinary > 25 && smooth < 7 && stepped > 25, ordinary + ", " + smooth + ", " + stepped);
  }

  @Test
  void theFittedCurveFollowsTheResidualsCorrelation() {
    Correlogram distorted =
        confirm(new MadeUp(13, 200, 0.2, NOISE, 0).test()).correlogram(Component.HORIZONTAL);
    assertTrue(distorted.classes().get(0).found() > 0.8);
    for (Correlogram.DistanceClass each : distorted.classes().subList(0, 10)) {
      assertEquals(each.found(), each.fitted(), 0.25, each.toString());
    }
    Correlogram white =
        confirm(new MadeUp(13, 200, 0, NOISE, 0).test()).correlogram(Component.VERTICAL);
    assertEquals(0, white.classes().get(1).found(), 0.1);
  }

  @Test
  void saysWhyItCannotRun() {
    ScaleTest.Result four = new MadeUp(14, 4, 0, NOISE, 0).test();
    assertEquals(
        Unsolvable.Reason.TOO_FEW_POINTS,
        assertThrows(Unsolvable.class, () -> confirm(four)).reason());
    MadeUp exact = new MadeUp(14, 12, 0, NOISE, 0);
    exact.target.clear();
    exact.source.forEach(place -> exact.target.add(exact.truth(place)));
    exact.spoil(2, new Vector3(1, 0, 0));
    assertEquals(
        Unsolvable.Reason.EXACT_FIT,
        assertThrows(Unsolvable.class, () -> confirm(exact.test())).reason());
  }

  @Test
  void canBeCancelled() {
    ScaleTest.Result result = new MadeUp(15, 20, 0, NOISE, 0).test();
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Confirmations.of(result, null, null, cancel));
  }

  private static double p(Confirmation<ModelKind> confirmation) {
    return confirmation.tests().get(Model.SINGLE).p();
  }

  /** The network's errors on a flat site, whose target is turned by 53°. */
  private static CommonPoints onAPlane(MadeUp network) {
    Matrix3 axes = Frame.GEOCENTRIC.eastNorthUp(network.source.get(0));
    Matrix3 turn = new Matrix3(0.6, 0.8, 0, -0.8, 0.6, 0, 0, 0, 1);
    List<Vector3> source = new ArrayList<>();
    List<Vector3> target = new ArrayList<>();
    for (int i = 0; i < network.source.size(); i++) {
      Vector3 place = network.source.get(i);
      Vector3 error = network.target.get(i).minus(place.times(1 + 5e-6));
      Vector3 local = axes.times(place);
      source.add(new Vector3(local.x(), local.y(), 100));
      target.add(turn.times(source.get(i).plus(axes.times(error))));
    }
    return CommonPoints.of(source, target).withFrames(Frame.CARTESIAN, Frame.CARTESIAN);
  }
}
