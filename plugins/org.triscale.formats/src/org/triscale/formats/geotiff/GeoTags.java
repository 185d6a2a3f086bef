package org.triscale.formats.geotiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import org.triscale.formats.common.DeclaredCrs;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.Sidecar;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/** Where a TIFF image lies, from its GeoTIFF tags or else from a world file and a .prj. */
final class GeoTags {
  private static final Phrases WORDS = Phrases.of(GeoTags.class);
  private static final int GDAL_NO_DATA = 42113;

  // Keys of the GeoTIFF standard.
  private static final int MODEL = 1024;
  private static final int RASTER = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTED_CRS = 3072;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int ORIGIN_LONGITUDE = 3080;
  private static final int ORIGIN_LATITUDE = 3081;
  private static final int FALSE_EASTING = 3082;
  private static final int FALSE_NORTHING = 3083;
  private static final int SCALE = 3092;

  // Their values.
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int TRANSVERSE_MERCATOR = 1;
  private static final int METRE = 9001;
  private static final int USER_DEFINED = 32767;

  private final InputFile source;
  private final TIFFDirectory tags;
  private final Map<Integer, Double> keys = new HashMap<>();

  GeoTags(InputFile source, TIFFDirectory tags) {
    this.source = source;
    this.tags = tags;
    double[] directory = numbers(tags, GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY);
    double[] doubles = numbers(tags, GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS);
    // After a header of four numbers: the key, where its value is, a count, and the value or index.
    for (int i = 4; i + 3 < directory.length; i += 4) {
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], directory[i + 3]);
      } else if (directory[i + 1] == GeoTIFFTagSet.TAG_GEO_DOUBLE_PARAMS) {
        keys.put((int) directory[i], doubles[(int) directory[i + 3]]);
      }
    }
  }

  /** Whether an image is a smaller copy of the first, and not a mask or another page. */
  static boolean isOverview(TIFFDirectory tags) {
    return Arrays.equals(numbers(tags, BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE), new double[] {1});
  }

  private static double[] numbers(TIFFDirectory tags, int tag) {
    TIFFField field = tags.getTIFFField(tag);
    double[] numbers = new double[field == null ? 0 : field.getCount()];
    for (int i = 0; field != null && i < numbers.length; i++) {
      numbers[i] = field.getAsDouble(i);
    }
    return numbers;
  }

  private double key(int key) {
    return keys.getOrDefault(key, 0.0);
  }

  /** From column and row, counted from the first pixel's outer corner, to east and north. */
  AffineTransform pixelToCrs() throws IOException {
    double[] m = numbers(tags, GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    double[] size = numbers(tags, GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = numbers(tags, GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    boolean fromCentre = key(RASTER) == PIXEL_IS_POINT;
    AffineTransform placement;
    if (m.length == 16) {
      placement = new AffineTransform(m[0], m[4], m[1], m[5], m[3], m[7]);
    } else if (size.length >= 2 && tie.length >= 6) {
      placement = new AffineTransform(size[0], 0, 0, -size[1], tie[3], tie[4]);
      placement.translate(-tie[0], -tie[1]);
    } else {
      placement = worldFile();
      fromCentre = true;
    }
    if (fromCentre) {
      placement.translate(-0.5, -0.5);
    }
    double area = placement.getDeterminant();
    if (area == 0
        || !Double.isFinite(area + placement.getTranslateX() + placement.getTranslateY())) {
      throw new InputException(WORDS.get("unplaced", source.file()));
    }
    return placement;
  }

  private AffineTransform worldFile() throws IOException {
    for (String ending : List.of("tfw", "tifw", "wld")) {
      List<String> lines = Sidecar.text(source.file(), ending).lines().toList();
      if (lines.size() >= 6) {
        return new AffineTransform(
            lines.stream()
                .limit(6)
                .mapToDouble(line -> Double.parseDouble(line.replace(',', '.')))
                .toArray());
      }
    }
    throw new InputException(WORDS.get("unplaced", source.file()));
  }

  /** The CRS by its EPSG code, as a custom transverse Mercator in metres, or from a .prj file. */
  DeclaredCrs crs() throws IOException {
    int code = (int) key(key(MODEL) == MODEL_GEOGRAPHIC ? GEOGRAPHIC_CRS : PROJECTED_CRS);
    if (code > 0 && code < USER_DEFINED) {
      return DeclaredCrs.read(source, () -> Crs.epsg(code));
    }
    Path prj = Sidecar.find(source.file(), "prj");
    if (prj != null) {
      return DeclaredCrs.read(source, () -> Crs.read(prj));
    } else if (key(METHOD) == TRANSVERSE_MERCATOR && key(LINEAR_UNIT) == METRE) {
      return DeclaredCrs.read(source, this::transverseMercator);
    }
    return DeclaredCrs.NONE;
  }

  private Crs transverseMercator() {
    double axis = key(SEMI_MAJOR_AXIS);
    double flattening = key(INVERSE_FLATTENING);
    if (axis == 0 || flattening == 0) {
      Ellipsoid ellipsoid = Crs.epsg((int) key(GEOGRAPHIC_CRS)).ellipsoid();
      axis = ellipsoid.semiMajorAxis();
      flattening = ellipsoid.inverseFlattening();
    }
    return Crs.fromDefinition(
        String.join(
            " +",
            "+proj=tmerc",
            "a=" + Numbers.exact(axis),
            "rf=" + Numbers.exact(flattening),
            "lon_0=" + Numbers.exact(key(ORIGIN_LONGITUDE)),
            "lat_0=" + Numbers.exact(key(ORIGIN_LATITUDE)),
            "x_0=" + Numbers.exact(key(FALSE_EASTING)),
            "y_0=" + Numbers.exact(key(FALSE_NORTHING)),
            "k=" + Numbers.exact(keys.getOrDefault(SCALE, 1.0))));
  }

  /** The value that marks a pixel without data; NaN if there is none. */
  static double noData(TIFFDirectory tags) {
    TIFFField field = tags.getTIFFField(GDAL_NO_DATA);
    String text = field == null ? "" : field.getValueAsString(0).strip();
    return text.matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
  }
}
