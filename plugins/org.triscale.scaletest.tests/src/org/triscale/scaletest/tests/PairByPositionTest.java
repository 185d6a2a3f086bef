package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triscale.workbench.tests.driver.Widgets;

/** Two layers that call the same points by other names. */
class PairByPositionTest extends ToolCase {
  @BeforeEach
  void openLayersWithNoNameInCommon() {
    Path source = network.writeUnnumberedSource(folder.resolve("old.csv"));
    bench.open(
        source, network.displace("P9", 300).renameAll("X").writeTarget(folder.resolve("new.csv")));
    pressTest();
    bench.dialog().click("Run the Test");
  }

  @Test
  void theRefusalOffersAProposalThatTheUserReviews() {
    assertContains(verdict(), "No point is on both sides");
    assertFalse(verdict().contains("--"));
    view("results").click("Pair by position...");

    Widgets dialog = bench.dialog();
    assertContains(dialog.text(), "23 pairs", "Doubtful pairs (1)");
    List<String> first = dialog.rows(0).get(0);
    assertEquals(List.of("P9", "XP9"), first.subList(0, 2));
    assertContains(first.get(3), "further apart");
    dialog.switchRow(0, 1);
    dialog.click("Pair the Ticked Points");

    assertContains(verdict(), "verdict yz", "22 control points");
    assertContains(String.join("|", point("P2")), "paired with XP2");
    assertEquals("unmatched", point("P1").get(1));
    bench.undo();
    assertContains(verdict(), "No point is on both sides");
  }

  @Test
  void aDoubtfulPairIsMadeFromItsWarning() {
    view("options").choose("Pair points", "By position");
    assertContains(verdict(), "23 control points");

    view("results").click("Pair P9 with XP9");
    assertContains(verdict(), "24 control points");
  }

  @Test
  void thePairToolStaysOnAndTheMapStaysStill() {
    bench.press(ID + "toolbar.pair");
    Point before = map.at("P24");
    for (String name : List.of("P1", "P6", "P14", "P19", "P24")) {
      map.click(map.at(name), SWT.NONE);
      map.click(map.at("X" + name), SWT.NONE);
    }

    assertContains(verdict(), "5 control points");
    assertContains(map.banner(), "old.csv");
    assertEquals(before, map.at("P24"));
    bench.press(WORKBENCH + "toolbar.pan");
    assertEquals("", map.banner());
  }
}
