package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;
import org.triscale.workbench.tests.driver.LiveWorkbench;
import org.triscale.workbench.tests.driver.Widgets;

/** Files that change behind the workbench's back. */
class ChangedFilesTest extends WorkbenchCase {
  private static void change(Path file, String from, String to) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    Files.writeString(file, Files.readString(file).replaceFirst(from, to));
    Files.setLastModifiedTime(file, time);
  }

  private Widgets mapPart() {
    return bench.part(ID + "part.map");
  }

  @Test
  void aChangeIsNoticedOnFocusEvenWithTheSameSizeAndTime() throws IOException {
    Path file = grid("grid.csv");
    bench.open(file);
    double before = points().coordinates().east()[4];
    bench.activate();
    assertEquals("", mapPart().text());

    change(file, "B2,-\\d", "B2,-7");
    bench.activate();
    double now = points().coordinates().east()[4];
    assertNotEquals(before, now);
    assertTrue(
        mapPart().text().contains("grid.csv has changed on disk, and was read again. Changed: B2."),
        mapPart().text());
    mapPart().click("Details...");
    assertTrue(
        bench
            .dialog()
            .text()
            .contains("B2: X was " + Numbers.exact(before) + ", and is now " + Numbers.exact(now)),
        bench.dialog().text());
    bench.dialog().click("Close");
    mapPart().click("Dismiss");
    assertEquals("", mapPart().text());
  }

  @Test
  void undoDoesNotBringTheOldFileBack() throws IOException {
    Path file = grid("grid.csv");
    bench.open(file);
    map.click(map.at("A1"), SWT.NONE);
    map.click(map.at("A2"), SWT.NONE);
    change(file, "C3,", "D4,");
    bench.activate();
    assertTrue(mapPart().text().contains("New: D4. Removed: C3."), mapPart().text());
    mapPart().click("Dismiss");
    bench.undo();
    assertEquals(List.of("A1"), selected());
    assertEquals("D4", points().id(8));
    assertEquals("", mapPart().text());
  }

  @Test
  void aFileThatGoesAwayIsNotUsedUntilItReturns() throws IOException {
    Path file = grid("grid.csv");
    bench.open(file);
    Files.delete(file);
    bench.activate();
    assertEquals(List.of(), layers());
    change(grid("grid.csv"), ",12\\R", ",13\n");
    bench.activate();
    assertTrue(mapPart().text().contains("Changed: C3."), mapPart().text());
  }

  @Test
  void reopeningAProjectSaysWhatChangedSinceItWasSaved() throws IOException {
    Path file = grid("grid.csv");
    Path project = folder.resolve("job.triscale");
    bench.open(file);
    bench.saveAs(project);
    assertEquals(1, Json.read(project).get("version").integer());
    LiveWorkbench.fresh().open(project);
    assertEquals("", mapPart().text());

    LiveWorkbench.fresh();
    change(file, "A3,-\\d", "A3,-1");
    change(file, "B1,", "B0,");
    bench.open(project);
    assertTrue(
        mapPart()
            .text()
            .contains("since the project was saved. Changed: A3. New: B0. Removed: B1."),
        mapPart().text());
  }
}
