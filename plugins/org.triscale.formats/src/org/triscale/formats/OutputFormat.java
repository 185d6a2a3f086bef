package org.triscale.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** The formats that can be written, each known by a file's ending. */
public enum OutputFormat {
  /** One layer in UTF-8, with a header: tabs for {@code .tsv}, otherwise commas. */
  TEXT(".csv .txt .tsv"),
  /** An Excel workbook with one sheet for each layer. */
  XLSX(".xlsx"),
  /** One table for each layer. */
  GEOPACKAGE(".gpkg"),
  /** One layer. A CRS other than WGS 84 is named in the {@code crs} member. */
  GEOJSON(".geojson .json");

  private final String endings;

  OutputFormat(String endings) {
    this.endings = endings;
  }

  /** The endings, each with its dot; the usual one is first. */
  public List<String> endings() {
    return List.of(endings.split(" "));
  }

  /**
   * The format that the file's ending names, in either letter case.
   *
   * @throws InputException for any other ending
   */
  public static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      for (String ending : format.endings()) {
        if (name.endsWith(ending)) {
          return format;
        }
      }
    }
    throw new InputException(Phrases.of(OutputFormat.class).get("ending", file));
  }
}
