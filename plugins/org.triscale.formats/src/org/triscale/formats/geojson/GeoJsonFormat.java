package org.triscale.formats.geojson;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Sink;

/** GeoJSON. A CRS other than WGS 84 is written in the {@code crs} member. */
public final class GeoJsonFormat implements Format {
  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".geojson", ".json");
  }

  @Override
  public boolean recognises(FileHead head) {
    String text = head.text();
    if (head.hasEnding(inputEndings())) {
      return text.isEmpty() || "{[".indexOf(text.charAt(0)) >= 0;
    }
    return text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
  }

  @Override
  public FormatReader reader(FileHead head) {
    return new GeoJsonReader();
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".geojson", ".json");
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.GEOMETRY,
        Capability.NUMBERS,
        Capability.KEYS,
        Capability.MEASURES,
        Capability.MIXED_VALUES);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new GeoJsonSink(temporary, file);
  }
}
