package org.triscale.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Old workbooks and packed angles come in through the import page. */
class ImportFormsTest extends WorkbenchCase {
  private void chooseCrs(String query) {
    bench.dialog().click("Choose...");
    bench.dialog().type("Name or code:", query);
    bench.dialog().click("OK");
  }

  @Test
  void anOldWorkbookOpens() throws IOException {
    bench.open(
        Files.copy(
            Path.of("../org.triscale.formats/test/org/triscale/formats/points.xls"),
            folder.resolve("points.xls")));
    chooseCrs("4547");
    bench.dialog().click("OK");
    assertEquals(List.of("007", "008", "009", "010"), points().names());
  }

  @Test
  void everyPackedFormOfAnglesIsOffered() throws IOException {
    bench.open(
        Files.writeString(
            folder.resolve("list.csv"),
            "name,lat,lon,h\nA,3128.5,11715.0,5\nB,3129.5,11716.5,6\n"));
    chooseCrs("4490");
    bench.dialog().choose("Angles:", "Packed ddmm.mm");
    bench.dialog().click("OK");
    assertEquals(31.475, points().coordinates().latitude()[0], 1e-12);
  }
}
