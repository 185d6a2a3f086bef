package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.triscale.workbench.tests.driver.Widgets;

/** Choosing control points on the map and in the table. */
class ControlPointsTest extends ToolCase {
  @Test
  void aBlunderIsFoundInTheTableAndExcludedByKeyThenUndone() {
    network.blunder("P9");
    openAndTest();
    Widgets points = view("points");
    Table table = points.all(Table.class).get(0);
    bench.run(() -> table.getColumn(5).notifyListeners(SWT.Selection, new Event()));
    assertEquals("P9", points.rows(0).get(0).get(0));
    assertEquals("outlier", point("P9").get(8));
    assertContains(map.hover(map.at("P9")), "Outlier", point("P9").get(5));

    points.selectRow(0, 0);
    Event key = new Event();
    key.character = 'x';
    bench.run(() -> table.notifyListeners(SWT.KeyDown, key));
    assertContains(verdict(), "verdict yz", "23 control points");
    assertEquals("excluded", vector("P9", "role"));

    bench.undo();
    assertContains(verdict(), "24 control points");
    assertEquals(true, vector("P9", "outlier"));
    bench.redo();
    assertEquals("excluded", point("P9").get(1));

    bench.undo();
    bench.press(WORKBENCH + "toolbar.selectNone");
    bench.press(ID + "menu.outliers");
    map.key('k');
    assertEquals("check", point("P9").get(1));
  }

  @Test
  void rolesAreSetByKeyMenuAndToolbarAndTheTableFollowsTheMap() {
    openAndTest();
    map.click(map.at("P2"), SWT.NONE);
    map.key('k');
    map.chooseFromMenu(map.at("P15"), "Exclude Points");
    map.click(map.at("P20"), SWT.NONE);
    bench.press(ID + "toolbar.check");

    assertContains(page(), "21 control, 2 check, 1 excluded");
    Table table = view("points").all(Table.class).get(0);
    assertEquals("P20", bench.call(() -> table.getSelection()[0].getText()));

    view("points").selectRow(0, 1);
    map.key('c');
    assertEquals("control", vector("P2", "role"));
  }

  @Test
  void aRoleGivenBeforeAnyRunStartsTheTestAndUndoEndsIt() {
    bench.open(network.writeBoth(folder.resolve("net.csv")));
    map.click(map.at("P2"), SWT.NONE);
    map.key('k');
    assertContains(verdict(), "23 control points");

    bench.undo();
    assertContains(verdict(), "Press");
    assertEquals(List.of(), bench.overlays());
    assertEquals(List.of(), points());
  }

  @Test
  void twoPointsWithDifferentNamesArePairedByClickingThem() {
    Path source = network.writeSource(folder.resolve("old.csv"));
    bench.open(source, network.rename("P8", "=1+1").writeTarget(folder.resolve("new.csv")));
    pressTest();
    bench.dialog().click("Run the Test");
    assertEquals("unmatched", point("P8").get(1));
    Widgets points = view("points");
    points.chooseFromMenu(points.all(Table.class).get(0), "Copy Table");
    assertContains(clipboard(), "\n'=1+1\tunmatched\t");

    bench.press(ID + "toolbar.pair");
    map.click(map.at("P8"), SWT.NONE);
    assertContains(map.banner(), "new.csv");
    map.click(map.at("=1+1"), SWT.NONE);
    assertContains(verdict(), "24 control points");
    assertEquals("paired with =1+1", point("P8").get(8));
    bench.press(WORKBENCH + "toolbar.pan");

    map.click(map.at("P8"), SWT.NONE);
    bench.press(ID + "menu.unpair");
    assertContains(verdict(), "23 control points");
  }
}
