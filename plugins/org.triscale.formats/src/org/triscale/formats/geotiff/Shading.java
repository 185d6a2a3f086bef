package org.triscale.formats.geotiff;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;

/**
 * Turns any raster into packed colours, which Java2D draws fastest. Bytes are taken as they are;
 * wider samples, such as heights, are stretched over the range that most of them span.
 */
final class Shading {
  /** The share of samples at either end that may be clipped, as GIS programs do by default. */
  private static final double CLIPPED = 0.02;

  private static final int SAMPLES = 100_000;

  private Shading() {}

  static BufferedImage forDisplay(BufferedImage image, double noData) {
    Raster raster = image.getRaster();
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    int colours = bands >= 3 ? 3 : 1;
    boolean bytes = raster.getTransferType() == DataBuffer.TYPE_BYTE;
    boolean alpha = bytes && bands == colours + 1 && image.getColorModel().hasAlpha();
    double[] range = bytes ? new double[] {0, 255} : range(raster, (float) noData);
    BufferedImage shown = new BufferedImage(width, raster.getHeight(), BufferedImage.TYPE_INT_ARGB);
    float[] samples = new float[width * bands];
    int[] row = new int[width];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, samples);
      for (int x = 0; x < width; x++) {
        int at = x * bands;
        boolean missing = true;
        int argb = alpha ? (int) samples[at + colours] : 0xFF;
        for (int channel = 0; channel < 3; channel++) {
          float sample = samples[at + channel % colours];
          missing &= sample == (float) noData || Float.isNaN(sample);
          argb = argb << 8 | level(sample, range);
        }
        if (image.getColorModel() instanceof IndexColorModel palette) {
          argb = palette.getRGB((int) samples[at]);
        }
        row[x] = missing ? 0 : argb;
      }
      shown.getRaster().setDataElements(0, y, width, 1, row);
    }
    return shown;
  }

  private static int level(float sample, double[] range) {
    double level = range[1] > range[0] ? 255 * (sample - range[0]) / (range[1] - range[0]) : 128;
    return (int) Math.max(0, Math.min(255, Math.round(level)));
  }

  private static double[] range(Raster raster, float noData) {
    int step =
        (int) Math.ceil(Math.sqrt((double) raster.getWidth() * raster.getHeight() / SAMPLES));
    float[] values = new float[(raster.getWidth() / step + 1) * (raster.getHeight() / step + 1)];
    int count = 0;
    for (int y = 0; y < raster.getHeight(); y += step) {
      for (int x = 0; x < raster.getWidth(); x += step) {
        float value = raster.getSampleFloat(x, y, 0);
        if (Float.isFinite(value) && value != noData) {
          values[count++] = value;
        }
      }
    }
    Arrays.sort(values, 0, count);
    int clipped = (int) (count * CLIPPED);
    return new double[] {values[clipped], values[Math.max(0, count - 1 - clipped)]};
  }
}
