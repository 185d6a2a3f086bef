package org.triscale.layers.crs.geoid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.Decimals;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.support.InputException;

/**
 * Reads a geoid from the first band of a GeoTIFF in longitude and latitude, such as PROJ's. Blocks
 * are unpacked when a point first needs them, so a global grid takes little more than its file
 * size.
 */
final class TiffGeoidReader implements GeoidGrid.Nodes {
  /** The library holds the whole file in memory. EGM2008 at 2.5′ takes 77 MB. */
  private static final long MAX_FILE_BYTES = 100 << 20;

  private static final long MAX_BLOCK_NODES = 1 << 23;

  /** How many unpacked nodes are kept: 32 MB of floats. */
  private static final long KEPT_NODES = 1 << 23;

  private static final int MODEL_TYPE_KEY = 1024;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int PIXEL_IS_POINT = 2;

  private final Path file;
  private final FileDirectory image;
  private final int width;
  private final int height;
  private final int blockWidth;
  private final int blockHeight;
  private final double scale;
  private final double offset;
  private final float noData;
  private final Map<Long, Rasters> blocks = new HashMap<>();

  private TiffGeoidReader(Path file, FileDirectory image) {
    this.file = file;
    this.image = image;
    width = image.getImageWidth().intValue();
    height = image.getImageHeight().intValue();
    blockWidth = image.getTileWidth().intValue();
    blockHeight = (int) Math.min(image.getTileHeight().longValue(), height);
    if ((long) blockWidth * blockHeight > MAX_BLOCK_NODES) {
      throw Messages.refusal("geoid.large", file);
    }
    scale = Double.parseDouble(metadata("role=\"scale\"", "1"));
    offset = Double.parseDouble(metadata("role=\"offset\"", "0"));
    noData = (float) Decimals.parse(text(FieldTagType.GDAL_NODATA).strip());
    String type = metadata("name=\"TYPE\"", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL");
    if (!type.equals("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
        || image.getSamplesPerPixel() > 2
        || !metadata("role=\"unittype\"", "m").matches("m|met(re|er)s?")) {
      throw Messages.refusal("geoid.unsupported", file);
    }
  }

  static GeoidGrid read(Path file) throws IOException {
    if (Files.size(file) > MAX_FILE_BYTES) {
      throw Messages.refusal("geoid.large", file);
    }
    byte[] bytes = Files.readAllBytes(file);
    try {
      if (!TiffStructure.isClassic(bytes)) {
        throw Messages.refusal("geoid.unsupported", file);
      }
      List<FileDirectory> images = TiffStructure.directories(bytes);
      // Overviews have no position of their own; a second image that has one is a finer subgrid.
      if (images.stream().filter(image -> image.get(FieldTagType.ModelTiepoint) != null).count()
          != 1) {
        throw Messages.refusal("geoid.unsupported", file);
      }
      return new TiffGeoidReader(file, images.get(0)).grid();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports damage by whichever exception it happens to run into.
      throw Messages.refusal("geoid.damaged", file);
    }
  }

  private GeoidGrid grid() {
    if (geoKey(MODEL_TYPE_KEY, MODEL_GEOGRAPHIC) != MODEL_GEOGRAPHIC) {
      throw Messages.refusal("geoid.projected", file);
    }
    List<Double> step = image.getModelPixelScale();
    List<Double> tie = image.getModelTiepoint();
    double centre = geoKey(RASTER_TYPE_KEY, 1) == PIXEL_IS_POINT ? 0 : 0.5;
    double west = tie.get(3) + (centre - tie.get(0)) * step.get(0);
    double north = tie.get(4) - (centre - tie.get(1)) * step.get(1);
    return new GeoidGrid(
        west, north - (height - 1) * step.get(1), step.get(0), step.get(1), width, height, this);
  }

  @Override
  public synchronized double at(int column, int row) {
    int line = height - 1 - row;
    int left = column - column % blockWidth;
    int top = line - line % blockHeight;
    if ((long) blocks.size() * blockWidth * blockHeight > KEPT_NODES) {
      blocks.clear();
    }
    Rasters block = blocks.computeIfAbsent((long) top * width + left, key -> unpack(left, top));
    Number value = block.getFirstPixelSample(column - left, line - top);
    return value.floatValue() == noData ? Double.NaN : offset + scale * value.doubleValue();
  }

  private Rasters unpack(int left, int top) {
    try {
      return image.readRasters(
          new ImageWindow(
              left, top, Math.min(left + blockWidth, width), Math.min(top + blockHeight, height)));
    } catch (RuntimeException e) {
      throw Messages.refusal("geoid.damaged", file);
    }
  }

  /** The key directory is a header and then one entry of four numbers for each key. */
  private int geoKey(int key, int otherwise) {
    @Nullable List<Integer> keys = image.getIntegerListEntryValue(FieldTagType.GeoKeyDirectory);
    for (int i = 4; keys != null && i + 3 < keys.size(); i += 4) {
      if (keys.get(i) == key) {
        return keys.get(i + 3);
      }
    }
    return otherwise;
  }

  /** Returns the first item of GDAL's metadata that has the attribute. */
  private String metadata(String attribute, String otherwise) {
    Matcher item =
        Pattern.compile(attribute + "[^<>]{0,200}>([^<]*)<")
            .matcher(text(FieldTagType.GDAL_METADATA));
    return item.find() ? item.group(1).strip() : otherwise;
  }

  private String text(FieldTagType tag) {
    FileDirectoryEntry entry = image.get(tag);
    return entry == null ? "" : image.getStringEntryValue(tag);
  }
}
