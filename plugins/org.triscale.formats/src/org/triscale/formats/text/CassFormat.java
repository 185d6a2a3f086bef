package org.triscale.formats.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.triscale.formats.spi.Capability;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.Sink;

/** The point file of the mapping program CASS. It is read as text, which knows its layout. */
public final class CassFormat implements Format {
  @Override
  public String name() {
    return "CASS";
  }

  @Override
  public List<String> inputEndings() {
    return List.of();
  }

  @Override
  public boolean recognises(FileHead head) {
    return false;
  }

  @Override
  public List<String> outputEndings() {
    return List.of(".dat");
  }

  /** A name or a code is text whatever it was, and the sink itself names all that it leaves out. */
  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(Capability.MIXED_VALUES, Capability.BINARY);
  }

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new CassSink(temporary, file);
  }
}
