package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.triscale.map.MarkerShape;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.OpenProject;
import org.triscale.workbench.tests.driver.Widgets;

class LayersTest extends WorkbenchCase {
  @Test
  void opensFilesWithNoToolInstalled() throws IOException {
    assertNull(Platform.getBundle("org.triscale.scaletest"));
    assertEquals("Untitled – TriScale", title());
    assertTrue(map.banner().contains("Layer > Add Layer"));

    bench.open(grid("first.csv"), grid("second.csv"), grid("first.csv"));
    assertFalse(bench.hasDialog());
    assertEquals(List.of("first.csv", "second.csv", "first.csv (2)"), layerNames());
    assertTrue(layerList().text().contains("Points: 9"));
    assertEquals("", map.banner());
    assertTrue(map.at("A1").x > 0 && map.at("A1").y < map.view().height());
    assertTrue(map.at("A1").y - map.at("C1").y > map.view().height() / 2);
  }

  @Test
  void everyEditIsUndoneAndRedone() throws IOException {
    bench.open(grid("first.csv"), grid("second.csv"));
    OpenProject project = bench.service(OpenProject.class);
    List<Runnable> edits =
        List.of(
            () -> bench.press(ID + "menu.layer.raise"),
            () -> layerList().switchRow(0, 1),
            this::restyle,
            () -> bench.press(ID + "menu.layer.remove"));
    List<Object> states = new ArrayList<>();
    for (Runnable edit : edits) {
      states.add(List.of(bench.call(project::document), layerList().rows(0)));
      edit.run();
    }
    assertEquals(List.of("first.csv"), layerNames());
    assertEquals(edits.size(), Set.copyOf(states).size());

    for (int i = edits.size() - 1; i >= 0; i--) {
      bench.undo();
      assertEquals(states.get(i), List.of(bench.call(project::document), layerList().rows(0)));
    }
    edits.forEach(edit -> bench.redo());
    assertEquals(List.of("first.csv"), layerNames());
    assertFalse(bench.isEnabled(ID + "menu.edit.redo"));
    assertEquals(List.of(), bench.call(() -> bench.service(Camera.class).scene().layers()));
  }

  private void restyle() {
    layerList().selectRow(0, 0);
    bench.press(ID + "menu.layer.style");
    Widgets dialog = bench.dialog();
    dialog.type("Name:", "GNSS");
    dialog.choose("Marker:", "Square");
    dialog.click("OK");
    assertEquals(List.of("GNSS", "first.csv"), layerNames());
    assertEquals(
        MarkerShape.SQUARE,
        bench.call(() -> bench.service(Camera.class).scene().layers().get(0).style().shape()));
  }

  @Test
  void aFileThatIsNotThereIsRefusedAndTheNextStillOpens() throws IOException {
    bench.open(folder.resolve("absent.csv"), grid("there.csv"));
    assertTrue(bench.dialog().text().contains("absent.csv"));
    bench.dialog().click("OK");
    assertEquals(List.of("there.csv"), layerNames());
  }

  @Test
  void reloadingKeepsTheSelectedPointsByTheirNames() throws IOException {
    Path file = grid("grid.csv");
    bench.open(file);
    map.click(map.at("A2"), SWT.NONE);
    Files.writeString(file, Files.readString(file).replaceFirst("A1.*\\R", ""));
    bench.press(ID + "menu.layer.reload");
    assertEquals(8, points().size());
    assertEquals(List.of("A2"), selected());
  }
}
