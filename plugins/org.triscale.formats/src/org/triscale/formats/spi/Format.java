package org.triscale.formats.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.ReadOptions;

/**
 * A file format that TriScale reads, writes, or both. The file dialogs and the command line's help
 * list its endings.
 *
 * <p>Another bundle adds a format by naming its class in {@code
 * META-INF/services/org.triscale.formats.spi.Format}. Every run makes an instance and may ask it
 * about each file, so keep the class small and leave the work to its reader and sink.
 */
public interface Format {
  /** The format's name, such as "GeoPackage". */
  String name();

  /** The endings to offer when a file is opened, in lower case and with their dots. */
  List<String> inputEndings();

  /** Whether a file is in this format. The first format that says so reads it. */
  boolean recognises(FileHead head);

  /** The reader of a recognised file; null to have it read as a text file of points. */
  default @Nullable FormatReader reader(FileHead head) {
    return null;
  }

  /** The backdrop that a recognised file holds; null for a format of points or shapes. */
  default @Nullable ImageLayer image(Path file, ReadOptions options) throws IOException {
    return null;
  }

  /** The endings that ask for this format as output, the usual one first; none if it only reads. */
  default List<String> outputEndings() {
    return List.of();
  }

  /** The further files that writing {@code file} replaces, such as a Shapefile's {@code .dbf}. */
  default List<Path> companions(Path file) throws IOException {
    return List.of();
  }

  /** Whether one output file can hold several layers. */
  default boolean holdsSeveralLayers() {
    return false;
  }

  /** What a written file can hold beyond text and coordinates. */
  default Set<Capability> capabilities() {
    return Set.of();
  }

  /**
   * Starts to add layers to an existing file, all or none of them.
   *
   * @return null if the file is to be replaced as a whole
   */
  default @Nullable Sink sinkInto(Path existing) throws IOException {
    return null;
  }

  /**
   * Starts to write a file that has one of the {@link #outputEndings}.
   *
   * @param temporary the file to fill, which replaces {@code file} once it is complete
   * @param file the file that the user named, for its ending and for messages
   */
  default Sink sink(Path temporary, Path file) throws IOException {
    throw new UnsupportedOperationException(name() + " is not written");
  }
}
