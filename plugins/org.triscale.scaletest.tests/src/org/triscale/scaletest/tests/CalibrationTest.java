package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Numbers;
import org.triscale.workbench.tests.driver.Widgets;

/** A site calibration in the window, from two files to transformed points. */
class CalibrationTest extends ToolCase {
  private static final int POINTS = 10;

  /**
   * The site grid has x north, is turned by 90° and lies 12 m higher. Three points are not
   * levelled.
   */
  @BeforeEach
  void openTwoFiles() throws IOException {
    Random random = new Random(7);
    StringBuilder site = new StringBuilder("name,x,y,h\n");
    StringBuilder survey = new StringBuilder("name,east,north,height\n");
    for (int i = 0; i < POINTS; i++) {
      double east = 3000 * random.nextDouble();
      double north = 2000 * random.nextDouble();
      double height = i == 2 ? 43.5 : 42 + 0.002 * random.nextGaussian();
      site.append(
          String.format(
              Locale.ROOT,
              "K%d,%.4f,%.4f,%s%n",
              i,
              north,
              east,
              i < 7 ? Numbers.fixed(height, 4) : ""));
      survey.append(
          String.format(
              Locale.ROOT,
              "K%d,%.4f,%.4f,30%n",
              i,
              9000 + 1.0001 * north + 0.003 * random.nextGaussian(),
              7000 - 1.0001 * east + 0.003 * random.nextGaussian()));
    }
    for (Path file :
        List.of(
            Files.writeString(folder.resolve("old-site.csv"), site),
            Files.writeString(folder.resolve("new-survey.csv"), survey))) {
      bench.open(file);
      bench.dialog().typeAtFocus("cartesian");
      bench.settle();
      bench.dialog().click("OK");
    }
    pressTest();
    bench.dialog().click("Run the Test");
    view("results").click("Fit in the plane");
    bench.settle();
  }

  @Test
  void oneButtonLeadsToTheFitAndTheLayerFollowsItsAxes() {
    assertContains(verdict(), "in the plane", "Heights");
    assertContains(page(), "old-site.csv → new-survey.csv", "Heights, by model");
    assertEquals("", point("K9").get(4));

    PointLayer site =
        bench.call(workspace::layers).stream()
            .filter(layer -> layer.name().equals("old-site.csv"))
            .map(layer -> (PointLayer) layer.data())
            .findFirst()
            .orElseThrow();
    Coordinate drawn =
        ((Geometry) drawn(Overlays.Kind.RESIDUALS).get(0).getDefaultGeometry()).getCoordinate();
    assertEquals(site.coordinates().east()[0], drawn.x, 1e-9);
  }

  @Test
  void aWrongHeightIsSetAsideAndThePointsAreTransformed() throws IOException {
    assertContains(String.join(" ", point("K2")), "height outlier");
    view("results").click("Use only the position of K2");
    assertEquals("control, position", point("K2").get(1));
    assertContains(verdict(), "a constant", "6 points");

    bench.press(ID + "toolbar.apply");
    bench.dialog().click("Write");
    bench.dialog().click("Close");
    List<String> moved = Files.readAllLines(folder.resolve("old-site-transformed.csv"));
    String[] known = Files.readAllLines(folder.resolve("new-survey.csv")).get(1).split(",", -1);
    // The output keeps the layout of the input, whose first coordinate is north.
    int[] columnOfKnown = {0, 2, 1, 3};
    for (int column = 1; column <= 3; column++) {
      assertEquals(
          Double.parseDouble(known[columnOfKnown[column]]),
          Double.parseDouble(moved.get(1).split(",", -1)[column]),
          0.01);
    }
  }

  @Test
  void aPointCanCountInHeightAlone() {
    Widgets points = view("points");
    points.selectRow(0, 1);
    points.chooseFromMenu(points.all(Table.class).get(0), "Use the Height Only");

    assertEquals("control, height", point("K1").get(1));
    assertContains(verdict(), "9 control points", "7 points");
  }
}
