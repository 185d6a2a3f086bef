package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Model;
import org.triscale.formats.Layers;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.support.Json;
import org.triscale.workbench.tests.driver.Widgets;

/** Handing the result over from the window. */
class DeliveryTest extends ToolCase {
  @BeforeEach
  void test() {
    openAndTest();
  }

  private static PointLayer read(Path file) {
    return Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE);
  }

  private static double largestGap(Path one, Path other) {
    double[][] first = read(one).coordinates().geocentric();
    double[][] second = read(other).coordinates().geocentric();
    return IntStream.range(0, 3 * first[0].length)
        .mapToDouble(i -> Math.abs(first[i % 3][i / 3] - second[i % 3][i / 3]))
        .max()
        .orElseThrow();
  }

  @Test
  void aLayerIsTransformedAndComesBackByTheInverse() {
    Path old = network.writeSource(folder.resolve("old.csv"));
    bench.open(old);
    bench.press(ID + "toolbar.apply");
    assertContains(bench.dialog().text(), "old-transformed.csv");
    bench.dialog().click("Open the output as a layer");
    Path moved = write("moved.csv");
    assertContains(bench.dialog().text(), "24");
    bench.dialog().click("Close");
    assertTrue(largestGap(moved, network.writeTarget(folder.resolve("new.csv"))) < 0.04);

    bench.press(ID + "toolbar.apply");
    assertContains(bench.dialog().text(), "Input\nmoved.csv");
    bench.dialog().choose("Direction", "Inverse, from the target: geocentric");
    assertTrue(largestGap(write("back.csv"), old) < 0.0002);
  }

  @Test
  void aListKeepsItsLayoutUnlessTheBoxIsCleared() throws IOException {
    Path old = network.writeSource(folder.resolve("old.csv"));
    bench.open(old);
    bench.press(ID + "toolbar.apply");
    assertContains(bench.dialog().text(), "As in the test: geocentric");
    assertEquals(Files.readAllLines(old).get(0), Files.readAllLines(write("kept.csv")).get(0));
    bench.dialog().click("Close");

    bench.press(ID + "toolbar.apply");
    bench.dialog().click("Keep the layout: change only the coordinates");
    assertContains(Files.readAllLines(write("standard.csv")).get(0), "sd_x");
  }

  @Test
  void exportsAreShownCopiedAndSavedOrRefusedWithTheWayThatWorks() throws IOException {
    bench.press(ID + "toolbar.export");
    Widgets dialog = bench.dialog();
    dialog.click("Copy");
    assertContains(clipboard(), "+proj=affine");

    dialog.choose("Format", Export.Format.TOWGS84.label().toString());
    assertFalse(bench.call(dialog.find(Button.class, "Copy")::isEnabled));
    assertContains(dialog.text(), "pipeline");

    dialog.choose("Model", "single: one scale");
    dialog.click("Copy");
    dialog.click("Save...");
    assertEquals(clipboard().strip(), Files.readString(write("shift.txt")).strip());
    assertContains(clipboard(), "+towgs84=");
  }

  @Test
  void theResultFileHasTheOptionsAndTheModelInUse() {
    view("results").choose("Model", "three: three scales");
    enterOption("Significance α", "0.05");
    bench.press(ID + "menu.result");
    Path file = write("result.json");

    assertEquals(0.05, Json.read(file).get("alpha").number());
    assertEquals(Model.THREE, Solution.read(file).model());
  }

  @Test
  void theReportIsWrittenInTheChosenLanguage() throws IOException {
    bench.press(ID + "toolbar.report");
    bench.dialog().choose("Language", "中文");

    assertContains(Files.readString(write("report.html")), "公共点", "net.csv");
  }

  @Test
  void theMapAndTheOverlaysAreWritten() throws IOException {
    bench.press(ID + "menu.image");
    assertContains(Files.readString(write("map.png"), StandardCharsets.ISO_8859_1), "PNG", "IEND");

    bench.press(ID + "menu.overlays");
    ReadOptions table = ReadOptions.NONE.withSheet("residuals");
    assertEquals(24, ((ShapeLayer) Layers.read(write("overlays.gpkg"), table)).size());
  }

  @Test
  void aGridNeedsEllipsoidsAndSaysSo() {
    bench.press(ID + "menu.grid");

    assertFalse(Files.exists(write("shift.gsb")));
    assertContains(bench.dialog().text(), "NTv2");
  }

  @Test
  void aFileIsReplacedOnlyOnRequestAndALayersNever() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.json"), "mine");
    bench.press(ID + "menu.result");
    write("kept.json");
    bench.dialog().click("Close");
    bench.dialog().click("Cancel");
    assertEquals("mine", Files.readString(kept));

    bench.press(ID + "toolbar.apply");
    write("net.csv");
    assertFalse(bench.dialog().text().contains("Replace"));
    assertTrue(read(folder.resolve("net.csv")).isTwoSided());
  }
}
