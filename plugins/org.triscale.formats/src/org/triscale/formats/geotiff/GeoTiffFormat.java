package org.triscale.formats.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.ReadOptions;

/** GeoTIFF images and grids, read as backdrops. */
public final class GeoTiffFormat implements Format {
  @Override
  public String name() {
    return "GeoTIFF";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".tif", ".tiff");
  }

  @Override
  public boolean recognises(FileHead head) {
    String bytes = head.bytes();
    return bytes.startsWith("II*\0")
        || bytes.startsWith("MM\0*")
        || bytes.startsWith("II+\0")
        || bytes.startsWith("MM\0+");
  }

  @Override
  public ImageLayer image(Path file, ReadOptions options) throws IOException {
    return GeoTiffReader.read(file, options);
  }
}
