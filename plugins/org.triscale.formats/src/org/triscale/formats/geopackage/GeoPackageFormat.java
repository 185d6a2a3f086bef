package org.triscale.formats.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** GeoPackages, written with one table for each layer. */
public final class GeoPackageFormat implements Format {
  @Override
  public String name() {
    return "GeoPackage";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".gpkg");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.bytes().startsWith("SQLite format 3") || head.hasEnding(inputEndings());
  }

  @Override
  public FormatReader reader(FileHead head) {
    return new GeoPackageReader();
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".gpkg");
  }

  @Override
  public boolean holdsSeveralLayers() {
    return true;
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.allOf(Capability.class);
  }

  @Override
  public @Nullable Sink sinkInto(Path existing) throws IOException {
    return GeoPackageSink.into(existing);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return GeoPackageSink.create(temporary, file);
  }
}
