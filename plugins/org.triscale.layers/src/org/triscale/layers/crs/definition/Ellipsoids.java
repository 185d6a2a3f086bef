package org.triscale.layers.crs.definition;

/** The ellipsoids that a custom grid may name, and the limits on any other. */
public final class Ellipsoids {
  private Ellipsoids() {}

  /** Returns the ellipsoid known by a name of PROJ's or of the trade's. */
  public static Spheroid named(String name) {
    return switch (Names.key(name)) {
      case "grs80", "grs1980", "nad83", "etrs89" -> Spheroid.GRS80;
      case "wgs84", "wgs1984" -> Spheroid.WGS84;
      case "cgcs2000" -> new Spheroid("CGCS2000", 6378137, 298.257222101);
      case "krass",
          "krassovsky",
          "krassowsky",
          "krasovsky",
          "krassowsky1940",
          "krassovsky1940",
          "krasovsky1940",
          "beijing54",
          "beijing1954" ->
          new Spheroid("Krassowsky 1940", 6378245, 298.3);
      case "iau76", "iag75", "iag1975", "xian80", "xian1980" ->
          new Spheroid("IAG 1975", 6378140, 298.257);
      case "bessel", "bessel1841", "potsdam" ->
          new Spheroid("Bessel 1841", 6377397.155, 299.1528128);
      case "intl", "hayford", "international", "international1924" ->
          new Spheroid("International 1924", 6378388, 297);
      case "airy", "airy1830", "osgb36" -> new Spheroid("Airy 1830", 6377563.396, 299.3249646);
      case "clrk66", "clarke1866", "nad27" -> Spheroid.ofAxes("Clarke 1866", 6378206.4, 6356583.8);
      case "clrk80ign" -> Spheroid.ofAxes("Clarke 1880 (IGN)", 6378249.2, 6356515);
      case "grs67", "grs1967" -> new Spheroid("GRS 1967", 6378160, 298.247167427);
      case "austsa" -> new Spheroid("Australian National Spheroid", 6378160, 298.25);
      case "wgs72" -> new Spheroid("WGS 72", 6378135, 298.26);
      default -> throw Messages.refusal("ellipsoid.unknown", Messages.excerpt(name));
    };
  }

  /** Refuses what is not the Earth: the series and iterations here count on a small flattening. */
  public static Spheroid checked(Spheroid ellipsoid) {
    double major = ellipsoid.semiMajorAxis();
    double inverse = ellipsoid.inverseFlattening();
    if (!(major > 6.3e6 && major < 6.5e6 && (inverse == 0 || (inverse >= 150 && inverse < 1e12)))) {
      throw Messages.refusal(
          "ellipsoid.impossible", Double.toString(major), Double.toString(inverse));
    }
    return ellipsoid;
  }
}
