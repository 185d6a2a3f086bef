package org.triscale.formats.kml;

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

/** KML, which is also read from its zipped form, KMZ. */
public final class KmlFormat implements Format {
  @Override
  public String name() {
    return "KML";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".kml", ".kmz");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.hasEnding(inputEndings())
        || (head.text().startsWith("<") && head.text().contains("<kml"));
  }

  @Override
  public FormatReader reader(FileHead head) {
    return new KmlReader(head.bytes().startsWith("PK"));
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".kml");
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(Capability.GEOMETRY, Capability.NUMBERS);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new KmlSink(temporary, file);
  }
}
