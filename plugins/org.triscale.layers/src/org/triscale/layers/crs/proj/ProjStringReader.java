package org.triscale.layers.crs.proj;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Decimals;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Ellipsoids;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Names;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.definition.UnitOfMeasure;
import org.triscale.layers.support.Numbers;

/**
 * Reads a custom CRS from a PROJ string ({@code tmerc}, {@code utm}, {@code lcc}, {@code longlat}
 * or {@code geocent}) or from the plain spelling {@code tm:ellipsoid=…,central-meridian=…}. A
 * parameter that is not understood is refused, since ignoring it would move the points.
 */
public final class ProjStringReader {
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([+-]?)(\\d{1,3})[d°:](?:([0-5]?\\d(?:\\.\\d+)?)['′:]?(?:(?<=['′:])([0-5]?\\d(?:\\.\\d+)?)[\"″]?)?)?([nsew]?)");

  /** Datum shifts, which are never applied, and words that have no effect. */
  private static final List<String> IGNORED =
      List.of("towgs84", "nadgrids", "no_defs", "type", "wktext");

  /** Prime meridians by name. PROJ and EPSG disagree on Madrid, and Paris is defined in grads. */
  private static final Map<String, String> MERIDIANS =
      Map.ofEntries(
          Map.entry("greenwich", "0"),
          Map.entry("lisbon", "-9:07:54.862"),
          Map.entry("bogota", "-74:04:51.3"),
          Map.entry("rome", "12:27:08.4"),
          Map.entry("bern", "7:26:22.5"),
          Map.entry("jakarta", "106:48:27.79"),
          Map.entry("ferro", "-17:40"),
          Map.entry("brussels", "4:22:04.71"),
          Map.entry("stockholm", "18:03:29.8"),
          Map.entry("athens", "23:42:58.815"),
          Map.entry("oslo", "10:43:22.5"));

  private final Map<String, String> words = new LinkedHashMap<>();

  private ProjStringReader() {}

  public static Definition read(String text) {
    ProjStringReader reader = new ProjStringReader();
    boolean plain = text.regionMatches(true, 0, "tm", 0, 2);
    String body = (plain ? text.substring(3) : text).replaceAll("\\s*=\\s*", "=").strip();
    for (String word : body.split(plain ? "[\\s,;]+" : "\\s+", -1)) {
      reader.add(word);
    }
    if (plain) {
      reader.words.put("proj", "tmerc");
      reader.words.putIfAbsent("x_0", "500000");
      if (!reader.words.containsKey("lon_0")) {
        throw Messages.refusal("custom.meridian");
      }
    }
    Definition definition = reader.definition();
    reader.words.keySet().removeAll(IGNORED);
    if (!reader.words.isEmpty()) {
      throw Messages.refusal(
          "parameter.unknown", Messages.excerpt(reader.words.keySet().iterator().next()));
    }
    return definition;
  }

  private void add(String word) {
    String[] parts = word.substring(word.startsWith("+") ? 1 : 0).split("=", 2);
    String key =
        switch (Names.key(parts[0])) {
          case "ellipsoid" -> "ellps";
          case "centralmeridian", "cm", "lon0" -> "lon_0";
          case "originlatitude", "lat0" -> "lat_0";
          case "falseeasting", "x0" -> "x_0";
          case "falsenorthing", "y0" -> "y_0";
          case "scale", "k", "k0" -> "k_0";
          default -> parts[0].toLowerCase(Locale.ROOT);
        };
    if (!key.isEmpty() && words.put(key, parts.length > 1 ? parts[1] : "") != null) {
      throw Messages.refusal("custom.twice", Messages.excerpt(parts[0]));
    }
  }

  private Definition definition() {
    String projection = take("proj", "");
    Spheroid ellipsoid = ellipsoid();
    Datum datum = Datum.unknown(ellipsoid, primeMeridian());
    Identity bare = Identity.named(datum.crsName());
    return switch (projection) {
      case "longlat", "latlong", "lonlat", "latlon" ->
          new Definition(
              CrsType.GEOGRAPHIC,
              bare,
              datum,
              UnitOfMeasure.DEGREE,
              AxisLayout.EAST_NORTH,
              null,
              null);
      case "geocent" -> Definition.spatial(CrsType.GEOCENTRIC, bare, datum, unit());
      case "tmerc", "etmerc" -> projected(datum, Method.TRANSVERSE_MERCATOR, origin());
      case "utm" -> projected(datum, Method.TRANSVERSE_MERCATOR, utm());
      case "lcc" -> {
        double first = angle("lat_1", 0);
        words.putIfAbsent("lat_0", words.containsKey("lat_2") ? "0" : Numbers.exact(first));
        Map<Role, Double> values = origin();
        values.put(Role.PARALLEL_1, first);
        values.put(Role.PARALLEL_2, angle("lat_2", first));
        yield projected(datum, Conversion.lambert(values), values);
      }
      default -> throw Messages.refusal("custom.projection", Messages.excerpt(projection));
    };
  }

