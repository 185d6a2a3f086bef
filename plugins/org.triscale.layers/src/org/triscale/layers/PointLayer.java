package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.TextColumn;
import org.triscale.layers.support.Texts;

/**
 * Named points in columns. A layer holds every row of its file, also those that a computation will
 * refuse: points without heights, and names that occur twice.
 */
public final class PointLayer implements Layer {
  private static final Phrases WORDS = Phrases.of(PointLayer.class);

  private final Origin origin;
  private final List<String> header;
  private final PointNames names;
  private final Attributes attributes;
  private final List<CoordinateSet> sets;
  private final @Nullable EditedLayer edited;

  PointLayer(
      Origin origin,
      List<String> header,
      PointNames names,
      Attributes attributes,
      List<CoordinateSet> sets) {
    this(origin, header, names, attributes, sets, null);
  }

  PointLayer(
      Origin origin,
      List<String> header,
      PointNames names,
      Attributes attributes,
      List<CoordinateSet> sets,
      @Nullable EditedLayer edited) {
    this.edited = edited;
    this.origin = origin;
    this.header = List.copyOf(header);
    this.names = names;
    this.attributes = attributes;
    this.sets = List.copyOf(sets);
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public Crs crs() {
    return coordinates().crs();
  }

  @Override
  public boolean crsKnown() {
    return coordinates().crsKnown();
  }

  /** Those of the file, and those of the reading by which the layer is shown. */
  @Override
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(origin.notices());
    for (CoordinateSet set : sets) {
      notices.addAll(set.notices());
    }
    return List.copyOf(notices);
  }

  /** A name for each of the file's columns, empty where it gives none. */
  public List<String> header() {
    return header;
  }

  public int size() {
    return names.size();
  }

  public String id(int row) {
    return names.get(row);
  }

  public PointNames names() {
    return names;
  }

  /** The line, row or feature number that a point has in the file, from 1. */
  public int line(int row) {
    return names.line(row);
  }

  public Attributes attributes() {
    return attributes;
  }

  /** The coordinates by which the layer is shown: its first or only set. */
  public CoordinateSet coordinates() {
    return sets.get(0);
  }

  /** One set, or source and target for a file that holds both sides in a row. */
  public List<CoordinateSet> sets() {
    return sets;
  }

  public boolean isTwoSided() {
    return sets.size() == 2;
  }

  /** Whether {@link #namedBy} knows the field. */
  public boolean hasField(String field) {
    return names.field().equalsIgnoreCase(field.strip()) || attributes.column(field) != null;
  }

  /** The same rows, named by an attribute; refused if there is no such attribute. */
  public PointLayer namedBy(String field) {
    Attributes.Column column = attributes.column(field);
    if (!hasField(field)) {
      throw new InputException(
          WORDS.get("field.unknown", name(), field, String.join(", ", attributes.names())));
    } else if (column == null || names.field().equals(field)) {
      return this;
    }
    TextColumn.Builder texts = new TextColumn.Builder(size());
    for (Object value : column.values()) {
      texts.add(Texts.textOf(value));
    }
    return new PointLayer(
        origin, header, names.renamed(texts.build(), column.name()), attributes, sets, edited);
  }

  /** Null for a layer that is as its file has it. */
  @Nullable EditedLayer edited() {
    return edited;
  }
}
