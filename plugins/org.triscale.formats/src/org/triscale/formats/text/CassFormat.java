package org.triscale.formats.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

  @Override
  public Sink sink(Path temporary, Path file) throws IOException {
    return new CassSink(temporary, file);
  }
}
