package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.triscale.formats.common.Losses;
import org.triscale.formats.common.Sidecar;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Sink;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/** A Shapefile with its {@code .prj} and {@code .cpg}. All its parts are replaced, or none is. */
final class ShapefileSink implements Sink {
  private static final Phrases WORDS = Phrases.of(ShapefileSink.class);

  /** The parts beside the {@code .shp}. */
  static final List<String> WRITTEN = List.of("shx", "dbf", "prj", "cpg");

  /** Indexes and a second CRS that other programs add, which would contradict the new parts. */
  private static final List<String> OUTDATED = List.of("qix", "sbn", "sbx", "qpj");

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private final Path temporary;
  private final Path file;
  private final Losses losses;
  private final Map<String, AtomicFile> parts = new LinkedHashMap<>();
  private @Nullable ShapeWriter shapes;
  private @Nullable DbaseWriter table;

  ShapefileSink(Path temporary, Path file) {
    this.temporary = temporary;
    this.file = file;
    losses = new Losses(file);
  }

  /** The part with an ending: the one that exists, or else in the letter case of the ".shp". */
  static Path part(Path file, String ending) throws IOException {
    Path existing = Sidecar.find(file, ending);
    String name = String.valueOf(file.getFileName());
    String spelled = name.endsWith("SHP") ? ending.toUpperCase(Locale.ROOT) : ending;
    return existing != null
        ? existing
        : file.resolveSibling(name.substring(0, name.length() - 3) + spelled);
  }

  @Override
  public void begin(Schema schema) throws IOException {
    for (String ending : WRITTEN) {
      Path part = part(file, ending);
      // A lone .prj or .dbf is somebody's file, perhaps the very CRS that this job was given.
      if (Files.exists(part) && !Files.exists(file)) {
        throw new InputException(WORDS.get("write.stray", file, part));
      }
      parts.put(ending, AtomicFile.replacing(part));
    }
    Files.writeString(filled("prj"), schema.declaredCrs().toWkt());
    Files.writeString(filled("cpg"), "UTF-8");
    if (schema.crs().kind() == Crs.Kind.GEOCENTRIC) {
      losses.add(WORDS.get("write.geocentric", file));
    }
    shapes = new ShapeWriter(file, temporary, filled("shx"), schema, losses);
    table = new DbaseWriter(file, schema.fields(), losses);
  }

  private Path filled(String ending) {
    return Objects.requireNonNull(parts.get(ending)).temporary();
  }

  @Override
  public void point(double x, double y, double z, @Nullable Object[] values) throws IOException {
    feature(GEOMETRIES.createPoint(new Coordinate(x, y, z)), values);
  }

  @Override
  public void feature(@Nullable Geometry geometry, @Nullable Object[] values) throws IOException {
    Objects.requireNonNull(shapes).add(geometry);
    Objects.requireNonNull(table).add(values);
  }

  @Override
  public void finish() throws IOException {
    Objects.requireNonNull(shapes).finish();
    Objects.requireNonNull(table).finish(filled("dbf"));
  }

  /** The old parts step aside first, so that they can return if a new one cannot take its place. */
  @Override
  public void putInPlace(Runnable mainFile) throws IOException {
    Map<Path, Path> aside = new LinkedHashMap<>();
    List<Path> added = new ArrayList<>();
    try {
      for (String ending : Stream.concat(WRITTEN.stream(), OUTDATED.stream()).toList()) {
        Path old = part(file, ending);
        if (Files.isRegularFile(old)) {
          Path real = old.toRealPath();
          aside.put(
              real, Files.move(real, real.resolveSibling(temporary.getFileName() + "." + ending)));
        } else if (WRITTEN.contains(ending)) {
          added.add(old);
        }
      }
      parts.values().forEach(AtomicFile::commit);
      mainFile.run();
    } catch (IOException | InputException e) {
      for (Map.Entry<Path, Path> old : aside.entrySet()) {
        Files.move(old.getValue(), old.getKey(), StandardCopyOption.REPLACE_EXISTING);
      }
      for (Path part : added) {
        Files.deleteIfExists(part);
      }
      throw e;
    }
    for (Path old : aside.values()) {
      Files.delete(old);
    }
  }

  @Override
  public List<Notice> notices() {
    return losses.notices();
  }

  @Override
  public void discard() {
    parts.values().forEach(AtomicFile::close);
  }

  @Override
  public void close() throws IOException {
    try {
      if (shapes != null) {
        shapes.close();
      }
    } finally {
      if (table != null) {
        table.close();
      }
    }
  }
}
