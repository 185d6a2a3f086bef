package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.triscale.formats.common.DeclaredCrs;
import org.triscale.formats.common.FeatureParts;
import org.triscale.formats.common.FeatureReader;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.Sidecar;
import org.triscale.formats.spi.Table;
import org.triscale.formats.spi.TableConsumer;
import org.triscale.formats.spi.TableDefinition;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Reads a Shapefile, given any of its files. The {@code .shp} and {@code .dbf} are needed: without
 * the names in the second, points would be paired by their order.
 */
public final class ShapefileReader extends FeatureReader {
  private static final Phrases WORDS = Phrases.of(ShapefileReader.class);

  /**
   * Where a Shapefile's parts lie.
   *
   * @param anyPart one of its files
   * @param shown the file that messages name in place of a part
   * @param layer the layer's name; empty if it is that of the file
   * @param remarks adds to the table what there is to say of its surroundings
   */
  record Location(
      Path anyPart,
      Function<Path, InputFile> shown,
      String layer,
      Consumer<Table.Builder> remarks) {
    Path part(String ending) throws IOException {
      Path file = Sidecar.find(anyPart, ending);
      if (file == null) {
        throw new InputException(WORDS.get("missing", shown.apply(anyPart).file(), ending));
      }
      return file;
    }
  }

  public ShapefileReader() {
    super("Shapefile");
  }

  @Override
  protected void parse(InputFile given, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    parse(
        new Location(given.file(), part -> new InputFile(part, given.format()), "", table -> {}),
        options,
        rows,
        parts);
  }

  static void parse(Location location, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    Path shapeFile = location.part("shp");
    Path tableFile = location.part("dbf");
    InputFile source = location.shown().apply(shapeFile);
    InputFile attributes = location.shown().apply(tableFile);
    Path index = Sidecar.find(shapeFile, "shx");
    Path prj = Sidecar.find(shapeFile, "prj");
    try (FileChannel shp = FileChannel.open(shapeFile);
        FileChannel shx = index == null ? null : FileChannel.open(index);
        DbaseTable dbf = new DbaseTable(attributes, tableFile)) {
      ShapeRecords shapes = new ShapeRecords(source, shp, shx);
      List<Notice> doubts = new ArrayList<>();
      Charset charset = CodePage.of(attributes, tableFile, dbf, options.encoding(), doubts);
      List<String> header = dbf.names(charset);
      Table.Builder table = Table.withHeader(source.format(), header).encoding(charset.name());
      location.remarks().accept(table);
      doubts.forEach(table::notice);
      table.definition(
          new TableDefinition(
              location.layer(),
              "",
              "",
              shapes.column(),
              dbf.fields(charset),
              dbf.unread(charset),
              List.of()));
      if (prj != null && !Sidecar.text(shapeFile, "prj").isEmpty()) {
        DeclaredCrs.read(source, () -> Crs.read(prj)).addTo(table, options);
      }
      FeatureParts out = new FeatureParts(source, table.total(dbf.records()), rows, parts);
      int deleted = 0;
      int number = 0;
      while (number < dbf.records() && shapes.hasNext()) {
        number++;
        Geometry geometry = shapes.next();
        if (dbf.next()) {
          out.add(number, dbf.values(charset), geometry);
        } else {
          deleted++;
        }
        if (!out.wantsMore()) {
          return;
        }
      }
      if (number < dbf.records() || shapes.hasNext()) {
        throw source.damaged(WORDS.get("counts", attributes.name()));
      }
      if (deleted > 0) {
        table.notice(Notice.remark(WORDS.get("deleted", source.name(), deleted)));
      }
      out.finish();
    }
  }
}
