package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.formats.Formats;
import org.triscale.layers.PointLayer;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.tests.driver.LiveWorkbench;

/** The example of docs/tools.md, a third bundle, in the live workbench. */
class ExampleToolTest extends ToolCase {
  @Test
  void flagsAreShownAndUndone() {
    bench.open(network.writeSource(folder.resolve("net.csv")));
    map.click(map.at("P8"), SWT.NONE);
    bench.press("org.example.flags.flag");
    Overlay flags = bench.overlays().get(0);
    assertEquals(
        List.of("P8"),
        Stream.of(flags.features().toArray(new SimpleFeature[0]))
            .filter(flags.rules().get(0).filter())
            .map(feature -> feature.getAttribute("name"))
            .toList());
    bench.undo();
    assertEquals(List.of(), bench.overlays());
  }

  @Test
  void featuresHeldInMemoryAreTestedByTheToolbarButtonAndSaved() {
    bench.press("org.example.flags.survey");
    assertEquals(
        List.of("old", "new"), bench.call(workspace::layers).stream().map(MapLayer::name).toList());
    pressTest();
    bench.dialog().click("Run the Test");
    assertEquals(20, drawn(Overlays.Kind.RESIDUALS).size());
    String verdict = verdict();
    assertContains(verdict.toLowerCase(Locale.ROOT), "one scale");
    Path project = folder.resolve("site.triscale");
    bench.saveAs(project);
    LiveWorkbench.fresh().open(project);
    assertEquals(20, drawn(Overlays.Kind.RESIDUALS).size());
    assertEquals(verdict, verdict());
  }

  @Test
  void itsFormatIsOfferedAndRead() throws IOException {
    assertTrue(Formats.inputEndings().contains(".marks"));
    bench.open(Files.writeString(folder.resolve("a.marks"), "MARKS\nA1 @ 114.2 31.5 27.4\n"));
    PointLayer layer = (PointLayer) bench.call(workspace::layers).get(0).data();
    assertEquals("Marks", layer.origin().format());
    assertEquals(31.5, layer.coordinates().latitude()[0], 1e-9);
  }
}