  private Definition projected(Datum datum, Method method, Map<Role, Double> values) {
    Conversion conversion = new Conversion(method, values);
    String name =
        method.epsgName()
            + " "
            + Numbers.exact(Math.rint(conversion.get(Role.LONGITUDE) * 1e7) / 1e7)
            + "°, scale "
            + Numbers.exact(conversion.get(Role.SCALE))
            + ", false origin "
            + Numbers.exact(conversion.get(Role.EASTING))
            + " E "
            + Numbers.exact(conversion.get(Role.NORTHING))
            + " N, "
            + datum.ellipsoid().name();
    String directions = take("axis", "enu");
    if (!directions.matches("([ew][ns]|[ns][ew])u")) {
      throw Messages.refusal("parameter.range", "axis", Messages.excerpt(directions));
    }
    AxisLayout axes =
        new AxisLayout(
            directions.matches("[ns].*"), directions.contains("w"), directions.contains("s"));
    Heights heights = words.containsKey("vunits") ? Heights.ellipsoidal(namedUnit("vunits")) : null;
    return new Definition(
        CrsType.PROJECTED, Identity.named(name), datum, unit(), axes, conversion, heights);
  }

  private Map<Role, Double> origin() {
    Map<Role, Double> values = new EnumMap<>(Role.class);
    values.put(Role.LATITUDE, angle("lat_0", 0));
    values.put(Role.LONGITUDE, angle("lon_0", 0));
    values.put(Role.SCALE, number("k_0", 1));
    values.put(Role.EASTING, number("x_0", 0));
    values.put(Role.NORTHING, number("y_0", 0));
    return values;
  }

  private Map<Role, Double> utm() {
    double zone = number("zone", 0);
    if (zone < 1 || zone > 60 || zone != Math.rint(zone)) {
      throw Messages.refusal("parameter.range", "zone", Numbers.exact(zone));
    }
    double falseNorthing = words.remove("south") == null ? 0 : 1e7;
    return Map.of(
        Role.LONGITUDE,
        6 * zone - 183,
        Role.SCALE,
        0.9996,
        Role.EASTING,
        5e5,
        Role.NORTHING,
        falseNorthing);
  }

  private Spheroid ellipsoid() {
    String name = take("ellps", take("datum", ""));
    if (!words.containsKey("a")) {
      if (name.isEmpty()) {
        throw Messages.refusal("custom.ellipsoid");
      }
      return Ellipsoids.named(name);
    }
    // A city grid on a raised surface enlarges a named ellipsoid and keeps its flattening.
    double major = number("a", 0);
    double inverse;
    if (words.containsKey("b")) {
      inverse = Spheroid.ofAxes("", major, number("b", 0)).inverseFlattening();
    } else if (words.containsKey("rf")) {
      inverse = number("rf", 0);
    } else if (name.isEmpty()) {
      throw Messages.refusal("custom.ellipsoid");
    } else {
      inverse = Ellipsoids.named(name).inverseFlattening();
    }
    return Ellipsoids.checked(new Spheroid("a=" + major + " 1/f=" + inverse, major, inverse));
  }

  private double primeMeridian() {
    if (words.remove("pm", "paris")) {
      return Datum.PARIS;
    }
    words.computeIfPresent("pm", (key, name) -> MERIDIANS.getOrDefault(name, name));
    return angle("pm", 0);
  }

  private UnitOfMeasure unit() {
    if (!words.containsKey("to_meter")) {
      return namedUnit("units");
    }
    double metres = number("to_meter", 1);
    if (metres <= 0) {
      throw Messages.refusal("parameter.range", "to_meter", Numbers.exact(metres));
    }
    return UnitOfMeasure.ofLength("unknown", metres);
  }

  private UnitOfMeasure namedUnit(String key) {
    String name = take(key, "m");
    return switch (name) {
      case "m" -> UnitOfMeasure.METRE;
      case "ft" -> UnitOfMeasure.FOOT;
      case "us-ft" -> UnitOfMeasure.US_SURVEY_FOOT;
      default -> throw Messages.refusal("parameter.range", key, Messages.excerpt(name));
    };
  }

  private double angle(String key, double otherwise) {
    Matcher parts = SEXAGESIMAL.matcher(words.getOrDefault(key, "").toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return number(key, otherwise);
    }
    words.remove(key);
    double degrees = 0;
    for (int place = 0; place < 3 && parts.group(place + 2) != null; place++) {
      degrees += Double.parseDouble(parts.group(place + 2)) / Math.pow(60, place);
    }
    return parts.group(1).equals("-") || parts.group(5).matches("[sw]") ? -degrees : degrees;
  }

  private double number(String key, double otherwise) {
    String text = words.remove(key);
    double value = text == null ? otherwise : Decimals.parse(text);
    if (text != null && Double.isNaN(value)) {
      throw Messages.refusal("parameter.range", key, Messages.excerpt(text));
    }
    return value;
  }

  private String take(String key, String otherwise) {
    String value = words.remove(key);
    return value == null ? otherwise : value;
  }
}
