package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.tests.driver.Widgets;

class SelectionTest extends WorkbenchCase {
  @BeforeEach
  void openGrid() throws IOException {
    bench.open(grid("grid.csv"));
  }

  private Point near(String name, int right, int down) {
    Point at = map.at(name);
    return new Point(at.x + right, at.y + down);
  }

  @Test
  void clicksReplaceAddAndRemove() {
    map.click(near("A1", 3, 3), SWT.NONE);
    map.click(map.at("B2"), SWT.NONE);
    assertEquals(List.of("B2"), selected());
    map.click(map.at("C3"), SWT.SHIFT);
    assertEquals(List.of("B2", "C3"), selected());
    assertTrue(bench.window().text().contains("Selected points: 2"));
    map.click(map.at("B2"), SWT.MOD1);
    assertEquals(List.of("C3"), selected());
    map.click(near("B2", 40, 40), SWT.NONE);
    assertEquals(List.of(), selected());
  }

  @Test
  void boxesSelectAndUndoRestores() {
    bench.press(ID + "toolbar.box");
    map.drag(SWT.NONE, near("A1", -15, 15), near("B2", 15, -15));
    assertEquals(List.of("A1", "A2", "B1", "B2"), selected());
    map.drag(SWT.MOD1, near("B3", 15, -15), near("B1", -15, 15));
    assertEquals(List.of("A1", "A2"), selected());
    bench.undo();
    assertEquals(List.of("A1", "A2", "B1", "B2"), selected());
    bench.redo();
    bench.press(ID + "menu.edit.invert");
    assertEquals(List.of("A3", "B1", "B2", "B3", "C1", "C2", "C3"), selected());
  }

  @Test
  void aLassoTakesOnlyWhatItEncloses() {
    bench.press(ID + "toolbar.lasso");
    map.drag(SWT.NONE, near("A1", -15, 15), near("A3", 45, 15), near("C1", -15, -45));
    assertEquals(List.of("A1", "A2", "A3", "B1", "B2", "C1"), selected());
  }

  @Test
  void aPlainDragPansAndShiftMakesItABox() {
    Point moved = near("B2", 30, -10);
    map.drag(SWT.NONE, map.at("B2"), moved);
    assertEquals(moved, map.at("B2"));
    assertEquals(List.of(), selected());
    map.drag(SWT.SHIFT, near("B1", -15, 15), near("B2", 15, -15));
    assertEquals(List.of("B1", "B2"), selected());
  }

  @Test
  void theWheelZoomsAboutThePointer() {
    Viewport whole = map.view();
    Position place = whole.toWorld(200, 150);
    map.wheel(new Point(200, 150), 3);
    assertTrue(map.view().resolution() < whole.resolution() / 2);
    assertEquals(200, map.view().toScreen(place.x(), place.y()).x(), 0.01);
    assertEquals(150, map.view().toScreen(place.x(), place.y()).y(), 0.01);
    bench.press(ID + "toolbar.zoomLayer");
    assertEquals(whole, map.view());
  }

  @Test
  void hoveringNamesThePointAndThePlace() {
    assertTrue(
        map.hover(map.at("B2")).startsWith("B2  (grid.csv)\nX -1961"), map.hover(map.at("B2")));
    assertTrue(bench.window().text().matches("(?s).*(110\\.99|111\\.00)\\d+° E.*"));
    assertEquals("", map.hover(near("B2", 40, 40)));
  }

  @Test
  void aStationIsSelectedInEachVisibleLayer() throws IOException {
    bench.open(grid("other.csv"));
    map.click(map.at("A1"), SWT.NONE);
    assertEquals(2, bench.call(workspace::selection).layers().size());
    layerList().switchRow(0, 1);
    map.click(map.at("A2"), SWT.NONE);
    assertEquals(Set.of(layers().get(0).id()), bench.call(workspace::selection).layers());
  }

  @Test
  void expressionsSelectAndSayWhatIsWrong() {
    bench.press(ID + "toolbar.selectBy");
    Widgets dialog = bench.dialog();
    dialog.type("Condition:", "name LIKE 'C%'");
    dialog.click("Select");
    assertEquals(List.of("C1", "C2", "C3"), selected());
    dialog.type("Condition:", "order > 10");
    dialog.click("Remove");
    assertEquals(List.of("C1"), selected());
    dialog.type("Condition:", "colour = 'red'");
    dialog.click("Select");
    assertTrue(dialog.text().contains("no field \"colour\""), dialog.text());
    assertEquals(List.of("C1"), selected());
    dialog.click("Close");
  }
}
