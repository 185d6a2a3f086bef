package org.triscale.formats.kml;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.NumberStyle;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.Field;

/** The columns that a document's placemarks have between them, and their types. */
final class KmlColumns {
  /** The column under which TriScale writes the names of points. */
  private static final String ID = "id";

  private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d{0,17})");

  /** A code such as 007, or one of many digits, which would not survive as a number. */
  private static final Pattern CODE = Pattern.compile("[-+]?0\\d.*|\\+.*|-?\\d{16,}");

  private static final Set<String> TRUTHS = Set.of("true", "false", "1", "0");
  private static final Set<String> TEXTS = Set.of(KmlDocument.NAME, KmlDocument.DESCRIPTION);

  private final InputFile source;

  /** For each field, the types that all its values fit. */
  private final Map<String, Set<Field.Type>> fitting = new LinkedHashMap<>();

  private final List<Field> fields = new ArrayList<>();
  private @Nullable String firstFolder;
  private boolean severalFolders;
  private boolean namesRepeatIds = true;
  private long count;

  KmlColumns(InputFile source) {
    this.source = source;
  }

  /** Learns from one placemark, and always wants more. */
  boolean survey(KmlDocument.Placemark placemark) {
    count++;
    firstFolder = firstFolder == null ? placemark.folder() : firstFolder;
    severalFolders |= !firstFolder.equals(placemark.folder());
    Map<String, String> values = placemark.values();
    namesRepeatIds &= Objects.equals(values.get(KmlDocument.NAME), values.get(ID));
    values.forEach(
        (name, text) ->
            fitting
                .computeIfAbsent(
                    name,
                    any -> EnumSet.of(Field.Type.INTEGER, Field.Type.REAL, Field.Type.BOOLEAN))
                .removeIf(type -> !fits(type, text)));
    source.checkColumns(fitting.size());
    return true;
  }

  private static boolean fits(Field.Type type, String text) {
    return switch (type) {
      case INTEGER -> WHOLE.matcher(text).matches();
      case REAL -> !Double.isNaN(NumberStyle.plain(text)) && !CODE.matcher(text).matches();
      default -> TRUTHS.contains(text);
    };
  }

  long count() {
    return count;
  }

  /** The columns, once every placemark has been surveyed; declared types hold if the values fit. */
  List<Field> settle(Map<String, String> declared) {
    Set<String> names = new LinkedHashSet<>();
    if (fitting.containsKey(KmlDocument.NAME) && !namesRepeatIds) {
      names.add(KmlDocument.NAME);
    }
    names.addAll(declared.keySet());
    fitting.keySet().stream().filter(name -> !name.equals(KmlDocument.NAME)).forEach(names::add);
    for (String name : names) {
      Set<Field.Type> possible = fitting.getOrDefault(name, EnumSet.allOf(Field.Type.class));
      List<Field.Type> wanted =
          switch (declared.getOrDefault(name, TEXTS.contains(name) ? "string" : "")) {
            case "int", "uint", "short", "ushort", "" ->
                List.of(Field.Type.INTEGER, Field.Type.REAL);
            case "float", "double" -> List.of(Field.Type.REAL);
            case "bool" -> List.of(Field.Type.BOOLEAN);
            default -> List.of();
          };
      Field.Type type =
          wanted.stream().filter(possible::contains).findFirst().orElse(Field.Type.TEXT);
      fields.add(new Field(name, type, Field.EXACT));
    }
    if (severalFolders) {
      fields.add(
          Field.text(names.contains(KmlDocument.FOLDER) ? "kml_folder" : KmlDocument.FOLDER));
    }
    return fields;
  }

  /** A placemark's values under the settled columns. */
  @Nullable Object[] cells(KmlDocument.Placemark placemark) {
    @Nullable Object[] cells = new Object[fields.size()];
    for (int i = 0; i < cells.length; i++) {
      String text = placemark.values().get(fields.get(i).name());
      cells[i] = text == null ? null : value(fields.get(i).type(), text);
    }
    if (severalFolders) {
      cells[cells.length - 1] = placemark.folder().isEmpty() ? null : placemark.folder();
    }
    return cells;
  }

  private static Object value(Field.Type type, String text) {
    return switch (type) {
      case INTEGER -> Long.valueOf(text);
      case REAL -> Double.valueOf(text);
      case BOOLEAN -> text.equals("true") || text.equals("1");
      default -> text;
    };
  }
}
