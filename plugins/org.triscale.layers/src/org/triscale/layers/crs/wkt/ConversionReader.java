package org.triscale.layers.crs.wkt;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Names;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.UnitOfMeasure;
import org.triscale.layers.support.InputException;

/** Reads the map projection of a projected CRS's WKT, and resolves each dialect's habits. */
final class ConversionReader {
  /** The EPSG codes of the Krovak grids for which GDAL leaves the south and west axes unsaid. */
  private static final Set<Integer> KROVAK_SOUTH_WEST = Set.of(2065, 5513, 8352);

  private final WktNode crs;
  private final UnitOfMeasure angle;
  private final UnitOfMeasure length;
  private final Map<Role, Double> values = new EnumMap<>(Role.class);

  /** The parameters that have no role, by the key of their name. */
  private final Map<String, Double> others = new HashMap<>();

  /** Takes the units of parameters that state none. */
  ConversionReader(WktNode crs, UnitOfMeasure angle, UnitOfMeasure length) {
    this.crs = crs;
    this.angle = angle;
    this.length = length;
  }

  Conversion read() {
    WktNode wkt2 = crs.find("CONVERSION");
    WktNode holder = wkt2 == null ? crs : wkt2;
    WktNode named = holder.require("PROJECTION", "METHOD");
    for (WktNode parameter : holder.all("PARAMETER")) {
      add(parameter);
    }
    Method method = Method.find(named.epsgCode(), named.name());
    if (method == null && isEsriPolar(named)) {
      method = Method.POLAR_A;
    } else if (method == null) {
      throw Messages.refusal("projection.unsupported", crs.name(), named.name());
    }
    boolean epsgNames = wkt2 != null && usesEpsgNames(method, named, holder);
    if (!epsgNames) {
      requireParallel(method);
      method = resolve(method);
    }
    for (Map.Entry<String, Double> other : others.entrySet()) {
      if (other.getValue() != 0) {
        throw Messages.refusal("parameter.unknown", other.getKey());
      }
    }
    for (Parameter parameter : method.parameters()) {
      if (!values.containsKey(parameter.role()) && !mayOmit(method, parameter, wkt2 != null)) {
        throw missing(method, parameter);
      }
    }
    return new Conversion(method, values);
  }

  /** Away from the poles, ESRI's "Stereographic" is a projection that EPSG does not have. */
  private boolean isEsriPolar(WktNode named) {
    return Names.key(named.name()).equals("stereographic") && Math.abs(get(Role.LATITUDE)) == 90;
  }

  /** ESRI keeps its own names, and their meanings, when it writes WKT 2. */
  private static boolean usesEpsgNames(Method method, WktNode named, WktNode conversion) {
    return (named.epsgCode() == method.code() || named.name().equalsIgnoreCase(method.epsgName()))
        && conversion.all("PARAMETER").stream().noneMatch(each -> each.name().contains("_"));
  }

  /** A cone that is said to have two parallels must not pass for one with a single parallel. */
  private void requireParallel(Method method) {
    if (method == Method.LAMBERT_2SP && !values.containsKey(Role.PARALLEL_1)) {
      throw missing(method, Parameter.FIRST_PARALLEL);
    } else if (method == Method.LAMBERT_2SP && !values.containsKey(Role.PARALLEL_2)) {
      throw missing(method, Parameter.SECOND_PARALLEL);
    }
  }

  /**
   * A Mercator starts from the equator. Beyond that WKT 2 has no defaults, and writers of WKT 1
   * leave out only a scale of 1, a false origin of 0 and a transverse Mercator's latitude of 0.
   */
  private static boolean mayOmit(Method method, Parameter parameter, boolean wkt2) {
    return switch (parameter.role()) {
      case LATITUDE ->
          switch (method) {
            case MERCATOR_A, PSEUDO_MERCATOR -> true;
            case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> !wkt2;
            default -> false;
          };
      case SCALE, EASTING, NORTHING -> !wkt2;
      default -> false;
    };
  }

  private InputException missing(Method method, Parameter parameter) {
    return Messages.refusal(
        "parameter.missing", crs.name(), parameter.epsgName(), method.epsgName());
  }

  private void add(WktNode parameter) {
    Role role = Parameter.roleOf(parameter.epsgCode(), parameter.name());
    double value = parameter.number(1);
    if (role == null) {
      others.put(Names.key(parameter.name()), value);
      return;
    }
    WktNode unit = parameter.find("UNIT", "ANGLEUNIT", "LENGTHUNIT", "SCALEUNIT");
    if (role.isAngle()) {
      value *= (unit == null ? angle : WktReader.angle(unit)).factor();
    } else if (role.isLength()) {
      value *= (unit == null ? length : WktReader.length(unit)).factor();
    } else if (unit != null) {
      value *= unit.number(1);
    }
    Double earlier = values.put(role, value);
    if (earlier != null && earlier != value) {
      throw Messages.refusal("custom.twice", Messages.excerpt(parameter.name()));
    }
  }

  /**
   * WKT 1 and ESRI use one name for several of EPSG's methods; the parameters tell which is meant.
   */
  private Method resolve(Method method) {
    return switch (method) {
      case TRANSVERSE_MERCATOR -> {
        // ESRI turns a grid to the south by a negative scale.
        if (get(Role.SCALE) < 0 && get(Role.EASTING) == 0 && get(Role.NORTHING) == 0) {
          values.put(Role.SCALE, -get(Role.SCALE));
          yield Method.TRANSVERSE_MERCATOR_SOUTH;
        }
        yield method;
      }
      case LAMBERT_1SP, LAMBERT_2SP, LAMBERT_MICHIGAN -> Conversion.lambert(values);
      case HOTINE_A, HOTINE_B -> {
        values.putIfAbsent(Role.SKEW, take("xyplanerotation", get(Role.AZIMUTH)));
        yield method;
      }
      case KROVAK, KROVAK_NORTH -> krovak();
      case MERCATOR_A -> {
        WktNode extension = crs.find("EXTENSION");
        boolean sphere = extension != null && extension.text(1).contains("+a=6378137 +b=6378137");
        yield sphere ? Method.PSEUDO_MERCATOR : method;
      }
      case POLAR_A -> {
        if (Math.abs(get(Role.LATITUDE)) == 90) {
          yield method;
        }
        Double parallel = values.remove(Role.LATITUDE);
        if (parallel != null) {
          values.putIfAbsent(Role.PARALLEL_1, parallel);
        }
        yield Method.POLAR_B;
      }
      default -> method;
    };
  }

  /** ESRI gives the axes by two scales and a rotation; GDAL by AXIS elements, or east and north. */
  private Method krovak() {
    WktNode axis = crs.find("AXIS");
    if (!others.containsKey("xscale")) {
      boolean southWest =
          axis == null
              ? KROVAK_SOUTH_WEST.contains(crs.epsgCode())
              : Set.of("south", "west").contains(Names.key(axis.text(1)));
      return southWest ? Method.KROVAK : Method.KROVAK_NORTH;
    }
    double x = take("xscale", 1);
    double rotation = take("xyplanerotation", 0);
    if (take("yscale", 1) != 1 || !((x == 1 && rotation == 0) || (x == -1 && rotation == 90))) {
      throw Messages.refusal("parameter.unknown", "XY_Plane_Rotation");
    }
    return x == 1 ? Method.KROVAK : Method.KROVAK_NORTH;
  }

  private double get(Role role) {
    return values.getOrDefault(role, 0.0);
  }

  private double take(String key, double otherwise) {
    Double value = others.remove(key);
    return value == null ? otherwise : value;
  }
}
