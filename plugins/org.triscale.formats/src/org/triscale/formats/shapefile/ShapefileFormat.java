package org.triscale.formats.shapefile;

import java.util.List;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;

/** Shapefiles, which may be named by any of their three main files. */
public final class ShapefileFormat implements Format {
  @Override
  public String name() {
    return "Shapefile";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".shp");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.hasEnding(List.of(".shp", ".shx", ".dbf"));
  }

  @Override
  public FormatReader reader(FileHead head) {
    return new ShapefileReader();
  }
}
