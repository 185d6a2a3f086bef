package org.triscale.layers.crs.definition;

import java.util.EnumMap;
import java.util.Map;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.support.Numbers;

/**
 * A map projection with its parameter values: angles in degrees, longitudes from the datum's prime
 * meridian, lengths in metres. A value left out is 0, or 1 for the scale.
 *
 * @param method the projection
 * @param values its parameters by role
 */
public record Conversion(Method method, Map<Role, Double> values) {
  public Conversion {
    values = Map.copyOf(values);
  }

  public double get(Role role) {
    return values.getOrDefault(role, role == Role.SCALE ? 1.0 : 0.0);
  }

  public Conversion with(Role role, double value) {
    Map<Role, Double> changed = new EnumMap<>(Role.class);
    changed.putAll(values);
    changed.put(role, value);
    return new Conversion(method, changed);
  }

  /** Refuses values that the method cannot have, and any that it would have to ignore. */
  public void check() {
    Map<Role, Double> unused = new EnumMap<>(Role.class);
    unused.putAll(values);
    for (Parameter parameter : method.parameters()) {
      Role role = parameter.role();
      unused.remove(role);
      if (!isPossible(role, get(role))) {
        throw Messages.refusal("parameter.range", parameter.epsgName(), Numbers.exact(get(role)));
      }
    }
    for (Map.Entry<Role, Double> entry : unused.entrySet()) {
      if (entry.getValue() != (entry.getKey() == Role.SCALE ? 1 : 0)) {
        throw Messages.refusal(
            "parameter.unused", method.epsgName(), Numbers.exact(entry.getValue()));
      }
    }
  }

  private static boolean isPossible(Role role, double value) {
    return switch (role) {
      case LATITUDE, PARALLEL_1, PARALLEL_2 -> Math.abs(value) <= 90;
      case LONGITUDE, AZIMUTH, SKEW -> Math.abs(value) <= 360;
      case SCALE -> value > 0.5 && value < 2;
      case EASTING, NORTHING, HEIGHT -> Math.abs(value) < 1e9;
    };
  }

  /** Tells whether this is an oblique Mercator whose centre line runs due east along the x axis. */
  public boolean isSwiss() {
    return method == Method.HOTINE_B && get(Role.AZIMUTH) == 90 && get(Role.SKEW) == 90;
  }

  /** Returns the variant of Lambert's conic that the values describe, and fits them to it. */
  public static Method lambert(Map<Role, Double> values) {
    double origin = values.getOrDefault(Role.LATITUDE, 0.0);
    double first = values.getOrDefault(Role.PARALLEL_1, origin);
    double second = values.getOrDefault(Role.PARALLEL_2, first);
    if (first == second && first == origin) {
      values.remove(Role.PARALLEL_1);
      values.remove(Role.PARALLEL_2);
      return Method.LAMBERT_1SP;
    }
    values.put(Role.PARALLEL_1, first);
    values.put(Role.PARALLEL_2, second);
    return values.getOrDefault(Role.SCALE, 1.0) == 1 ? Method.LAMBERT_2SP : Method.LAMBERT_MICHIGAN;
  }
}
