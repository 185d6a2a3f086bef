package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.triscale.layers.support.Numbers;
import org.triscale.workbench.tests.driver.LiveWorkbench;
import org.triscale.workbench.tests.driver.Widgets;

/** The result and the deliveries are those of the points as they are now. */
class CurrentInputTest extends ToolCase {
  private Path file() {
    return folder.resolve("net.csv");
  }

  private void removeFromFile(String point) throws IOException {
    Files.writeString(
        file(), Files.readString(file()).replaceFirst("(?m)^" + point + ",.*\\R", ""));
  }

  @Test
  void theButtonTestsTheFileAsItIsNow() throws IOException {
    openAndTest();
    removeFromFile("P3");
    pressTest();
    assertContains(verdict(), "23 control points");
    assertContains(bench.part(WORKBENCH + "part.map").text(), "Removed: P3.");
  }

  @Test
  void aDeliveryIsOfTheFileAsItIsNow() throws IOException {
    openAndTest();
    removeFromFile("P3");
    bench.press(ID + "toolbar.report");
    bench.dialog().click("Write");
    assertContains(Files.readString(folder.resolve("net-report.html")), "23 control points");
  }

  @Test
  void nothingIsWrittenIfTheFileChangesWhileTheDialogIsOpen() throws IOException {
    openAndTest();
    bench.press(ID + "toolbar.report");
    Widgets dialog = bench.dialog();
    removeFromFile("P3");
    dialog.click("Write");
    assertContains(bench.dialog().text(), "Nothing was written");
    assertFalse(Files.exists(folder.resolve("net-report.html")));
    assertContains(verdict(), "23 control points");
  }

  @Test
  void aJobFromPastedPointsAloneIsSavedWhole() throws IOException {
    bench.copy(Files.readString(network.writeBoth(file())).replace(',', '\t'));
    Files.delete(file());
    bench.press(WORKBENCH + "menu.layer.pasteLayer");
    bench.dialog().click("OK");
    pressTest();
    String verdict = verdict();
    assertContains(verdict, "24 control points");

    Path project = folder.resolve("job.triscale");
    bench.saveAs(project);
    Path copy = bench.call(workspace::layers).get(0).data().file();
    LiveWorkbench.fresh();
    Files.delete(copy);
    bench.open(project);
    assertEquals(verdict, verdict());
  }

  @Test
  void aCorrectionReachesTheTestAndTheTransformedFile() throws IOException {
    openAndTest();
    bench.press(WORKBENCH + "toolbar.attributes");
    Widgets table = bench.part(WORKBENCH + "part.attributes");
    List<String> first = table.rows(0).get(0);
    double[] before = transformFirstPoint("before.csv");

    table.selectRow(0, 0);
    table.chooseFromMenu(table.all(Table.class).get(0), "Correct Point...");
    bench.dialog().type("X", Numbers.fixed(Double.parseDouble(first.get(1)) + 100, 4));
    bench.dialog().click("OK");
    assertContains(point("P1").get(8), "outlier");
    map.key('x');
    assertEquals(before[0] + 100, transformFirstPoint("after.csv")[0], 0.05);
  }

  private double[] transformFirstPoint(String name) throws IOException {
    bench.press(ID + "toolbar.apply");
    Text output =
        bench.dialog().all(Text.class).stream()
            .filter(field -> bench.call(field::getText).endsWith(".csv"))
            .findFirst()
            .orElseThrow();
    bench.run(() -> output.setText(folder.resolve(name).toString()));
    bench.dialog().click("Write");
    bench.dialog().click("Close");
    return Stream.of(Files.readAllLines(folder.resolve(name)).get(1).split(","))
        .skip(1)
        .limit(3)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
