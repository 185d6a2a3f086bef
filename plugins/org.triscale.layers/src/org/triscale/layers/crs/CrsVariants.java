package org.triscale.layers.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.UnitOfMeasure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * A CRS with one thing changed, for files that keep a known CRS in another unit or about another
 * meridian. Any spelling of a CRS may end in {@code ,unit=ft} or {@code ,height-unit=mm}.
 */
public final class CrsVariants {
  private static final Phrases WORDS = Phrases.of(CrsVariants.class);
  private static final Pattern SUFFIX =
      Pattern.compile(",\\s*(unit|height-unit)=([a-z-]+)$", Pattern.CASE_INSENSITIVE);

  private static final Map<String, Unit> UNITS =
      new TreeMap<>(
          Map.of(
              "m", Unit.METRE,
              "ft", Unit.FOOT,
              "us-ft", Unit.US_SURVEY_FOOT,
              "in", new Unit("inch", 0.0254),
              "mm", new Unit("millimetre", 0.001),
              "cm", new Unit("centimetre", 0.01),
              "km", new Unit("kilometre", 1000)));

  /** The zones of one datum have consecutive EPSG codes. */
  private static final int NEIGHBOURING_CODES = 3;

  private CrsVariants() {}

  /** The unit that a suffix calls by this word; any other word is refused. */
  public static Unit unit(String word) {
    Unit unit = UNITS.get(word.toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw new InputException(WORDS.get("variant.unit", word, String.join(", ", UNITS.keySet())));
    }
    return unit;
  }

  /** Reads a CRS that may have a suffix. */
  static Crs parse(String text) {
    Matcher suffix = SUFFIX.matcher(text.strip());
    if (!suffix.find()) {
      return CrsParser.parse(text, true);
    }
    Crs base = parse(text.strip().substring(0, suffix.start()));
    Unit unit = unit(suffix.group(2));
    boolean heights = suffix.group(1).length() > "unit".length();
    if (heights ? base.isSpatial() : base.kind() == Crs.Kind.GEOGRAPHIC) {
      throw new InputException(
          WORDS.get(heights ? "variant.spatial" : "variant.angles", base.label()));
    }
    return heights ? base.withHeightUnit(unit) : withUnit(base, unit);
  }

  /** A grid or a frame whose coordinates are in another unit. It has no EPSG code. */
  public static Crs withUnit(Crs crs, Unit unit) {
    Definition old = crs.parts();
    if (unit.factor() == crs.unit().factor()) {
      return crs;
    }
    return new Crs(
        new Definition(
            old.kind(),
            new Identity(crs.name() + " (" + unit.name() + ")", 0, old.identity().area()),
            old.datum(),
            new UnitOfMeasure(unit.name(), unit.factor()),
            old.axes(),
            old.conversion(),
            old.heights()));
  }

  /** A local frame as a site grid, whose axes are known to be east, north and up. */
  public static Crs asSiteGrid(Crs crs) {
    return crs.kind() == Crs.Kind.CARTESIAN
        ? new Crs(crs.parts().with(Identity.named(Crs.SITE_GRID), null))
        : crs;
  }

  /** Whether a CRS is a local frame that {@link #asSiteGrid} made. */
  public static boolean isSiteGrid(Crs crs) {
    return crs.kind() == Crs.Kind.CARTESIAN && crs.name().equals(Crs.SITE_GRID);
  }

  /** The central meridian of a transverse Mercator grid in degrees; empty for any other CRS. */
  public static Optional<Double> centralMeridian(Crs crs) {
    return Optional.ofNullable(crs.parts().conversion())
        .filter(
            grid ->
                grid.method() == Method.TRANSVERSE_MERCATOR
                    || grid.method() == Method.TRANSVERSE_MERCATOR_SOUTH)
        .map(grid -> grid.get(Role.LONGITUDE));
  }

  /** A grid about another central meridian: the neighbouring zone of EPSG, if there is one. */
  public static Crs withCentralMeridian(Crs crs, double degrees) {
    Definition old = crs.parts();
    Conversion moved = Objects.requireNonNull(old.conversion()).with(Role.LONGITUDE, degrees);
    int code = crs.epsgCode().orElse(0);
    for (int step = -NEIGHBOURING_CODES; code > 0 && step <= NEIGHBOURING_CODES; step++) {
      Optional<Crs> zone =
          tryParse("EPSG:" + (code + step)).filter(other -> isZone(other, crs, moved));
      if (zone.isPresent()) {
        return zone.get();
      }
    }
    String name =
        old.datum().crsName() + " / central meridian " + Numbers.significant(degrees, 7) + "°";
    return new Crs(
        new Definition(
            old.kind(),
            Identity.named(name),
            old.datum(),
            old.unit(),
            old.axes(),
            moved,
            old.heights()));
  }

  /** Whether a CRS is the moved one, apart from the zone number that may lead its eastings. */
  private static boolean isZone(Crs other, Crs crs, Conversion moved) {
    Conversion grid = other.parts().conversion();
    return grid != null
        && other.parts().datum().equals(crs.parts().datum())
        && other.unit().equals(crs.unit())
        && (grid.get(Role.EASTING) - moved.get(Role.EASTING)) % 1e6 == 0
        && grid.with(Role.EASTING, 0).equals(moved.with(Role.EASTING, 0));
  }

  /** The shortest text that names a CRS on the command line. */
  public static String spelling(Crs crs) {
    if (crs.epsgCode().isPresent()) {
      return "EPSG:" + crs.epsgCode().getAsInt();
    } else if (crs.isSpatial() && crs.unit().factor() == 1) {
      return crs.kind() == Crs.Kind.CARTESIAN ? "cartesian" : "geocentric";
    }
    String proj = String.join(" ", crs.projSteps());
    Datum datum = crs.parts().datum();
    // A PROJ string has no place for the name of a datum.
    boolean nameless = datum.equals(Datum.unknown(datum.ellipsoid(), datum.meridian()));
    return nameless && tryParse(proj).isPresent() ? proj : crs.definition();
  }

  private static Optional<Crs> tryParse(String text) {
    try {
      return Optional.of(Crs.fromDefinition(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
