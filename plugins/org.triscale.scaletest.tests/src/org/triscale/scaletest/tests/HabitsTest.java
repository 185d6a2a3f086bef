package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.triscale.workbench.internal.files.Preferences;

/** What users of other programs expect to find, and how few steps a job takes. */
class HabitsTest extends ToolCase {
  private static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath();

  private int clicks;
  private int entries;

  private void click(String button) {
    clicks++;
    bench.dialog().click(button);
  }

  private void type(String text) {
    entries++;
    bench.dialog().typeAtFocus(text);
  }

  /**
   * A test cannot work the system's file dialog, so its clicks are counted and the files dropped.
   */
  private void open(Path... files) {
    assertTrue(bench.isEnabled(WORKBENCH + "toolbar.open"));
    // The toolbar button, each file, and the dialog's own Open.
    clicks += 1 + files.length + 1;
    bench.drop(files);
  }

  @Test
  void theCountyExampleTakesEightClicksAndTwoEntries() {
    open(EXAMPLES.resolve("county-gnss.csv"), EXAMPLES.resolve("county-grid.csv"));
    type("4490");
    click("OK");
    type("2435");
    click("OK");
    clicks++;
    pressTest();
    assertContains(bench.dialog().text(), "Source layer\ncounty-grid.csv");
    click("Run the Test");

    assertFalse(bench.hasDialog());
    assertContains(verdict(), "(verdict ");
    assertEquals(List.of(8, 2), List.of(clicks, entries));
  }

  @Test
  void theLanguageMenuChangesTheOpenWindowAndKeepsTheWork() {
    openAndTest();
    map.click(map.at("P8"), SWT.NONE);
    map.key('k');
    String english = verdict();
    try {
      bench.press(WORKBENCH + "menu.language.chinese");
      assertContains(verdict(), "结论");
      assertContains(point("P8").get(1), "检");
      assertEquals(
          "图层",
          bench.call(
              () -> bench.element(WORKBENCH + "part.layers", MPart.class).getLocalizedLabel()));
      assertEquals(Optional.of("zh"), bench.service(Preferences.class).language());
    } finally {
      bench.press(WORKBENCH + "menu.language.english");
    }
    assertEquals(english, verdict());
    bench.undo();
    assertEquals("control", point("P8").get(1));
  }

  @Test
  void theSizeOfTheWindowIsStored() {
    Shell shell = bench.window().all(Shell.class).get(0);
    Point before = bench.call(shell::getSize);
    try {
      bench.run(() -> shell.setSize(1100, 650));
      Preferences.WindowSize size = new Preferences.WindowSize(1100, 650, false);
      bench.waitUntil(
          "the size is stored",
          () -> bench.service(Preferences.class).windowSize().equals(Optional.of(size)));
    } finally {
      bench.run(() -> shell.setSize(before));
    }
  }
}
