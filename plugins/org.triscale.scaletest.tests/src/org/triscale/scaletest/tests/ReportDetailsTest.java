package org.triscale.scaletest.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.Job;
import org.triscale.analysis.ReportDetails;
import org.triscale.workbench.tests.driver.Widgets;

class ReportDetailsTest extends ToolCase {
  @Test
  void detailsAndReasonsReachTheReportAndStayInTheProject() throws IOException {
    openAndTest();
    map.click(map.at("P8"), SWT.NONE);
    Widgets points = view("points");
    points.chooseFromMenu(points.all(Table.class).get(0), "Exclude with a Reason...");
    bench.dialog().type("Reason", "mark disturbed");
    bench.dialog().click("Exclude");
    assertContains(String.join("|", point("P8")), "excluded", "mark disturbed");
    map.click(map.at("P15"), SWT.NONE);
    bench.press(ID + "toolbar.exclude");

    bench.press(ID + "toolbar.report");
    Widgets dialog = bench.dialog();
    assertContains(dialog.text(), "Why P8 is excluded\nmark disturbed");
    Path report = folder.resolve("report.html");
    dialog.type("Project", "Ring road");
    dialog.type("Client", "Water Board");
    dialog.type("Surveyor", "Party 2");
    dialog.type("Why P15 is excluded", "under trees");
    List<Text> fields = dialog.all(Text.class);
    bench.run(() -> fields.get(fields.size() - 1).setText(report.toString()));
    dialog.click("Write");

    assertContains(
        Files.readString(report),
        "Ring road",
        "Water Board",
        "Party 2",
        "mark disturbed",
        "under trees");
    assertEquals(
        new ReportDetails(
            "Ring road",
            "Water Board",
            "Party 2",
            "",
            Map.of("P8", "mark disturbed", "P15", "under trees")),
        bench.call(() -> Job.fromJson(workspace.state(Job.TOOL))).details());
  }
}
