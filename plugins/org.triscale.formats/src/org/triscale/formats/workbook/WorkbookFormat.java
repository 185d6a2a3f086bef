package org.triscale.formats.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.common.Archive;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** Excel workbooks, written with one sheet for each layer. */
public final class WorkbookFormat implements Format {
  /** The bytes with which an .xls file begins, as does any workbook that has a password. */
  static final String XLS_SIGNATURE = "\u00d0\u00cf\u0011\u00e0";

  @Override
  public String name() {
    return "Excel";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".xlsx", ".xls");
  }

  @Override
  public boolean recognises(FileHead head) {
    String bytes = head.bytes();
    // Many programs give the name .xls to a web page, or to the format of Excel 2 to 4.
    boolean pretends =
        head.hasEnding(List.of(".xls"))
            && (head.text().startsWith("<") || bytes.matches("(?s)\t[\0\2\4\b].\0.*"));
    return bytes.startsWith(Archive.SIGNATURE) || bytes.startsWith(XLS_SIGNATURE) || pretends;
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
