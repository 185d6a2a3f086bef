package org.triscale.formats.geotiff;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFImageReadParam;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.triscale.formats.common.DeclaredCrs;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.GisAxes;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** Reads a GeoTIFF, or a TIFF with a world file, as a backdrop of bounded size. */
public final class GeoTiffReader {
  private static final Phrases WORDS = Phrases.of(GeoTiffReader.class);
  private static final String FORMAT = "GeoTIFF";

  /** Pixels that are kept: 48 MB, and more than a 4K screen shows. */
  private static final double MAX_PIXELS = 12e6;

  /** Pixels that are decoded, which takes about a minute. Larger images need overviews. */
  private static final double MAX_DECODED = 4e9;

  /** Pixels in one strip or tile, which the decoder holds whole. */
  private static final double MAX_BLOCK = 64e6;

  private static final int MAX_OVERVIEWS = 16;
  private static final int BIG_TIFF = 43;

  private GeoTiffReader() {}

  /** Of the options, only the CRS matters. */
  public static ImageLayer read(Path file, ReadOptions options) throws IOException {
    InputFile source = new InputFile(file, FORMAT);
    return source.parse(
        () -> {
          ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
          try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.seek(2);
            if (in.read() + in.read() == BIG_TIFF) {
              throw new InputException(WORDS.get("bigTiff", file));
            }
            in.seek(0);
            reader.setInput(in);
            return read(source, reader, in, options);
          } finally {
            reader.dispose();
          }
        });
  }

  private static ImageLayer read(
      InputFile source, ImageReader reader, ImageInputStream in, ReadOptions options)
      throws IOException {
    GeoTags tags =
        new GeoTags(source, TIFFDirectory.createFromMetadata(reader.getImageMetadata(0)));
    AffineTransform placement = tags.pixelToCrs();
    int level = overview(reader);
    double pixels = pixels(reader, level);
    double block = (double) reader.getTileWidth(level) * reader.getTileHeight(level);
    if (pixels > MAX_DECODED || Math.min(block, pixels) > MAX_BLOCK) {
      throw new InputException(WORDS.get("huge", source.file()));
    }
    int step = (int) Math.ceil(Math.sqrt(pixels / MAX_PIXELS));
    int offset = Math.min(step, Math.min(reader.getWidth(level), reader.getHeight(level))) / 2;
    boolean predicted =
        PredictedFloats.isNeeded(TIFFDirectory.createFromMetadata(reader.getImageMetadata(level)));
    TIFFImageReadParam thinning = new TIFFImageReadParam();
    thinning.setSourceSubsampling(step, step, offset, offset);
    // GDAL's tag for "no data" is kept only if it is asked for before any tag has been read.
    thinning.setReadUnknownTags(true);
    in.seek(0);
    reader.setInput(in);
    BufferedImage raw;
    double noData;
    if (!predicted) {
      raw = reader.read(level, thinning);
      noData = GeoTags.noData(TIFFDirectory.createFromMetadata(reader.getImageMetadata(level)));
    } else if (Files.size(source.file()) <= PredictedFloats.MAX_FILE_BYTES) {
      PredictedFloats floats = new PredictedFloats(source.file(), level);
      raw = floats.read(step, offset);
      noData = floats.noData();
    } else {
      throw new InputException(WORDS.get("predictor", source.file()));
    }
    BufferedImage image = Shading.forDisplay(raw, noData);

    double across = (double) reader.getWidth(0) / reader.getWidth(level);
    placement.scale(across, (double) reader.getHeight(0) / reader.getHeight(level));
    // A kept pixel is centred on the one that it was taken from.
    placement.translate(offset + 0.5 - step / 2.0, offset + 0.5 - step / 2.0);
    placement.scale(step, step);

    List<Notice> notices = new ArrayList<>();
    if (image.getWidth() < reader.getWidth(0)) {
      notices.add(
          Notice.remark(WORDS.get("thinned", source.name(), image.getWidth(), image.getHeight())));
    }
    DeclaredCrs declared =
        options.crs() == null ? tags.crs() : new DeclaredCrs(options.crs(), null);
    Crs crs = declared.crs();
    if (crs == null) {
      notices.add(Notice.remark(WORDS.get("noCrs", source.name())));
    }
    if (crs != null && GisAxes.areSwapped(crs)) {
      placement.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
    }
    Layer.Origin origin = new Layer.Origin(source.file(), FORMAT, options, notices);
    return new ImageLayer(origin, crs == null ? Crs.CARTESIAN : crs, crs != null, image, placement);
  }

  /** The smallest copy of the image that still has a quarter of the pixels that can be kept. */
  private static int overview(ImageReader reader) throws IOException {
    int best = 0;
    try {
      for (int i = 1; i <= MAX_OVERVIEWS && pixels(reader, best) > MAX_PIXELS; i++) {
        double pixels = pixels(reader, i);
        if (pixels < pixels(reader, best)
            && pixels >= MAX_PIXELS / 4
            && GeoTags.isOverview(TIFFDirectory.createFromMetadata(reader.getImageMetadata(i)))) {
          best = i;
        }
      }
    } catch (IndexOutOfBoundsException noMoreImages) {
      return best;
    }
    return best;
  }

  private static double pixels(ImageReader reader, int image) throws IOException {
    return (double) reader.getWidth(image) * reader.getHeight(image);
  }
}
