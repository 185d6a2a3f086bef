package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.overlay.Overlays;

/** The distortion surface in the window. */
class SurfaceTest extends ToolCase {
  private List<String> surfaceOffers() {
    List<Combo> combos = bench.dialog().all(Combo.class);
    return bench.call(
        () ->
            combos.stream()
                .flatMap(combo -> List.of(combo.getItems()).stream())
                .filter(item -> item.contains("distortion surface"))
                .toList());
  }

  @Test
  void theSurfaceTransformsAFileAndIsExportedWithItsFile() throws IOException {
    network.distort();
    openAndTest();
    bench.press(ID + "toolbar.apply");
    bench.dialog().choose("Model", surfaceOffers().get(0));
    write("moved.csv");
    assertContains(bench.dialog().text(), "and the distortion surface");
    bench.dialog().click("Close");

    bench.press(ID + "toolbar.export");
    bench.dialog().choose("Model", surfaceOffers().get(0));
    assertFalse(bench.call(bench.dialog().find(Button.class, "Copy")::isEnabled));
    bench.dialog().click("Save...");
    String pipeline = Files.readString(write("pipeline.txt"));
    assertTrue(Files.exists(Path.of(pipeline.replaceAll("(?s).*\\+grids=(\\S+).*", "$1"))));
  }

  @Test
  void noiseIsNeitherColouredNorOffered() {
    openAndTest();
    switchOverlay(Overlays.Kind.SURFACE);
    assertEquals(List.of(), drawn(Overlays.Kind.SURFACE));
    bench.press(ID + "toolbar.apply");
    assertEquals(List.of(), surfaceOffers());
  }
}
