package org.triscale.formats.stations;

import java.util.List;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;

/** Station coordinates with velocities, in SINEX or in the ITRF's SSC tables. */
public final class StationFormat implements Format {
  @Override
  public String name() {
    return "SINEX, SSC";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".snx", ".ssc");
  }

  @Override
  public boolean recognises(FileHead head) {
    String text = head.text();
    return isSinex(head) || (text.contains("DOMES") && text.contains(" X/Vx "));
  }

  @Override
  public FormatReader reader(FileHead head) {
    return isSinex(head) ? StationReader.sinex() : StationReader.ssc();
  }

  private static boolean isSinex(FileHead head) {
    return head.text().startsWith("%=SNX");
  }
}
