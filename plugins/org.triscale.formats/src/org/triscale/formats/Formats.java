package org.triscale.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.triscale.formats.geojson.GeoJsonFormat;
import org.triscale.formats.geopackage.GeoPackageFormat;
import org.triscale.formats.geotiff.GeoTiffFormat;
import org.triscale.formats.kml.KmlFormat;
import org.triscale.formats.shapefile.ShapefileFormat;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.stations.StationFormat;
import org.triscale.formats.text.CassFormat;
import org.triscale.formats.text.TextFormat;
import org.triscale.formats.workbook.WorkbookFormat;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/** The formats that TriScale knows: its own, and those that other bundles add. */
public final class Formats {
  /** In the order in which they are asked about a file. Text takes any file, so it stays last. */
  private static final List<Format> ALL =
      new CopyOnWriteArrayList<>(
          List.of(
              new GeoTiffFormat(),
              new KmlFormat(),
              new ShapefileFormat(),
              new WorkbookFormat(),
              new GeoPackageFormat(),
              new CassFormat(),
              new StationFormat(),
              new GeoJsonFormat(),
              new TextFormat()));

  private Formats() {}

  /**
   * Adds the formats that a class loader declares as services. They are asked before TriScale's
   * own, since a new format is often a special kind of zip archive, JSON or text.
   *
   * @throws InputException if a declared class is missing or cannot be made
   */
  public static synchronized void addFrom(ClassLoader loader) {
    try {
      for (Format format : ServiceLoader.load(Format.class, loader)) {
        if (ALL.stream().noneMatch(format.getClass()::isInstance)) {
          ALL.add(0, format);
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          Phrases.of(Formats.class).get("format.broken", String.valueOf(e.getMessage())));
    }
  }

  /** Every format in the order for a menu: text first, and other bundles' formats last. */
  public static List<Format> all() {
    List<Format> all = new ArrayList<>(ALL);
    Collections.reverse(all);
    return all;
  }

  /** The endings to offer when a file is opened. */
  public static List<String> inputEndings() {
    return all().stream().flatMap(format -> format.inputEndings().stream()).distinct().toList();
  }

  /** The endings of the files that can be written. */
  public static List<String> outputEndings() {
    return all().stream().flatMap(format -> format.outputEndings().stream()).distinct().toList();
  }

  /** The format that reads a file. */
  static Format ofInput(FileHead head) {
    for (Format format : ALL) {
      if (format.recognises(head)) {
        return format;
      }
    }
    throw new IllegalStateException("Text should recognise every file");
  }

  /**
   * The format that an output file's ending names, in either letter case.
   *
   * @throws InputException if no format is written with that ending
   */
  public static Format ofOutput(Path file) {
    FileHead name = new FileHead(file, "");
    for (Format format : ALL) {
      if (name.hasEnding(format.outputEndings())) {
        return format;
      }
    }
    throw new InputException(
        Phrases.of(Formats.class).get("ending", file, String.join(", ", outputEndings())));
  }

  /** The files that writing an output replaces: itself, and the other parts of a Shapefile. */
  public static List<Path> replacedBy(Path output) {
    List<Path> files = new ArrayList<>(List.of(output));
    FileHead name = new FileHead(output, "");
    try {
      for (Format format : ALL) {
        if (name.hasEnding(format.outputEndings())) {
          files.addAll(format.companions(output));
        }
      }
    } catch (IOException e) {
      throw InputException.unwritable(output, e);
    }
    return files;
  }
}
