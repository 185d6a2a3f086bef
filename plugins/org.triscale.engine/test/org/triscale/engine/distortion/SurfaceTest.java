package org.triscale.engine.distortion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Vector3;

class SurfaceTest {
  private static final double SIGNAL = 0.3;

  /** The three sizes are solved whole, by neighbourhoods, and by the means of cells. */
  @ParameterizedTest
  @CsvSource({"120, 0.04", "800, 0.016", "8000, 0.008"})
  void followsTheDistortionAndKnowsHowWell(int count, double bound) {
    MadeUp network = new MadeUp(count, count, SIGNAL, MadeUp.NOISE, 0);
    Confirmation<ModelKind> confirmation = MadeUp.confirm(network.test());
    Surface surface = confirmation.surface();
    double missed = 0;
    double stated = 0;
    double misstated = 0;
    int places = 400;
    for (int i = 0; i < places; i++) {
      Vector3 place = network.place();
      Vector3 moved = surface.apply(place);
      missed += Math.pow(moved.minus(network.truth(place)).norm(), 2) / places;
      stated += Math.pow(surface.deviations(place).norm(), 2) / places;
      double full = Math.sqrt(surface.variances(place)[0]);
      double share = surface.deviations(place).x() / full - 1;
      misstated += share * share / places;
      // Where two neighbourhoods meet, the full value itself can step by a fifth within a cell.
      assertEquals(0, share, 0.12);
      assertEquals(0, surface.invert(moved).minus(place).norm(), 1e-6);
    }
    String figures = Math.sqrt(missed) + " m, stated as " + Math.sqrt(stated);
    assertTrue(Math.sqrt(missed) < bound, figures);
    assertEquals(0, Math.log(Math.sqrt(stated / missed)), Math.log(1.5), figures);
    assertEquals(0, Math.sqrt(misstated), 0.015);
    double expected = Math.sqrt(missed + 3 * MadeUp.NOISE * MadeUp.NOISE);
    assertEquals(1, confirmation.leaveOneOut().rms() / expected, 0.2);
    assertEquals(1, confirmation.errors(Component.VERTICAL).orElseThrow().noise() / 0.02, 0.25);
    assertTrue(confirmation.helps());
  }

  @Test
  void deviationsFollowTheHeightFarAboveTheGround() {
    MadeUp network = new MadeUp(2, 40, SIGNAL, MadeUp.NOISE, 0);
    Surface surface = MadeUp.confirm(network.test()).surface();
    Vector3 ground = network.place();
    Vector3 high = ground.times(1.05);
    assertTrue(surface.variances(high)[2] > 2 * surface.variances(ground)[2]);
    assertEquals(1, surface.deviations(high).z() / Math.sqrt(surface.variances(high)[2]), 0.04);
  }

  @Test
  void hasNoStepsBetweenNeighbourhoods() {
    MadeUp network = new MadeUp(2, 600, SIGNAL, MadeUp.NOISE, 0);
    Surface surface = MadeUp.confirm(network.test()).surface();
    Vector3 from = network.place();
    Vector3 along = network.place().minus(from);
    int steps = 20_000;
    Vector3 last = surface.correctionAt(from);
    for (int step = 1; step <= steps; step++) {
      Vector3 next = surface.correctionAt(from.plus(along.times(step / (double) steps)));
      assertEquals(0, next.minus(last).norm() / (along.norm() / steps), 2e-5, "slope");
      last = next;
    }
  }

  @Test
  void isRebuiltFromItsParts() {
    MadeUp network = new MadeUp(3, 60, SIGNAL, MadeUp.NOISE, 0);
    Surface surface = MadeUp.confirm(network.test()).surface();
    Surface copy =
        new Surface(
            surface.frame(),
            surface.trend(),
            surface.part(Component.HORIZONTAL),
            surface.part(Component.VERTICAL));
    Vector3 place = network.place();
    assertEquals(surface.apply(place), copy.apply(place));
    assertEquals(surface.deviations(place), copy.deviations(place));
  }

  @Test
  void noiseGivesNoSurfaceAndTheOrdinaryPrecision() {
    MadeUp network = new MadeUp(4, 3000, 0, MadeUp.NOISE, 0);
    var result = network.test();
    Confirmation<ModelKind> confirmation = MadeUp.confirm(result);
    assertFalse(confirmation.helps());
    Surface surface = confirmation.surface();
    Surface.Part none = new Surface.Part(new Covariance(Shape.WHITE, 1, 0, 0), List.of());
    Surface trend = new Surface(surface.frame(), surface.trend(), none, none);
    Vector3 place = network.place();
    var ordinary = result.fit(confirmation.selected());
    double deviation = Math.sqrt(ordinary.transformationCovariance().at(place).trace());
    assertEquals(
        0, surface.apply(place).minus(ordinary.transformation().apply(place)).norm(), 3e-3);
    assertEquals(1, trend.deviations(place).norm() / deviation, 0.3);
  }

  @Test
  void leavingOutAgreesWithTheOrdinaryFit() {
    var result = new MadeUp(5, 12, SIGNAL, MadeUp.NOISE, 0).test();
    Confirmation<ModelKind> confirmation = MadeUp.confirm(result);
    assertEquals(
        result.fit(confirmation.selected()).rmsLeaveOneOut(),
        confirmation.leaveOneOutWithoutSurface().rms(),
        1e-6);
  }
}
