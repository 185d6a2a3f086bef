package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.workbench.tests.driver.LiveWorkbench;
import org.triscale.workbench.tests.driver.Widgets;

/** Seeing, correcting, adding and pasting points. */
class AttributeTableTest extends WorkbenchCase {
  private static final String GRID =
      """
      name,north,east,h
      A,3455408.30,450001.32,696.07
      B,3446476.03,473168.63,54.22
      C,3466476.00,483168.60,74.20
      """;

  private Widgets table() {
    bench.press(ID + "toolbar.attributes");
    return bench.part(ID + "part.attributes");
  }

  private Widgets openGrid() throws IOException {
    bench.open(Files.writeString(folder.resolve("grid.csv"), GRID));
    bench.dialog().click("OK");
    String id = layers().get(0).id();
    bench.run(
        () ->
            workspace.readAgain(
                Map.of(id, ReadOptions.NONE.withCrs(Crs.parse("EPSG:2435"))), "CRS"));
    return table();
  }

  private static List<String> names(Widgets table) {
    return table.rows(0).stream().map(row -> row.get(0)).toList();
  }

  private void sortBy(Widgets part, int column) {
    Table table = part.all(Table.class).get(0);
    bench.run(() -> table.getColumn(column).notifyListeners(SWT.Selection, new Event()));
  }

  private void search(Widgets part, String text) {
    Text field = part.all(Text.class).get(0);
    bench.run(() -> field.setText(text));
  }

  private Widgets correct(Widgets part, int row) {
    part.selectRow(0, row);
    part.chooseFromMenu(part.all(Table.class).get(0), "Correct Point...");
    return bench.dialog();
  }

  @Test
  void itSortsSearchesAndSharesTheSelection() throws IOException {
    bench.open(grid("grid.csv"));
    Widgets part = table();
    sortBy(part, 4);
    assertEquals(List.of("C3", "C2", "C1", "B3"), names(part).subList(0, 4));
    search(part, "b");
    assertEquals(List.of("B3", "B2", "B1"), names(part));
    assertTrue(part.text().contains("Rows: 3 of 9"), part.text());
    part.selectRow(0, 2);
    assertEquals(List.of("B1"), selected());
    map.click(map.at("B2"), SWT.NONE);
    assertEquals(1, bench.call(part.all(Table.class).get(0)::getSelectionIndex));
  }

  @Test
  void aHundredThousandRowsAreSortedAndSearched() throws IOException {
    StringBuilder text = new StringBuilder("id,x,y,z\n");
    for (int i = 0; i < 100_000; i++) {
      text.append(
          "P"
              + i
              + ","
              + (-2_200_000.5 - i % 300)
              + ","
              + (5_000_000.5 + i / 300)
              + ","
              + (3_200_000.5 + i * 0.001)
              + "\n");
    }
    bench.open(Files.writeString(folder.resolve("many.csv"), text));
    Widgets part = table();
    Table table = part.all(Table.class).get(0);
    sortBy(part, 3);
    assertEquals("P99999", bench.call(() -> table.getItem(0).getText(0)));
    search(part, "p5432");
    assertEquals(11, part.rows(0).size());
  }

