package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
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

  public ShapefileReader() {
    super("Shapefile");
  }

  @Override
  protected void parse(InputFile given, ReadOptions options, int rows, TableConsumer parts)
      throws IOException {
    InputFile source = part(given, "shp");
    InputFile attributes = part(given, "dbf");
    Path index = Sidecar.find(source.file(), "shx");
    Path prj = Sidecar.find(source.file(), "prj");
    try (FileChannel shp = FileChannel.open(source.file());
        FileChannel shx = index == null ? null : FileChannel.open(index);
        DbaseTable dbf = new DbaseTable(attributes)) {
      ShapeRecords shapes = new ShapeRecords(source, shp, shx);
      Charset charset = CodePage.of(attributes, dbf, options.encoding());
      List<String> header = dbf.names(charset);
      Table.Builder table = Table.withHeader(source.format(), header).encoding(charset.name());
      table.definition(
          new TableDefinition(
              "", "", "", shapes.column(), dbf.fields(charset), dbf.unread(charset), List.of()));
      if (prj != null && !Sidecar.text(source.file(), "prj").isEmpty()) {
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

  private static InputFile part(InputFile given, String ending) throws IOException {
    Path file = Sidecar.find(given.file(), ending);
    if (file == null) {
      throw new InputException(WORDS.get("missing", given.file(), ending));
    }
    return new InputFile(file, given.format());
  }
}
