package org.triscale.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.triscale.formats.common.Archive;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;

/**
 * Reads a Shapefile in a zip archive. Its records are read out of order, so its parts are unpacked
 * into a temporary folder, under names of our own.
 */
final class ZippedShapefileReader extends FeatureReader {
  private static final List<String> ENDINGS = List.of("shp", "shx", "dbf", "prj", "cpg");

  ZippedShapefileReader() {
    super("Shapefile");
  }

  @Override
  protected void parse(InputFile source, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    Path folder = Files.createTempDirectory("triscale-");
    folder.toFile().deleteOnExit();
    try (Archive archive = new Archive(source)) {
      List<String> layers =
          archive.names(".shp").stream().map(name -> name.substring(0, name.length() - 4)).toList();
      if (layers.isEmpty()) {
        throw new InputException(
            Phrases.of(ZippedShapefileReader.class).get("zip.none", source.file()));
      }
      String chosen =
          options.sheet() == null ? layers.get(0) : source.sheetNamed(options.sheet(), layers);
      List<String> present =
          ENDINGS.stream().filter(ending -> archive.has(chosen + "." + ending)).toList();
      archive.checkSize(present.stream().map(ending -> chosen + "." + ending).toList());
      for (String ending : present) {
        Path part = folder.resolve("layer." + ending);
        part.toFile().deleteOnExit();
        try (InputStream in = archive.open(chosen + "." + ending)) {
          Files.copy(in, part);
        }
      }
      String name =
          chosen.substring(Math.max(chosen.lastIndexOf('/'), chosen.lastIndexOf('\\')) + 1);
      ShapefileReader.Location unpacked =
          new ShapefileReader.Location(
              folder.resolve("layer.shp"),
              part -> source,
              name,
              table -> {
                table.sheets(layers, chosen);
                if (options.sheet() == null && layers.size() > 1) {
                  table.notice(source.sheetAssumed(layers));
                }
              });
      ShapefileReader.parse(unpacked, options, rows, parts);
    } finally {
      for (String ending : ENDINGS) {
        Files.deleteIfExists(folder.resolve("layer." + ending));
      }
      Files.delete(folder);
    }
  }
}
