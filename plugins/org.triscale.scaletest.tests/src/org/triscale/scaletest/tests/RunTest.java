package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.engine.Axes;
import org.triscale.engine.Rotation;
import org.triscale.layers.ReadOptions;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.tests.driver.Widgets;

/** Running the test from the toolbar. */
class RunTest extends ToolCase {
  @Test
  void onePressGivesTheVerdictAndTheVectors() {
    openAndTest();

    assertFalse(bench.hasDialog());
    assertContains(verdict(), "verdict yz", "24 control points");
    assertEquals(24, drawn(Overlays.Kind.RESIDUALS).size());
    assertContains(page(), "\nyz\tY = Z\t", "90% intervals", "Leave-one-out", "Coordinate Frame");
  }

  @Test
  void theButtonHasALabelAnIconAndAShortcut() {
    ToolItem button =
        bench.call(
            () -> (ToolItem) bench.element(ID + "toolbar.run", MUIElement.class).getWidget());

    assertEquals("Scale parameter test", bench.call(button::getText));
    assertTrue(bench.call(() -> button.getImage() != null));
    assertContains(bench.call(button::getToolTipText), "selected points", "+T");
  }

  @Test
  void takesThePointsSelectedByBoxAndClick() {
    bench.open(network.writeBoth(folder.resolve("net.csv")));
    bench.press(WORKBENCH + "toolbar.box");
    int between = (map.at("P3").x + map.at("P4").x) / 2;
    map.drag(SWT.NONE, new Point(1, 1), new Point(between, map.view().height() - 1));
    map.click(map.at("P24"), SWT.SHIFT);
    pressTest();

    assertContains(verdict(), "(verdict ", "13 control points");
    assertEquals("control", vector("P24", "role"));
    assertEquals("excluded", vector("P23", "role"));
  }

  @Test
  void aRefusalShowsItsCureAndNothingOfTheLastResult() {
    openAndTest();
    map.click(map.at("P8"), SWT.NONE);
    map.click(map.at("P9"), SWT.SHIFT);
    pressTest();
    assertContains(verdict(), "No result", "at least 4 control points");
    assertEquals(List.of(), bench.overlays());
    assertEquals("", point("P8").get(2));
    assertContains(page(), "only the points that were selected");
    assertFalse(page().contains("F tests"));
    assertFalse(bench.isEnabled(ID + "toolbar.report"));

    view("results").click("Use All Points");
    assertContains(verdict(), "verdict yz", "24 control points");
  }

  @Test
  void oneSelectedPointLeavesTheResultAsItIs() {
    openAndTest();
    String before = verdict();
    map.click(map.at("P8"), SWT.NONE);
    pressTest();
    assertEquals(before, verdict());
    assertEquals(24, drawn(Overlays.Kind.RESIDUALS).size());
  }

  @Test
  void withOneSideOnlyItSaysWhatToOpen() {
    bench.open(network.writeSource(folder.resolve("old.csv")));
    pressTest();

    assertContains(bench.dialog().text(), "two datums");
  }

  @Test
  void separateLayersAreAskedForOnceWithTheirNameField() {
    Path target = network.writeTarget(folder.resolve("new.csv"));
    bench.open(target, network.rename("P1", "other").writeSource(folder.resolve("old.csv")));
    pressTest();
    Widgets dialog = bench.dialog();
    assertContains(dialog.text(), "Source layer\nold.csv", "Target layer\nnew.csv", "23 names");
    dialog.choose("Name field", "number");
    assertContains(dialog.text(), "24 names");
    dialog.click("Run the Test");
    assertContains(verdict(), "verdict yz", "24 control points");

    pressTest();
    assertFalse(bench.hasDialog());
  }

  @Test
  void anotherModelOrExaggerationRedrawsTheVectors() {
    openAndTest();
    assertTrue(Math.abs((Double) vector("P1", "d_east")) < 0.05);

    view("results").choose("Model", "single: one scale");
    assertContains(verdict(), "verdict yz", "model in use is single");
    assertTrue(Math.abs((Double) vector("P1", "d_north")) > 0.1);

    Combo factor = view("results").find(Combo.class, "Vectors ×");
    bench.run(
        () -> {
          factor.setText("12,500");
          factor.notifyListeners(SWT.DefaultSelection, new Event());
        });
    assertEquals(12500.0, vector("P1", "exaggeration"));
  }

  @Test
  void eachOptionRerunsTheTest() {
    network.blunder("P9");
    openAndTest();
    enterOption("Significance α", "0,01");
    enterOption("Significance α", "5");
    assertContains(verdict(), "α = 0.01");
    assertContains(view("options").text(), "Significance α\n0.01");

    view("options").choose("Weights", "Sigmas below");
    enterOption("Vertical σ, m", "0.03");
    view("options").choose("Scale axes", "East, north, up");
    view("options").choose("Rotation", "Exact, any size");
    Options.Sigma sigma = new Options.Sigma(0.02, 0.03);
    assertEquals(
        Options.DEFAULT
            .withAlpha(0.01)
            .withSigma(sigma)
            .withAxes(Axes.LOCAL)
            .withRotation(Rotation.EXACT),
        bench.call(() -> Job.fromJson(workspace.state(Job.TOOL))).setup().options());
    assertContains(page(), "0.03 m vertically", "east = north");

    bench.undo();
    bench.undo();
    view("options").click("Robust fit (IGG III)");
    assertContains(point("P9").get(8), "weight 0.00");
  }

  @Test
  void aMissingHeightIsRefusedUntilTheOptionSaysWhatToDo() {
    Path source = network.writeSource(folder.resolve("old.csv"));
    bench.open(source, network.writeTargetLackingAHeight(folder.resolve("new.geojson")));
    pressTest();
    bench.dialog().click("Run the Test");
    assertContains(verdict(), "No result", "P1");

    view("options").choose("Missing heights", "Skip the point");
    assertContains(verdict(), "verdict yz", "23 control points");
  }

  @Test
  void theEpochIsOneUndoStepForBothLayersAndMustBeTheSame() {
    bench.open(
        network.writeSource(folder.resolve("old.csv")),
        network.writeTarget(folder.resolve("new.csv")));
    pressTest();
    bench.dialog().click("Run the Test");
    enterOption("Epoch", "2010.5");
    assertEquals(List.of(2010.5, 2010.5), epochs());
    assertContains(view("options").text(), "Epoch\n2010.5");

    bench.undo();
    assertEquals(Arrays.asList(null, null), epochs());

    List<MapLayer> layers = bench.call(workspace::layers);
    Map<String, ReadOptions> apart =
        Map.of(
            layers.get(0).id(), ReadOptions.NONE.withEpoch(2000.0),
            layers.get(1).id(), ReadOptions.NONE.withEpoch(2005.0));
    bench.run(() -> workspace.readAgain(apart, "Epochs"));
    assertContains(verdict(), "No result", "plate motion");
    enterOption("Epoch", "2000");
    assertContains(verdict(), "verdict yz");
  }

  private List<Double> epochs() {
    return bench.call(workspace::layers).stream().map(l -> l.data().options().epoch()).toList();
  }
}
