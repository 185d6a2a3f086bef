package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.workbench.tests.driver.Widgets;

class ImportTest extends WorkbenchCase {
  private static final String GRID =
      """
      点名,东坐标,北坐标,高程
      甲,500100.0,3320200.0,21.5
      乙,501300.0,3320900.0,25.5
      丙,500700.0,3321800.0,30.5
      """;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), text, Charset.forName("GB18030"));
  }

  private void chooseCrs(String query) {
    bench.dialog().click("Choose...");
    bench.dialog().type("Name or code:", query);
    bench.dialog().click("OK");
  }

  @Test
  void aGridWithNoCrsAsksForOne() throws IOException {
    bench.open(write(GRID));
    Widgets page = bench.dialog();
    assertTrue(page.text().contains("Auto: GB"), page.text());
    assertTrue(page.text().contains("Unknown: type an EPSG code"), page.text());
    assertTrue(page.text().contains("the import setting “CRS”"), page.text());
    assertEquals(List.of("2", "甲", "500100.0", "3320200.0", "21.5", ""), page.rows(0).get(1));

    chooseCrs("CGCS2000 3-degree CM 114E");
    assertTrue(page.text().contains("EPSG:4547"), page.text());
    page.click("OK");
    assertEquals(114.001, points().coordinates().longitude()[0], 1e-3);
    assertEquals(30.0, points().coordinates().latitude()[0], 1e-2);
  }

  @Test
  void settingsOfALoadedLayerAreChangedAndUndone() throws IOException {
    bench.open(write(GRID));
    chooseCrs("4547");
    bench.dialog().click("OK");
    String id = layers().get(0).id();

    bench.press(ID + "toolbar.import");
    bench.dialog().click("Choose...");
    Widgets crs = bench.dialog();
    TabFolder tabs = crs.all(TabFolder.class).get(0);
    bench.run(() -> tabs.setSelection(1));
    crs.type("Central meridian (°):", "east");
    crs.click("OK");
    assertTrue(crs.text().contains("cannot be east"), crs.text());
    crs.type("Central meridian (°):", "117,5");
    crs.click("OK");
    bench.dialog().click("OK");
    assertEquals(id, layers().get(0).id());
    assertEquals(117.501, points().coordinates().longitude()[0], 1e-3);
    bench.undo();
    assertEquals(114.001, points().coordinates().longitude()[0], 1e-3);
  }

  @Test
  void aHeadingChangesTheRoleOfItsColumn() throws IOException {
    bench.open(write(GRID));
    Widgets page = bench.dialog();
    Table table = page.all(Table.class).get(0);
    bench.run(() -> table.getColumn(2).notifyListeners(SWT.Selection, new Event()));
    page.chooseFromMenu(table, ColumnRole.of(ColumnRole.Kind.NORTH).label().toString());
    page.click("OK");
    assertEquals(500100.0, points().coordinates().north()[0]);
    assertEquals(3320200.0, points().coordinates().east()[0]);
  }

  @Test
  void aFaultShowsAtItsRowAndNothingIsImported() throws IOException {
    bench.open(write(GRID.replace("501300.0", "5O1300.0")));
    Widgets page = bench.dialog();
    List<String> row = page.rows(0).get(2);
    assertEquals("✗ 3", row.get(0));
    assertTrue(row.get(5).matches("Line 3.*5O1300.0.*"), row.toString());
    assertFalse(bench.call(page.find(Button.class, "OK")::isEnabled));
    page.click("Cancel");
    assertEquals(List.of(), layers());
  }

  @Test
  void droppedFilesShowThePageEvenIfTheyReadCleanly() throws IOException {
    bench.drop(grid("grid.csv"));
    Widgets page = bench.dialog();
    page.type("Epoch:", "soon");
    assertFalse(bench.call(page.find(Button.class, "OK")::isEnabled));
    page.type("Epoch:", "2010,5");
    page.choose("Missing heights:", "Skip those points");
    page.click("OK");
    assertEquals(
        ReadOptions.NONE.withEpoch(2010.5).withMissingHeights(ReadOptions.MissingHeights.SKIP),
        points().options());
  }

  @Test
  void aTypedCodeIsTakenAndOfferedAgainLater() throws IOException {
    bench.open(write(GRID));
    Widgets page = bench.dialog();
    page.typeAtFocus("CGCS2000 3-degree");
    assertTrue(page.text().contains("Several CRSs"), page.text());
    assertFalse(bench.call(page.find(Button.class, "OK")::isEnabled));
    page.typeAtFocus("4548");
    page.click("OK");
    assertEquals(117.001, points().coordinates().longitude()[0], 1e-3);

    bench.open(write(GRID));
    bench.dialog().choose("CRS:", points().crs().label().toString());
    bench.dialog().click("OK");
    assertEquals(points().crs(), layers().get(1).data().crs());
  }

  @Test
  void eachChosenSheetBecomesALayer() throws IOException {
    Path book = folder.resolve("sheets.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("old", "notes", "new")) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> lines = Files.readAllLines(grid("grid.csv"));
        for (int row = 0; row < lines.size(); row++) {
          List<String> cells = List.of(lines.get(row).split(","));
          for (int column = 0; column < cells.size(); column++) {
            sheet.value(row, column, cells.get(column));
          }
        }
      }
    }
    bench.open(book);
    Widgets dialog = bench.dialog();
    assertEquals(List.of(List.of("old"), List.of("notes"), List.of("new")), dialog.rows(0));
    dialog.switchRow(0, 2);
    dialog.click("Add Layers");
    assertEquals(List.of("sheets.xlsx – old", "sheets.xlsx – new"), layerNames());
    assertEquals("new", layers().get(1).data().options().sheet());
  }
}
