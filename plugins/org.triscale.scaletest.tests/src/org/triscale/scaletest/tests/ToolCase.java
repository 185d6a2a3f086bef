package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.overlay.Overlays;
import org.triscale.workbench.api.Workspace;
import org.triscale.workbench.tests.driver.LiveWorkbench;
import org.triscale.workbench.tests.driver.MapDriver;
import org.triscale.workbench.tests.driver.Widgets;

/** What the tests share: an empty workbench, a made-up network, and the tool as a user sees it. */
abstract class ToolCase {
  static final String ID = "org.triscale.scaletest.";
  static final String WORKBENCH = "org.triscale.workbench.";

  final MadeUp network = new MadeUp(6, 4);
  Path folder;
  LiveWorkbench bench;
  Workspace workspace;
  MapDriver map;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    bench = LiveWorkbench.fresh();
    workspace = bench.service(Workspace.class);
    map = bench.map();
  }

  void openAndTest() {
    bench.open(network.writeBoth(folder.resolve("net.csv")));
    pressTest();
  }

  /** Presses the toolbar button; the views that it brings up resize the map. */
  void pressTest() {
    bench.press(ID + "toolbar.run");
    bench.settle();
  }

  /** Brings a view to the front. */
  Widgets view(String name) {
    String id = ID + "part." + name;
    bench.run(() -> bench.service(EPartService.class).activate(bench.element(id, MPart.class)));
    return bench.part(id);
  }

  String verdict() {
    return bench.part(ID + "part.results").text().lines().findFirst().orElseThrow();
  }

  /** The results page, as it is pasted. */
  String page() {
    Widgets results = view("results");
    results.chooseFromMenu(results.all(Canvas.class).get(0), "Copy All");
    return clipboard();
  }

  String clipboard() {
    return bench.call(
        () -> {
          Clipboard clipboard = new Clipboard(Display.getCurrent());
          String text = (String) clipboard.getContents(TextTransfer.getInstance());
          clipboard.dispose();
          return text.replace("\r\n", "\n");
        });
  }

  List<List<String>> points() {
    return view("points").rows(0);
  }

  List<String> point(String name) {
    return points().stream().filter(row -> row.get(0).equals(name)).findFirst().orElseThrow();
  }

  /** Types in a field of the options, and presses Enter. */
  void enterOption(String label, String text) {
    Widgets options = view("options");
    options.type(label, text);
    Text field = options.find(Text.class, label);
    bench.run(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
  }

  /** Switches an overlay in the layer list, which has the topmost first. */
  void switchOverlay(Overlays.Kind kind) {
    Widgets list = bench.part(WORKBENCH + "part.layers");
    list.switchRow(1, Overlays.Kind.values().length - 1 - kind.ordinal());
  }

  /** The features of an overlay that the map draws; none if it does not. */
  List<SimpleFeature> drawn(Overlays.Kind kind) {
    return bench.overlays().stream()
        .filter(overlay -> overlay.id().equals(ID + kind.id()))
        .flatMap(overlay -> Stream.of(overlay.features().toArray(new SimpleFeature[0])))
        .toList();
  }

  /** An attribute of the residual vector of a point. */
  Object vector(String name, String attribute) {
    return drawn(Overlays.Kind.RESIDUALS).stream()
        .filter(feature -> name.equals(feature.getAttribute("id")))
        .findFirst()
        .orElseThrow()
        .getAttribute(attribute);
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No \"" + part + "\" in:\n" + text);
    }
  }

  /** Names the output, which is the open dialog's last field, and writes it. */
  Path write(String name) {
    List<Text> fields = bench.dialog().all(Text.class);
    bench.run(() -> fields.get(fields.size() - 1).setText(name));
    bench.dialog().click("Write");
    return folder.resolve(name);
  }
}
