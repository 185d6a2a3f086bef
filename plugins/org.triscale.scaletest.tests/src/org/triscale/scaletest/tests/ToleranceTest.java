package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.triscale.analysis.overlay.Overlays;

class ToleranceTest extends ToolCase {
  private Object onMap(String name) {
    return drawn(Overlays.Kind.POINTS).stream()
        .filter(feature -> name.equals(feature.getAttribute("id")))
        .findFirst()
        .orElseThrow()
        .getAttribute("tolerance");
  }

  @Test
  void theFieldsMarkEachPointInTheTableOnTheMapAndOnThePage() {
    network.blunder("P9");
    openAndTest();
    enterOption("Tolerance H, m", "0.2");
    enterOption("Tolerance V, m", "0.9");

    assertEquals("failed: H", point("P9").get(6));
    assertEquals("passed", point("P1").get(6));
    assertEquals("failed", onMap("P9"));
    assertEquals("passed", onMap("P1"));
    assertContains(
        page(), "0.2 m horizontally and 0.9 m vertically are exceeded at 1 of the 24", "Control V");

    enterOption("Tolerance H, m", "");
    assertFalse(point("P1").contains("passed"));
  }
}
