package org.triscale.formats.spi;

import java.util.List;

/**
 * What a GIS file declares about a table, so that the table can be written again as it was. A text
 * is empty where the file declares nothing.
 *
 * @param name the layer's name
 * @param key the name of the features' key. If the header has it too, the last such column repeats
 *     the rows' keys
 * @param fields the declared type of each column of the header; empty if the values must tell
 * @param unread the names of columns or members that the reader cannot deliver
 * @param unreadLayers the names of the file's other contents that cannot be read, such as rasters
 */
public record TableDefinition(
    String name,
    String description,
    String key,
    GeometryColumn geometry,
    List<Field> fields,
    List<String> unread,
    List<String> unreadLayers) {
  /** Nothing is declared. */
  public static final TableDefinition NONE =
      new TableDefinition("", "", "", GeometryColumn.UNDECLARED, List.of(), List.of(), List.of());

  /** Copies the lists. */
  public TableDefinition {
    fields = List.copyOf(fields);
    unread = List.copyOf(unread);
    unreadLayers = List.copyOf(unreadLayers);
  }
}
