package org.triscale.formats.stations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;

/** Station coordinates with their epochs and velocities, as geodetic software writes them. */
public final class StationFormat implements Format {
  @Override
  public String name() {
    return "SINEX, SSC, Bernese, GAMIT";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".snx", ".ssc", ".crd", ".apr");
  }

  @Override
  public boolean recognises(FileHead head) {
    return reader(head) != null;
  }

  @Override
  public @Nullable FormatReader reader(FileHead head) {
    String text = head.text();
    if (text.startsWith("%=SNX")) {
      return StationReader.SINEX;
    } else if (text.contains("DOMES") && text.contains(" X/Vx ")) {
      return StationReader.SSC;
    } else if (text.contains("LOCAL GEODETIC DATUM") && text.contains(" X (M)")) {
      return StationReader.BERNESE;
    }
    return mayBeApr(head, text) && AprParser.recognises(text) ? StationReader.GAMIT : null;
  }

  /** A quick look, which spares other text files the loading of a parser. */
  private static boolean mayBeApr(FileHead head, String text) {
    return head.hasEnding(List.of(".apr")) || text.contains("_GPS ");
  }
}
