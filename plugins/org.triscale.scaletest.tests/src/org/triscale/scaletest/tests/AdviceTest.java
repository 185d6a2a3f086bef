package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.triscale.workbench.tests.driver.Widgets;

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

  @Test
  void anOutlierIsExcludedByItsButton() {
    network.blunder("P9");
    openAndTest();

    view("results").click("Exclude P9");
    assertContains(verdict(), "23 control points");
  }

  @Test
  void heightsInFeetAreReadAgainByTheirButton() {
    bench.open(
        network.writeSource(folder.resolve("old.csv")),
        network.writeTargetInFeet(folder.resolve("new.geojson")));
    pressTest();
    bench.dialog().click("Run the Test");
    assertContains(verdict(), "not usable", "gross misfit");

    view("results").click("Read the heights in feet");
    assertContains(verdict(), "Two scales are needed");
  }

  @Test
  void regionsThatDifferLeadToTheirOwnParameters() {
    network.displaceWest();
    openAndTest();
    bench.open(MadeUp.writeHalves(folder.resolve("halves.geojson")));
    view("regions").click("From a Layer...");

    assertContains(
        page(), "One transformation does not serve", "West: Parameters", "East: Parameters");

    view("results").click("Show the regions");
    Widgets regions = bench.part(ID + "part.regions");
    regions.selectRow(0, 1);
    regions.click("Export...");
    String east = bench.dialog().text();
    bench.dialog().click("Close");
    regions.selectRow(0, 0);
    regions.click("Export...");
    assertContains(bench.dialog().text(), "West", "+proj=pipeline");
    assertNotEquals(east, bench.dialog().text().replace("West", "East"));
    bench.dialog().click("Close");

    regions.click("Transform...");
    assertContains(bench.dialog().text(), "Parameters of West");
  }
}
