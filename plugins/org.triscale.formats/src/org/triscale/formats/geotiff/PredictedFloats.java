package org.triscale.formats.geotiff;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import org.triscale.layers.crs.definition.Decimals;
import org.triscale.layers.crs.geoid.TiffStructure;

/**
 * Decodes floating-point samples that were packed with predictor 3, as terrain models usually are.
 * Java's own decoder lacks it, so the library that reads geoid grids does the work. That library
 * holds the whole file in memory.
 */
final class PredictedFloats {
  static final long MAX_FILE_BYTES = 500 << 20;

  private static final int FLOATING_POINT_PREDICTOR = 3;

  private final FileDirectory image;

  /** Opens one of a file's images. */
  PredictedFloats(Path file, int level) throws IOException {
    image = TiffStructure.directories(Files.readAllBytes(file)).get(level);
  }

  /** The value that GDAL's tag gives for "no data"; NaN if there is none. */
  double noData() {
    return image.get(FieldTagType.GDAL_NODATA) == null
        ? Double.NaN
        : Decimals.parse(image.getStringEntryValue(FieldTagType.GDAL_NODATA).strip());
  }

  static boolean isNeeded(TIFFDirectory tags) {
    TIFFField predictor = tags.getTIFFField(BaselineTIFFTagSet.TAG_PREDICTOR);
    return predictor != null && predictor.getAsInt(0) == FLOATING_POINT_PREDICTOR;
  }

  /** Every {@code step}th pixel of the first band, counting from {@code offset}. */
  BufferedImage read(int step, int offset) {
    int width = image.getImageWidth().intValue();
    int height = image.getImageHeight().intValue();
    int blockWidth = image.getTileWidth().intValue();
    int blockHeight = (int) Math.min(image.getTileHeight().longValue(), height);
    ColorModel grey =
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_GRAY),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_FLOAT);
    WritableRaster kept =
        grey.createCompatibleWritableRaster(
            firstKept(width, step, offset), firstKept(height, step, offset));
    for (int top = 0; top < height; top += blockHeight) {
      for (int left = 0; left < width; left += blockWidth) {
        int right = Math.min(left + blockWidth, width);
        int bottom = Math.min(top + blockHeight, height);
        Rasters block = image.readRasters(new ImageWindow(left, top, right, bottom), new int[] {0});
        for (int y = firstKept(top, step, offset); offset + y * step < bottom; y++) {
          for (int x = firstKept(left, step, offset); offset + x * step < right; x++) {
            Number value =
                block.getFirstPixelSample(offset + x * step - left, offset + y * step - top);
            kept.setSample(x, y, 0, value.floatValue());
          }
        }
      }
    }
    return new BufferedImage(grey, kept, false, null);
  }

  /** The number of kept pixels before a column or row, which is the index of the next kept one. */
  private static int firstKept(int position, int step, int offset) {
    return (position - offset + step - 1) / step;
  }
}
