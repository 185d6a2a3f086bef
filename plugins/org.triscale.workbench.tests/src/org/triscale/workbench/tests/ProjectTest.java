package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.project.Project;
import org.triscale.layers.project.ProjectFile;
import org.triscale.layers.project.ProjectLayer;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.UserFolders;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.internal.files.Recovery;
import org.triscale.workbench.internal.importing.Importer;
import org.triscale.workbench.internal.map.Camera;
import org.triscale.workbench.internal.model.OpenProject;

class ProjectTest extends WorkbenchCase {
  private static final String TOOL = "some.tool";
  private static final Json STATE = Json.object().with("excluded", List.of("A1"));

  private Path savedProject() throws IOException {
    bench.open(grid("data/first.csv"), grid("data/second.csv"));
    bench.run(() -> workspace.edit(TOOL, STATE, "Exclude"));
    Path file = folder.resolve("job.triscale");
    bench.saveAs(file);
    return file;
  }

  private Json state() {
    return bench.call(() -> workspace.state(TOOL));
  }

  @Test
  void reopensAsItWasSaved() throws IOException {
    Path file = savedProject();
    List<String> ids = layers().stream().map(MapLayer::id).toList();
    map.wheel(new Point(100, 100), 2);
    Viewport view = map.view();
    layerList().switchRow(0, 1);
    assertEquals("*job.triscale – TriScale", title());
    bench.press(ID + "toolbar.save");
    assertEquals("job.triscale – TriScale", title());

    bench.press(ID + "menu.file.new");
    assertEquals(Json.NULL, state());
    bench.open(file);
    assertEquals(ids, layers().stream().map(MapLayer::id).toList());
    assertEquals(1, bench.call(() -> bench.service(Camera.class).scene().layers().size()));
    assertEquals(STATE, state());
    assertEquals(view, map.view());
    assertEquals("job.triscale – TriScale", title());
    assertFalse(bench.isEnabled(ID + "menu.edit.undo"));
  }

  @Test
  void asksBeforeLosingChanges() throws IOException {
    Path file = savedProject();
    bench.press(ID + "menu.layer.remove");
    bench.press(ID + "menu.file.exit");
    bench.dialog().click("Cancel");
    bench.open(file);
    bench.dialog().click("Cancel");
    assertEquals(List.of("first.csv"), layerNames());

    bench.press(ID + "menu.file.new");
    bench.dialog().click("Save");
    assertEquals(List.of(), layers());
    assertEquals(1, ProjectFile.read(file).layers().size());
  }

  @Test
  void aDamagedProjectLeavesTheOpenOneAlone() throws IOException {
    savedProject();
    bench.open(Files.writeString(folder.resolve("cut.triscale"), "{\"format\": \"triscale-pro"));
    assertTrue(bench.dialog().text().contains("cut.triscale"));
    bench.dialog().click("OK");
    assertEquals(2, layers().size());
    assertEquals(STATE, state());
  }

  @Test
  void asksBeforeOverwritingWhatAnotherWindowSaved() throws IOException {
    Path file = savedProject();
    String theirs = Files.readString(file).replace("A1", "B2");
    Files.writeString(file, theirs);
    bench.press(ID + "toolbar.save");
    bench.dialog().click("Cancel");
    assertEquals(theirs, Files.readString(file));
    bench.press(ID + "toolbar.save");
    bench.dialog().click("Overwrite");
    assertEquals(STATE, ProjectFile.read(file).tool(TOOL));
  }

  @Test
  void movedFilesLoseNothingAndAreFoundTogether() throws IOException {
    Path file = savedProject();
    List<ProjectLayer> stored = ProjectFile.read(file).layers();
    Path moved = Files.move(folder.resolve("data"), folder.resolve("moved"));
    bench.open(file);
    assertEquals(List.of(), layers());
    assertEquals(List.of(List.of("first.csv"), List.of("second.csv")), layerList().rows(0));
    assertTrue(layerList().text().contains("Locate the file"));
    assertTrue(map.banner().contains("first.csv could not be read"));
    bench.press(ID + "toolbar.save");
    assertEquals(stored, ProjectFile.read(file).layers());
    assertEquals(STATE, ProjectFile.read(file).tool(TOOL));

    locate(moved.resolve("first.csv"));
    assertEquals(
        stored.stream().map(ProjectLayer::id).toList(),
        layers().stream().map(MapLayer::id).toList());
    assertEquals("", map.banner());
  }

  @Test
  void aGeoidThatMovedWithItsFileIsFoundToo() throws IOException {
    Path moved = Files.createDirectory(folder.resolve("moved"));
    Path list = Files.writeString(moved.resolve("p.csv"), "id,lon,lat,height\nA,110.5,30.5,10\n");
    // A GTX grid of two by two zeros, a degree apart.
    ByteBuffer gtx = ByteBuffer.allocate(56);
    gtx.putDouble(30).putDouble(110).putDouble(1).putDouble(1).putInt(2).putInt(2);
    Path geoid = Files.write(moved.resolve("g.gtx"), gtx.array());
    ReadOptions options = ReadOptions.NONE.withCrs(Crs.WGS84).withGeoid(folder.resolve("g.gtx"));
    ProjectLayer layer =
        new ProjectLayer("a", "p", folder.resolve("p.csv"), options, true, Json.NULL);
    Path file = folder.resolve("job.triscale");
    ProjectFile.write(new Project(List.of(layer), Json.object(), Json.object(), Json.NULL), file);
    bench.open(file);
    locate(list);
    assertEquals(geoid, points().options().geoid());
  }

  private void locate(Path file) {
    OpenProject project = bench.service(OpenProject.class);
    bench.run(() -> bench.service(Importer.class).relocate(project.current().orElseThrow(), file));
  }

  @Test
  void recoversWhatAKilledWorkbenchLeft() throws IOException {
    Path file = savedProject();
    Json later = STATE.with("alpha", 0.05);
    bench.run(() -> workspace.edit(TOOL, later, "Change"));
    bench.waitUntil("the edit is copied", () -> copies("alpha").size() == 1);
    // A copy under another name has nobody's lock on it, like one whose owner has died.
    Path own = copies("alpha").get(0);
    Path abandoned = Files.copy(own, own.resolveSibling("killed.triscale"));
    bench.press(ID + "menu.file.new");
    bench.dialog().click("Don’t Save");
    bench.waitUntil("work that was given up is forgotten", () -> !Files.exists(own));

    bench.run(() -> bench.service(Recovery.class).offer());
    assertTrue(bench.dialog().text().contains(file.toString()));
    bench.dialog().click("Recover");
    assertEquals(later, state());
    assertEquals(2, layers().size());
    assertEquals("*job.triscale – TriScale", title());
    bench.waitUntil("the copy changes hands", () -> !Files.exists(abandoned) && Files.exists(own));
    bench.press(ID + "toolbar.save");
    assertEquals(later, ProjectFile.read(file).tool(TOOL));
    bench.waitUntil("saved work needs no copy", () -> !Files.exists(own));
  }

  private static List<Path> copies(String text) {
    try (Stream<Path> files = Files.list(UserFolders.state().resolve("recovery"))) {
      return files
          .filter(ProjectFile::isProject)
          .filter(copy -> Json.read(copy).toString().contains(text))
          .toList();
    } catch (IOException | InputException e) {
      // The folder, or a copy in it, is just being made or deleted.
      return List.of();
    }
  }
}
