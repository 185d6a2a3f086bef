package org.triscale.map.view;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.Json;

/**
 * How places are laid on the plane of a map. A place is a longitude and latitude in degrees from
 * Greenwich, or x and y in a local frame; the plane is in metres, x to the right and y up.
 *
 * <p>A site, a country or a polar cap gets the conformal stereographic projection about its own
 * centre, so angles are true and neither 180° nor a pole is special. A wider network gets Equal
 * Earth (Šavrič, Patterson and Jenny), cut where it has no points. Datums are not told apart: this
 * is for looking at, never for computing coordinates. Immutable.
 */
public final class DisplayProjection {
  /** The Earth's mean radius in metres. */
  public static final double RADIUS = 6_371_008.8;

  private static final double SEMI_MAJOR = 6_378_137;
  private static final double E2 = 0.006_694_380;

  /** Series from geodetic to conformal latitude; the next term is 4 cm on the ground. */
  private static final double CHI2 = E2 / 2 + 5 * E2 * E2 / 24;

  private static final double CHI4 = 5 * E2 * E2 / 48;

  /** A stereographic map ends 100° from its centre. */
  private static final double HORIZON = 2 * RADIUS * Math.tan(Math.toRadians(50));

  /**
   * At 50° from the centre the stereographic scale is a fifth too large; beyond, show the world.
   */
  private static final double WIDEST = Math.toRadians(50);

  private static final double A1 = 1.340264;
  private static final double A2 = -0.081106;
  private static final double A3 = 0.000893;
  private static final double A4 = 0.003796;
  private static final double M = Math.sqrt(3) / 2;

  private enum Kind {
    LOCAL,
    STEREOGRAPHIC,
    WORLD
  }

  private final Kind kind;
  private final double meridian;
  private final double parallel;
  private final double sin0;
  private final double cos0;

  /** Twice the radius of the conformal sphere that makes the scale true at the centre. */
  private final double diameter;

  private DisplayProjection(Kind kind, double meridian, double parallel) {
    this.kind = kind;
    this.meridian = meridian;
    this.parallel = parallel;
    sin0 = Math.sin(conformal(Math.toRadians(parallel)));
    cos0 = Math.cos(conformal(Math.toRadians(parallel)));
    double phi = Math.toRadians(Math.min(89.99, Math.abs(parallel)));
    diameter = 2 * parallelRadius(phi) / Math.cos(conformal(phi));
  }

  /** For a local frame: x and y are drawn as they are, with no coastline. */
  public static DisplayProjection local() {
    return new DisplayProjection(Kind.LOCAL, 0, 0);
  }

  /** The whole world about a central meridian. */
  public static DisplayProjection world(double meridian) {
    return new DisplayProjection(Kind.WORLD, meridian, 0);
  }

  /** The stereographic projection about a place. */
  public static DisplayProjection centredOn(double longitude, double latitude) {
    return new DisplayProjection(Kind.STEREOGRAPHIC, longitude, latitude);
  }

