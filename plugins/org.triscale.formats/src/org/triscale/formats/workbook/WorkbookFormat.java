package org.triscale.formats.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** Excel workbooks, written with one sheet for each layer. */
public final class WorkbookFormat implements Format {
  @Override
  public String name() {
    return "Excel";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".xlsx");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.bytes().startsWith("PK\3\4") || head.bytes().startsWith("\u00d0\u00cf\u0011\u00e0");
  }

  @Override
  public FormatReader reader(FileHead head) {
    return new WorkbookReader();
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".xlsx");
  }

  @Override
  public boolean holdsSeveralLayers() {
    return true;
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.NUMBERS,
        Capability.MEASURES,
        Capability.DATES,
        Capability.DATE_TIMES,
        Capability.BINARY,
        Capability.MIXED_VALUES);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new WorkbookSink(temporary, file);
  }
}