  @Test
  void shapesHaveATableToo() throws IOException {
    String text =
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Field"},
         "geometry": {"type": "Polygon", "coordinates": [[[10, 50], [12, 50], [12, 51], [10, 50]]]}}]}
        """;
    bench.open(Files.writeString(folder.resolve("fields.geojson"), text));
    assertEquals(
        List.of("Field", "Polygon", "4", "11.00000000", "50.50000000"),
        table().rows(0).get(0).subList(0, 5));
  }

  @Test
  void aCorrectionIsUndoneAndSavedAndLeavesTheFileAlone() throws IOException {
    Widgets part = openGrid();
    Widgets dialog = correct(part, 1);
    dialog.type("Northing", "3446476.5O");
    dialog.click("OK");
    assertTrue(dialog.text().contains("is not a number"), dialog.text());
    dialog.type("Northing", "3446476,53");
    dialog.click("OK");
    assertEquals(
        List.of("B", "3446476.53", "473168.63", "54.22", "Northing was 3446476.03"),
        part.rows(0).get(1));
    bench.undo();
    assertEquals(3446476.03, points().coordinates().north()[1]);
    bench.redo();

    Path project = folder.resolve("job.triscale");
    bench.saveAs(project);
    LiveWorkbench.fresh().open(project);
    assertEquals(3446476.53, points().coordinates().north()[1]);
    assertEquals(GRID, Files.readString(folder.resolve("grid.csv")));

    part.selectRow(0, 1);
    part.chooseFromMenu(part.all(Table.class).get(0), "Discard the Edits of These Points");
    assertEquals(3446476.03, points().coordinates().north()[1]);
  }

  @Test
  void aCorrectionThatTheFileOvertakesCanBeDiscarded() throws IOException {
    Widgets part = openGrid();
    correct(part, 0).type("Height", "700");
    bench.dialog().click("OK");
    Files.writeString(folder.resolve("grid.csv"), GRID.replace("696.07", "697.07"));
    bench.activate();
    assertEquals(697.07, points().coordinates().height()[0]);
    part.click("Discard the Edits That the File Contradicts");
    assertEquals(List.of(), EditedLayer.of(points()).outdated());
  }

  @Test
  void aPointIsAddedUnderANewName() throws IOException {
    openGrid().click("Add Point...");
    Widgets dialog = bench.dialog();
    dialog.type("Name", "A");
    dialog.type("Northing", "3450000");
    dialog.type("Easting", "460000");
    dialog.click("OK");
    assertTrue(dialog.text().contains("already has a point A"), dialog.text());
    dialog.type("Name", "D");
    dialog.click("OK");
    assertEquals(List.of("D"), selected());
    assertEquals(460000, points().coordinates().east()[3]);
    assertFalse(points().coordinates().hasHeight(3));
  }

  @Test
  void pastedRowsCorrectAndAddInOneStepEvenWithEastFirst() throws IOException {
    Widgets part = openGrid();
    bench.copy("Point\tE\tN\tH\nB\t473168.99\t3446476.03\nD\t460000\t3450000\t12.5\n");
    part.click("Paste...");
    Widgets dialog = bench.dialog();
    assertEquals(
        List.of(
            List.of("B", "3446476.03", "473168.99", "54.22", "corrects the point"),
            List.of("D", "3450000", "460000", "12.5", "adds a point")),
        dialog.rows(0));
    dialog.click("Paste");
    assertArrayEquals(
        new double[] {450001.32, 473168.99, 483168.60, 460000}, points().coordinates().east());
    bench.undo();
    assertEquals(List.of("A", "B", "C"), names(part));
  }

  @Test
  void pastedRowsWithoutNamesAreRefused() throws IOException {
    Widgets part = openGrid();
    bench.copy("3450000.25\t460000.25\t12.5\n");
    part.click("Paste...");
    assertTrue(
        bench.dialog().text().contains("Row 1: The point's name must come first"),
        bench.dialog().text());
    assertFalse(bench.call(bench.dialog().find(Button.class, "Paste")::isEnabled));
  }

  @Test
  void aRowThatIsCopiedAndPastedBackIsNoEdit() throws IOException {
    bench.open(
        Files.writeString(
            folder.resolve("fine.csv"),
            Files.readString(grid("grid.csv")).replaceAll("(\\.\\d{4}),", "$11234,")));
    Widgets part = table();
    bench.copy(String.join("\t", part.rows(0).get(0)));
    part.click("Paste...");
    assertEquals("no change", bench.dialog().rows(0).get(0).get(4));
    bench.dialog().click("Paste");
    assertEquals(Map.of(), EditedLayer.of(points()).applied());
  }
}
