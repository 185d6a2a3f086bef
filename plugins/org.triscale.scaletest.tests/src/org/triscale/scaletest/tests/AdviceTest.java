package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

/** Advice in the window is a button, and the button leads to the right answer. */
class AdviceTest extends ToolCase {
  @Test
  void aLargeRotationOffersTheExactOne() {
    network.turn(0.2);
    openAndTest();
    assertContains(page(), "with an exact rotation before");
    assertFalse(page().contains("--"));

    view("results").click("Use an exact rotation");
    assertContains(view("options").text(), "Exact, any size");
    assertFalse(page().contains("too large for the linear model"));
  }
}