  /** The projection that suits these places; the world if there are none. NaN is passed over. */
  public static DisplayProjection suiting(double[] longitudes, double[] latitudes) {
    double[] sum = new double[3];
    boolean[] used = new boolean[360];
    for (int i = 0; i < longitudes.length; i++) {
      if (Double.isFinite(longitudes[i] + latitudes[i])) {
        double cos = Math.cos(Math.toRadians(latitudes[i]));
        sum[0] += cos * Math.cos(Math.toRadians(longitudes[i]));
        sum[1] += cos * Math.sin(Math.toRadians(longitudes[i]));
        sum[2] += Math.sin(Math.toRadians(latitudes[i]));
        used[Math.floorMod((int) Math.floor(longitudes[i]), 360)] = true;
      }
    }
    // The mean leans towards clusters, so the middle of the extent about it is taken.
    DisplayProjection mean =
        centredOn(
            Math.toDegrees(Math.atan2(sum[1], sum[0])),
            Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
    Envelope extent = new Envelope();
    for (int i = 0; i < longitudes.length; i++) {
      Position at = mean.forward(longitudes[i], latitudes[i]);
      if (at.exists()) {
        extent.expandToInclude(at.x(), at.y());
      }
    }
    double radius = Math.max(extent.getWidth(), extent.getHeight()) / 2;
    if (extent.isNull() || radius > 2 * RADIUS * Math.tan(WIDEST / 2)) {
      return world(meridianOppositeGap(used));
    }
    double pole = Math.copySign(90, mean.parallel);
    if (extent.contains(0, mean.forward(0, pole).y()) && Math.abs(mean.parallel) > 70) {
      return centredOn(0, pole);
    }
    Position middle = mean.inverse(extent.centre().x, extent.centre().y);
    return centredOn(Math.rint(middle.x() * 100) / 100, Math.rint(middle.y() * 100) / 100);
  }

  /** Greenwich, unless that would cut the network while a wide gap lies elsewhere. */
  private static double meridianOppositeGap(boolean[] used) {
    int widest = 0;
    int end = 0;
    int run = 0;
    for (int degree = 0; degree < 720; degree++) {
      run = used[degree % 360] ? 0 : run + 1;
      if (run > widest) {
        widest = run;
        end = degree + 1;
      }
    }
    boolean holds180 = Math.floorMod(end - 180, 360) <= widest;
    return widest < 60 || holds180 ? 0 : wrap(30 * Math.rint((end - widest / 2.0 + 180) / 30));
  }

  /** Whether places are longitudes and latitudes. */
  public boolean isGeographic() {
    return kind != Kind.LOCAL;
  }

  /** Whether this is the projection of the whole world, which is not conformal. */
  public boolean isWorld() {
    return kind == Kind.WORLD;
  }

  /** A place on the plane. What lies beyond a stereographic map's rim is put on the rim. */
  public Position forward(double x, double y) {
    return unwrapped(kind == Kind.WORLD ? wrap(x - meridian) : x - meridian, y);
  }

  /** As {@link #forward}, for a longitude counted from the central meridian. */
  public Position unwrapped(double x, double y) {
    if (kind == Kind.LOCAL) {
      return new Position(x, y);
    }
    double lambda = Math.toRadians(x);
    if (kind == Kind.WORLD) {
      double theta = Math.asin(M * Math.sin(Math.toRadians(y)));
      return new Position(RADIUS * lambda * breadth(theta), RADIUS * height(theta));
    }
    double chi = conformal(Math.toRadians(y));
    double sin = Math.sin(chi);
    double cos = Math.cos(chi);
    double towards = cos * Math.cos(lambda);
    double east = cos * Math.sin(lambda);
    double north = cos0 * sin - sin0 * towards;
    double up = sin0 * sin + cos0 * towards;
    double k = diameter / (1 + up);
    if (up < 0) {
      double off = Math.sqrt(east * east + north * north);
      if (off == 0) {
        return new Position(HORIZON, 0);
      }
      k = up <= -1 ? HORIZON / off : Math.min(k, HORIZON / off);
    }
    return new Position(k * east, k * north);
  }

  /** The place at a point of the plane, with longitude in ±180°; NaN off the edge of the world. */
  public Position inverse(double x, double y) {
    if (kind == Kind.LOCAL) {
      return new Position(x, y);
    }
    if (kind == Kind.WORLD) {
      double theta = y / RADIUS / A1;
      for (int i = 0; i < 6; i++) {
        theta -= (height(theta) - y / RADIUS) / slope(theta);
      }
      double longitude = Math.toDegrees(x / RADIUS / breadth(theta));
      if (Math.abs(y) > RADIUS * height(Math.PI / 3) || Math.abs(longitude) > 180) {
        return Position.NOWHERE;
      }
      double sin = Math.max(-1, Math.min(1, Math.sin(theta) / M));
      return new Position(wrap(longitude + meridian), Math.toDegrees(Math.asin(sin)));
    }
    if (x * x + y * y > HORIZON * HORIZON) {
      return Position.NOWHERE;
    }
    double east = 2 * x / diameter;
    double north = 2 * y / diameter;
    double up = 1 - (east * east + north * north) / 4;
    double towards = up * cos0 - north * sin0;
    double chi = Math.atan2(up * sin0 + north * cos0, Math.sqrt(east * east + towards * towards));
    double phi = chi;
    for (int i = 0; i < 4; i++) {
      phi += chi - conformal(phi);
    }
    double longitude = meridian + Math.toDegrees(Math.atan2(east, towards));
    return new Position(wrap(longitude), Math.toDegrees(phi));
  }

  /** The direction on the plane, in radians clockwise from up, of an azimuth in radians. */
  public double bearing(double x, double y, double azimuth) {
    if (kind == Kind.LOCAL) {
      return azimuth;
    }
    // About a metre: short against the distance kept from the pole, long against rounding.
    double step = 1e-5;
    double latitude = Math.max(-89.99, Math.min(89.99, y));
    double longitude = wrap(x - meridian);
    Position from = unwrapped(longitude, latitude);
    if (kind == Kind.STEREOGRAPHIC) {
      Position north = unwrapped(longitude, latitude + step);
      return azimuth + Math.atan2(north.x() - from.x(), north.y() - from.y());
    }
    double east = step * Math.sin(azimuth) / Math.cos(Math.toRadians(latitude));
    Position to = unwrapped(longitude + east, latitude + step * Math.cos(azimuth));
    return Math.atan2(to.x() - from.x(), to.y() - from.y());
  }

  /** Metres on the ground to a metre of the plane, along x, at a point of the plane. */
  public double groundScale(double x, double y) {
    if (kind == Kind.WORLD) {
      double latitude = inverse(0, y).y();
      return parallelRadius(Math.toRadians(latitude)) / unwrapped(Math.toDegrees(1), latitude).x();
    }
    return kind == Kind.LOCAL ? 1 : 1 / (1 + (x * x + y * y) / (diameter * diameter));
  }

  public boolean isBeyondHorizon(Position at) {
    return kind == Kind.STEREOGRAPHIC
        && at.x() * at.x() + at.y() * at.y() > HORIZON * HORIZON * (1 - 1e-9);
  }

  /** Half the width and half the height of the whole map; only for a geographic one. */
  public Position limit() {
    return kind == Kind.WORLD
        ? new Position(unwrapped(180, 0).x(), unwrapped(0, 90).y())
        : new Position(HORIZON, HORIZON);
  }

  public double meridian() {
    return meridian;
  }

  public double parallel() {
    return parallel;
  }

  /** A longitude brought into ±180°. */
  public static double wrap(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.rint(longitude / 360);
  }

  private static double conformal(double phi) {
    double sin = Math.sin(2 * phi);
    return phi - sin * (CHI2 - 2 * CHI4 * Math.cos(2 * phi));
  }

  private static double parallelRadius(double phi) {
    return SEMI_MAJOR * Math.cos(phi) / Math.sqrt(1 - E2 * Math.sin(phi) * Math.sin(phi));
  }

  private static double height(double theta) {
    double t2 = theta * theta;
    return theta * (A1 + A2 * t2 + t2 * t2 * t2 * (A3 + A4 * t2));
  }

  private static double slope(double theta) {
    double t2 = theta * theta;
    return A1 + 3 * A2 * t2 + t2 * t2 * t2 * (7 * A3 + 9 * A4 * t2);
  }

  private static double breadth(double theta) {
    return Math.cos(theta) / (M * slope(theta));
  }

  Json toJson() {
    return Json.object()
        .with("kind", kind.name().toLowerCase(Locale.ROOT))
        .with("longitude", meridian)
        .with("latitude", parallel);
  }

  static DisplayProjection fromJson(Json json) {
    double longitude = wrap(json.get("longitude").number(0));
    return switch (json.get("kind").text("")) {
      case "local" -> local();
      case "stereographic" ->
          centredOn(longitude, Math.max(-90, Math.min(90, json.get("latitude").number(0))));
      default -> world(longitude);
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DisplayProjection that
        && kind == that.kind
        && Double.compare(meridian, that.meridian) == 0
        && Double.compare(parallel, that.parallel) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, meridian, parallel);
  }

  @Override
  public String toString() {
    return kind + " " + Arrays.asList(meridian, parallel);
  }
}
