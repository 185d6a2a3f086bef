package org.triscale.formats.shapefile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** Shapefiles, which may be named by any of their three main files, or lie in a zip archive. */
public final class ShapefileFormat implements Format {
  @Override
  public String name() {
    return "Shapefile";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".shp", ".zip", ".shz");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.hasEnding(List.of(".shp", ".shx", ".dbf")) || isZipped(head);
  }

  @Override
  public FormatReader reader(FileHead head) {
    return isZipped(head) ? new ZippedShapefileReader() : new ShapefileReader();
  }

  private static boolean isZipped(FileHead head) {
    return head.hasEnding(List.of(".zip", ".shz")) && head.bytes().startsWith("PK");
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".shp");
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.GEOMETRY, Capability.NUMBERS, Capability.MEASURES, Capability.DATES);
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    List<Path> parts = new ArrayList<>();
    for (String ending : ShapefileSink.WRITTEN) {
      parts.add(ShapefileSink.part(file, ending));
    }
    return parts;
  }

  @Override
  public Sink sink(Path temporary, Path file) {
    return new ShapefileSink(temporary, file);
  }
}
