package org.triscale.layers.crs.proj;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.projection.LambertConic;
import org.triscale.layers.support.Numbers;

/** Writes a CRS for PROJ: as the steps of a pipeline, or as one string. */
public final class ProjStringWriter {
  private ProjStringWriter() {}

  public static List<String> steps(Definition crs) {
    List<String> steps = new ArrayList<>();
    Conversion conversion = crs.conversion();
    Datum datum = crs.datum();
    if (conversion != null) {
      steps.add(projection(crs, conversion));
    } else if (crs.kind() == CrsType.GEOGRAPHIC) {
      if (datum.meridian() != 0) {
        steps.add(
            "+proj=longlat "
                + datum.ellipsoid().toProj()
                + " +pm="
                + Numbers.exact(datum.meridian()));
      }
      steps.add("+proj=unitconvert +xy_in=rad +xy_out=deg");
    }
    double east = (crs.axes().westward() ? -1 : 1) / crs.unit().factor();
    double north = (crs.axes().southward() ? -1 : 1) / crs.unit().factor();
    double up = 1 / crs.heightUnit().factor();
    if (east != 1 || north != 1 || up != 1) {
      steps.add(
          "+proj=affine +s11="
              + Numbers.exact(east)
              + " +s22="
              + Numbers.exact(north)
              + " +s33="
              + Numbers.exact(up));
    }
    return steps;
  }

  /** Returns the CRS as one string, with no datum shift. */
  public static String crs(Definition crs) {
    Conversion conversion = crs.conversion();
    Datum datum = crs.datum();
    if (crs.kind() == CrsType.GEOGRAPHIC) {
      String meridian = datum.meridian() == 0 ? "" : " +pm=" + Numbers.exact(datum.meridian());
      return "+proj=longlat " + datum.ellipsoid().toProj() + meridian;
    }
    double metres = crs.unit().factor();
    String unit = metres == 1 ? " +units=m" : " +to_meter=" + Numbers.exact(metres);
    if (conversion == null) {
      return "+proj=geocent " + datum.ellipsoid().toProj() + unit;
    }
    AxisLayout axes = crs.axes();
    if (!axes.westward() && !axes.southward()) {
      return projection(crs, conversion) + unit;
    }
    String east = axes.westward() ? "w" : "e";
    String north = axes.southward() ? "s" : "n";
    String order = axes.northFirst() ? north + east : east + north;
    return projection(crs, conversion) + unit + " +axis=" + order + "u";
  }

  private static String projection(Definition crs, Conversion conversion) {
    StringBuilder step = new StringBuilder("+proj=").append(head(conversion));
    boolean swiss = conversion.isSwiss();
    for (Parameter parameter : conversion.method().parameters()) {
      Role role = parameter.role();
      double value =
          switch (role) {
            case LONGITUDE ->
                conversion.get(role)
                    + crs.datum().meridian()
                    + LambertConic.meridianShift(crs.datum().ellipsoid(), conversion);
            case EASTING -> crs.axes().westward() ? -crs.originEast() : crs.originEast();
            case NORTHING -> crs.axes().southward() ? -crs.originNorth() : crs.originNorth();
            default -> conversion.get(role);
          };
      if (parameter != Parameter.PSEUDO_PARALLEL
          && !(swiss && (role == Role.AZIMUTH || role == Role.SKEW))) {
        step.append(" +")
            .append(key(conversion.method(), parameter, swiss))
            .append('=')
            .append(Numbers.exact(value));
      }
    }
    return step.append(' ').append(crs.datum().ellipsoid().toProj()).toString();
  }

  private static String head(Conversion conversion) {
    return switch (conversion.method()) {
      case TRANSVERSE_MERCATOR, TRANSVERSE_MERCATOR_SOUTH -> "tmerc";
      case LAMBERT_NEAR_CONFORMAL -> "lcca";
      case LAMBERT_1SP, LAMBERT_WEST ->
          "lcc +lat_1=" + Numbers.exact(conversion.get(Role.LATITUDE));
      case LAMBERT_2SP, LAMBERT_MICHIGAN, LAMBERT_BELGIUM -> "lcc";
      case ALBERS -> "aea";
      case CASSINI -> "cass";
      case CASSINI_HYPERBOLIC -> "cass +hyperbolic";
      case GUAM -> "aeqd +guam";
      case COLOMBIA_URBAN -> "col_urban";
      case HOTINE_A -> "omerc +no_uoff";
      case HOTINE_B -> conversion.isSwiss() ? "somerc" : "omerc";
      case KROVAK, KROVAK_NORTH -> "krovak";
      case LAMBERT_AZIMUTHAL -> "laea";
      case MERCATOR_A, MERCATOR_B -> "merc";
      case PSEUDO_MERCATOR -> "webmerc";
      case NEW_ZEALAND -> "nzmg";
      case OBLIQUE_STEREOGRAPHIC -> "sterea";
      case POLAR_A -> "stere";
      case POLAR_B -> conversion.get(Role.PARALLEL_1) < 0 ? "stere +lat_0=-90" : "stere +lat_0=90";
      case POLYCONIC -> "poly";
    };
  }

  private static String key(Method method, Parameter parameter, boolean swiss) {
    return switch (parameter.role()) {
      case LATITUDE -> "lat_0";
      case LONGITUDE -> parameter == Parameter.CENTRE_LONGITUDE && !swiss ? "lonc" : "lon_0";
      case PARALLEL_1 ->
          method == Method.POLAR_B || method == Method.MERCATOR_B ? "lat_ts" : "lat_1";
      case PARALLEL_2 -> "lat_2";
      case AZIMUTH -> "alpha";
      case SKEW -> "gamma";
      case SCALE -> "k_0";
      case EASTING -> "x_0";
      case NORTHING -> "y_0";
      case HEIGHT -> "h_0";
    };
  }
}
