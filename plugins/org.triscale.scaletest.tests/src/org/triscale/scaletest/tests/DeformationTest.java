package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Job;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.support.Progress;
import org.triscale.map.view.Position;
import org.triscale.workbench.tests.driver.Widgets;

/** Checking regional deformation, and keeping the work. */
class DeformationTest extends ToolCase {
  @Test
  void everyOverlayCanBeSwitched() {
    network.distort();
    openAndTest();
    takeHalves();
    for (Overlays.Kind kind : Overlays.Kind.values()) {
      boolean on = Overlays.STANDARD.contains(kind);
      assertEquals(on, !drawn(kind).isEmpty(), kind.id());
      switchOverlay(kind);
      assertEquals(on, drawn(kind).isEmpty(), kind.id());
    }
  }

  @Test
  void anOverlayThatColoursTheNetworkReplacesTheLastOne() {
    network.distort();
    openAndTest();
    switchOverlay(Overlays.Kind.DILATATION);
    switchOverlay(Overlays.Kind.SURFACE);
    assertEquals(List.of(), drawn(Overlays.Kind.DILATATION));
    assertFalse(drawn(Overlays.Kind.SURFACE).isEmpty());
    assertFalse(drawn(Overlays.Kind.RESIDUALS).isEmpty());

    bench.undo();
    assertFalse(drawn(Overlays.Kind.DILATATION).isEmpty());
    assertEquals(List.of(), drawn(Overlays.Kind.SURFACE));
  }

  @Test
  void strainFollowsTheModelInUse() {
    openAndTest();
    switchOverlay(Overlays.Kind.SHEAR);
    assertTrue(medianShear() < 0.1);

    view("results").choose("Model", "single: one scale");
    // X is nearly horizontal here, so most of its 3 ppm is left as shear.
    assertEquals(2.7, medianShear(), 0.4);
  }

  private double medianShear() {
    double[] shear =
        drawn(Overlays.Kind.SHEAR).stream()
            .map(triangle -> triangle.getAttribute("max_shear_ppm"))
            .filter(Objects::nonNull)
            .mapToDouble(value -> (Double) value)
            .sorted()
            .toArray();
    return shear[shear.length / 2];
  }

  @Test
  void aRegionIsDrawnRenamedAndRemoved() {
    openAndTest();
    bench.press(ID + "toolbar.drawRegion");
    for (double[] corner : new double[][] {{89, 23}, {104, 23}, {104, 42}, {89, 42}}) {
      Position at = map.view().toScreen(corner[0], corner[1]);
      map.click(new Point((int) at.x(), (int) at.y()), SWT.NONE);
    }
    map.key(SWT.CR);
    Widgets regions = view("regions");
    assertEquals(List.of("Region 1", "12"), regions.rows(0).get(0).subList(0, 2));

    regions.selectRow(0, 0);
    regions.click("Rename...");
    bench.dialog().type("Name", "=Plateau");
    bench.dialog().click("Rename");
    assertContains(page(), "\n'=Plateau\t12\t");

    view("regions").click("Remove");
    assertEquals(List.of(), drawn(Overlays.Kind.REGIONS));
    bench.undo();
    assertEquals("=Plateau", regions.rows(0).get(0).get(0));
  }

  private void takeHalves() {
    bench.open(MadeUp.writeHalves(folder.resolve("halves.geojson")));
    bench.press(ID + "menu.takeRegions");
  }

  @Test
  void aSavedProjectGivesTheSameNumbersInTheWindowAndWithoutIt() {
    openAndTest();
    takeHalves();
    map.click(map.at("P2"), SWT.NONE);
    map.key('k');
    enterOption("Significance α", "0.05");
    view("results").choose("Model", "three: three scales");
    switchOverlay(Overlays.Kind.DILATATION);
    String page = page();
    assertContains(page, "\nWest\t11\t", "\nEast\t12\t", "Chow");
    Object residual = vector("P2", "d_up");
    Path file = folder.resolve("job.triscale");
    bench.saveAs(file);
    bench.press(WORKBENCH + "menu.file.new");
    assertEquals(List.of(), bench.overlays());

    bench.open(file);
    assertEquals(page, page());
    assertFalse(drawn(Overlays.Kind.DILATATION).isEmpty());

    Project project = ProjectFile.read(file);
    Job job = Job.of(project, file);
    Analysis alone = Analysis.run(job.read(project), job.setup(), Progress.NONE);
    assertEquals(verdict(), alone.verdict().toString());
    assertEquals(residual, alone.fit().residualEnu(1).z());
  }
}
