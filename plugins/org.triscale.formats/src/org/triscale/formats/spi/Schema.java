package org.triscale.formats.spi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsCatalog;

/**
 * What the features of one layer have in common.
 *
 * @param name the layer's name, which becomes that of its table or sheet
 * @param crs the system of the coordinates. They come in its own units, east or longitude first
 *     whatever its official axis order.
 * @param geometry the exact type, and whether Z and M are written; where they are NaN, that feature
 *     has none
 * @param key the index of the field that identifies the features, or -1. If they are integers, they
 *     are distinct and never null. A format without {@link Capability#KEYS} writes it as any other
 *     field
 * @param description a sentence on the layer, for formats that keep one; may be empty
 */
public record Schema(
    String name,
    Shape shape,
    Crs crs,
    GeometryColumn geometry,
    List<Field> fields,
    int key,
    String description) {
  /** The kind of geometry. Lines and polygons may have several parts. */
  public enum Shape {
    POINT,
    MULTIPOINT,
    LINE,
    POLYGON,
    /** Any geometry, in any mixture. */
    MIXED,
    /** A table of attributes alone, whose CRS means nothing. */
    NONE
  }

  /** Copies the fields. */
  public Schema {
    fields = List.copyOf(fields);
  }

  /** A layer with no key and no M values, whose geometry type follows from its shape. */
  public Schema(String name, Shape shape, Crs crs, boolean hasZ, List<Field> fields) {
    this(name, shape, crs, new GeometryColumn("", "", hasZ, false), fields, -1, "");
  }

  /** Whether a third coordinate is written. */
  public boolean hasZ() {
    return geometry.hasZ();
  }

  /** Whether M values are written. */
  public boolean hasM() {
    return geometry.hasM();
  }

  /** The CRS as a file declares it: with no EPSG code that would contradict its definition. */
  public Crs declaredCrs() {
    return CrsCatalog.confirmed(crs);
  }

  /** The EPSG code that says all there is to say of the CRS, or 0 if its definition is needed. */
  public int epsgCode() {
    double usualHeightUnit = crs.kind() == Crs.Kind.GEOGRAPHIC ? 1 : crs.unit().factor();
    return crs.heightUnit().factor() == usualHeightUnit ? declaredCrs().epsgCode().orElse(0) : 0;
  }

  /**
   * The fields' names, with a number added to any that repeats an earlier one or one of {@code
   * reserved}. Letter case makes no difference to SQLite, nor to our readers, so it makes none
   * here.
   */
  public List<String> distinctNames(List<String> reserved) {
    Set<String> taken = new HashSet<>();
    reserved.forEach(word -> taken.add(word.toLowerCase(Locale.ROOT)));
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      String wanted = field.name().isBlank() ? "field" : field.name().replace('\0', ' ');
      String free = wanted;
      for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
        free = wanted + "_" + n;
      }
      names.add(free);
    }
    return names;
  }
}
