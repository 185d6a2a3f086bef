package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.geojson.GeoJsonReader;
import org.triscale.formats.geopackage.GeoPackageReader;
import org.triscale.formats.geotiff.GeoTiffReader;
import org.triscale.formats.shapefile.ShapefileReader;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.stations.StationReader;
import org.triscale.formats.wkt.WktTextReader;
import org.triscale.formats.workbook.WorkbookReader;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.ReadOptions;

/**
 * Tells a file's format by its first bytes, and failing that by its ending. It looks at them
 * itself, so that reading delimited text loads no other reader.
 */
final class Formats {
  /** How many bytes {@code head} holds, unless the file is shorter. */
  static final int HEAD_BYTES = 4096;

  private Formats() {}

  /**
   * The reader of a table; null for delimited text.
   *
   * @param head the file's first bytes, each as one character
   */
  static @Nullable FormatReader reader(Path file, String head) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    // Without its zero bytes, UTF-16 looks like ASCII.
    String text = head.replace("\0", "");
    int start = skipBlanks(text, 0);
    if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return new WorkbookReader();
    } else if (head.startsWith("SQLite format 3") || name.endsWith(".gpkg")) {
      return new GeoPackageReader();
    } else if (name.endsWith(".shp") || name.endsWith(".shx") || name.endsWith(".dbf")) {
      return new ShapefileReader();
    } else if (text.startsWith("%=SNX", start)) {
      return StationReader.sinex();
    } else if (text.contains("DOMES") && text.contains(" X/Vx ")) {
      return StationReader.ssc();
    }
    boolean json =
        text.startsWith("{", start) && text.startsWith("\"", skipBlanks(text, start + 1));
    if (json || name.endsWith(".geojson") || name.endsWith(".json")) {
      return new GeoJsonReader();
    }
    return wktText(text.substring(start, Math.max(start, text.indexOf('\n', start))));
  }

  /** The reader for text whose first line heads a column "WKT"; else null. */
  private static @Nullable FormatReader wktText(String line) {
    String header = line.strip().replace("\"", "").toUpperCase(Locale.ROOT);
    if (header.contains("WKT")) {
      for (String delimiter : new String[] {",", ";", "\t"}) {
        if ((delimiter + header + delimiter).contains(delimiter + "WKT" + delimiter)) {
          return new WktTextReader(delimiter.charAt(0));
        }
      }
    }
    return null;
  }

  /** Skips the bytes of a byte-order mark too. */
  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) >= 0xbb)) {
      at++;
    }
    return at;
  }

  /** The backdrop that the file holds; null if it is no image. */
  static @Nullable ImageLayer image(Path file, String head, ReadOptions options)
      throws IOException {
    boolean tiff =
        head.startsWith("II*\0")
            || head.startsWith("MM\0*")
            || head.startsWith("II+\0")
            || head.startsWith("MM\0+");
    return tiff ? GeoTiffReader.read(file, options) : null;
  }
}
