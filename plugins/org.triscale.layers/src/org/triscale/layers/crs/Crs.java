package org.triscale.layers.crs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.definition.AxisLayout;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.CrsType;
import org.triscale.layers.crs.definition.Datum;
import org.triscale.layers.crs.definition.Definition;
import org.triscale.layers.crs.definition.Definition.Identity;
import org.triscale.layers.crs.definition.Extent;
import org.triscale.layers.crs.definition.Heights;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.definition.UnitOfMeasure;
import org.triscale.layers.crs.epsg.EpsgStore;
import org.triscale.layers.crs.proj.ProjStringWriter;
import org.triscale.layers.crs.projection.Horizontal;
import org.triscale.layers.crs.wkt.Wkt1Dialect;
import org.triscale.layers.crs.wkt.Wkt1Writer;
import org.triscale.layers.crs.wkt.Wkt2Writer;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;

/**
 * A coordinate reference system, and the conversion of its coordinates to geodetic and geocentric
 * ones on its own ellipsoid. No datum shift is ever applied, whatever the definition carries.
 *
 * <p>Coordinates are three columns of equal length, which conversions overwrite. They are always in
 * the order east, north, height, whatever order the definition lists, and in the CRS's own units
 * and directions: longitude from its prime meridian and latitude; easting (or westing) and northing
 * (or southing); or X, Y and Z. Heights are taken as ellipsoidal; {@code Geoid} converts levelled
 * ones. A point that has no image, such as a latitude of 95°, becomes NaN.
 *
 * <p>Instances are immutable and thread-safe. Only the rarer projections load GeoTools; {@link
 * GeoToolsCrs} gives its form of a CRS.
 */
public final class Crs {
  /** What the three ordinates are. */
  public enum Kind {
    /** X, Y and Z from the Earth's centre. */
    GEOCENTRIC,
    /** Longitude, latitude and height. */
    GEOGRAPHIC,
    /** Easting, northing and height on a map grid. */
    PROJECTED,
    /** x, y and z in a local frame that has no place on the Earth. */
    CARTESIAN
  }

  /** Geocentric metres in an unnamed datum, placed on the map with the GRS 1980 ellipsoid. */
  public static final Crs GEOCENTRIC = unnamed(CrsType.GEOCENTRIC, "geocentric");

  /** A local three-dimensional frame in metres. */
  public static final Crs CARTESIAN = unnamed(CrsType.CARTESIAN, "cartesian");

  /** EPSG:4326, available without the EPSG dataset. */
  public static final Crs WGS84 =
      new Crs(
          new Definition(
              CrsType.GEOGRAPHIC,
              new Identity("WGS 84", 4326, new Extent("World (by country)", -180, -90, 180, 90)),
              new Datum("WGS 84", "World Geodetic System 1984", Spheroid.WGS84, "Greenwich", 0),
              UnitOfMeasure.DEGREE,
              AxisLayout.NORTH_EAST,
              null,
              null));

  /** The name of a local frame whose axes are east, north and up. */
  static final String SITE_GRID = "site grid";

  private final Definition parts;
  private final Horizontal horizontal;
  private final Kind kind;
  private final Ellipsoid ellipsoid;

  Crs(Definition parts) {
    this.parts = parts;
    horizontal = new Horizontal(parts);
    kind = Kind.valueOf(parts.kind().name());
    ellipsoid = Ellipsoid.of(parts.datum().ellipsoid());
  }

  private static Crs unnamed(CrsType kind, String name) {
    return new Crs(
        Definition.spatial(
            kind, Identity.named(name), Datum.unknown(Spheroid.GRS80, 0), UnitOfMeasure.METRE));
  }

  /**
   * Reads what a user typed: all that {@link #fromDefinition} reads, or the path of a {@code .prj}
   * file. Either may end in another unit, such as {@code ,unit=ft} or {@code ,height-unit=mm}.
   *
   * @throws org.triscale.layers.support.InputException if it is no CRS, or one that cannot be
   *     converted exactly
   */
  public static Crs parse(String text) {
    return text.contains("unit=") ? CrsVariants.parse(text) : CrsParser.parse(text, true);
  }

  /**
   * Reads a definition found in a file, and opens no other file for it: {@code geocentric}, {@code
   * cartesian}, {@code EPSG:n}, {@code EPSG:n+m}, an OGC URN, WKT 1 (ESRI's too), WKT 2, a PROJ
   * string, or {@code tm:ellipsoid=…,central-meridian=…}.
   *
   * @throws org.triscale.layers.support.InputException as {@link #parse} does
   */
  public static Crs fromDefinition(String text) {
    return CrsParser.parse(text, false);
  }

  /** Reads a {@code .prj} file, refusing as {@link #parse} does. */
  public static Crs read(Path file) {
    return CrsParser.read(file);
  }

  /** Returns the CRS with an EPSG code, refusing as {@link #parse} does. */
  public static Crs epsg(int code) {
    return new Crs(EpsgStore.shared().definition(code));
  }

  /** Returns a text that {@link #fromDefinition} reads back with no file and no EPSG dataset. */
  public String definition() {
    return this == GEOCENTRIC || this == CARTESIAN ? name() : toWkt2();
  }

  /** Returns what the three ordinates are. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name in the definition. */
  public String name() {
    return parts.identity().name();
  }

  /** Returns the name for people, with the EPSG code if there is one. */
  public Phrase label() {
    if (this == GEOCENTRIC || this == CARTESIAN) {
      return Messages.get("name." + name());
    }
    if (kind == Kind.CARTESIAN && name().equals(SITE_GRID)) {
      return Messages.get("name.site");
    }
    int code = parts.identity().code();
    return Phrase.literal(code == 0 ? name() : name() + " (EPSG:" + code + ")");
  }

  /** Returns the EPSG code that the definition states; none is looked up. */
  public OptionalInt epsgCode() {
    int code = parts.identity().code();
    return code == 0 ? OptionalInt.empty() : OptionalInt.of(code);
  }

  /** Returns the ellipsoid; GRS 1980 where the CRS names none. */
  public Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  /** Returns the longitude of the prime meridian, in degrees east of Greenwich. */
  double primeMeridian() {
    return parts.datum().meridian();
  }

  /** Returns the unit of the first two ordinates: an angle if geographic, else a length. */
  public Unit unit() {
    return Unit.of(parts.unit());
  }

  /**
   * Returns the unit of the third ordinate. A two-dimensional CRS states none: a grid's heights are
   * then in the grid's unit, and geographic ones in metres.
   */
  public Unit heightUnit() {
    return Unit.of(parts.heightUnit());
  }

  /** Tells whether the definition itself gives the unit of heights. */
  public boolean statesHeightUnit() {
    return parts.heights() != null || isSpatial();
  }

  /** Returns this geographic or projected CRS with heights in another unit. */
  public Crs withHeightUnit(Unit unit) {
    if (unit.factor() == heightUnit().factor()) {
      return this;
    }
    UnitOfMeasure measure = new UnitOfMeasure(unit.name(), unit.factor());
    Heights old = parts.heights();
    Heights heights =
        old == null
            ? Heights.ellipsoidal(measure)
            : new Heights(measure, old.verticalCrs(), old.verticalDatum());
    return new Crs(parts.with(parts.identity(), heights));
  }

  /** Returns the name of a compound CRS's vertical part, whose heights are levelled. */
  public Optional<String> verticalCrs() {
    Heights heights = parts.heights();
    return Optional.ofNullable(heights == null ? null : heights.verticalCrs());
  }

  /** Returns the official order and the directions of the horizontal axes. */
  public Axes axes() {
    AxisLayout axes = parts.axes();
    return new Axes(axes.northFirst(), axes.westward(), axes.southward());
  }

  /**
   * Returns where points are to be expected: the area of use; failing that, 4° to either side of a
   * transverse Mercator's central meridian; failing that, the world.
   */
  public Area expectedArea() {
    Extent stated = parts.identity().area();
    if (stated != null) {
      return new Area(stated.name(), stated.west(), stated.south(), stated.east(), stated.north());
    }
    if (!horizontal.isTransverseMercator()) {
      return Area.WORLD;
    }
    double meridian = horizontal.originLongitude();
    return new Area(
        "", Math.IEEEremainder(meridian - 4, 360), -85, Math.IEEEremainder(meridian + 4, 360), 85);
  }

  /**
   * Returns the easting of a projection's origin in the CRS's unit, zone prefix included; else 0.
   */
  public double falseEasting() {
    return parts.originEast() / unit().factor();
  }

  /** Tells whether this is a transverse Mercator in metres whose false easting ends in 500 km. */
  public boolean isGaussKruger() {
    return horizontal.isTransverseMercator() && unit().factor() == 1 && falseEasting() % 1e6 == 5e5;
  }

  /** Returns the zone number that leads a Gauss-Krüger grid's eastings, in millions; else 0. */
  public int zonePrefix() {
    return isGaussKruger() ? (int) (falseEasting() / 1e6) : 0;
  }

  /**
   * Tells whether eastings led by this number belong to this Gauss-Krüger grid: it is the grid's
   * own prefix, or the number of the 3° or 6° zone (Gauss-Krüger or UTM) with its central meridian.
   */
  public boolean acceptsZonePrefix(int zone) {
    if (!isGaussKruger() || zone < 1 || zone > 120) {
      return false;
    }
    double meridian = horizontal.originLongitude() - primeMeridian();
    double sixDegree = 6.0 * zone - (expectedUtm() ? 183 : 3);
    return zone == zonePrefix()
        || Math.IEEEremainder(meridian - 3.0 * zone, 360) == 0
        || (zone <= 60 && Math.IEEEremainder(meridian - sixDegree, 360) == 0);
  }

  private boolean expectedUtm() {
    Conversion conversion = parts.conversion();
    return conversion != null && conversion.get(Role.SCALE) == 0.9996;
  }

  /**
   * Returns this Gauss-Krüger grid with another zone prefix, or with none for 0. The result has no
   * EPSG code, since its eastings are not those of the code.
   */
  public Crs withZonePrefix(int zone) {
    Conversion conversion = parts.conversion();
    if (zone == zonePrefix()) {
      return this;
    }
    if (conversion == null || !isGaussKruger()) {
      throw new IllegalStateException(name() + " is not a Gauss-Krüger grid");
    }
    double falseEasting = zone * 1e6 + 5e5;
    Identity identity =
        new Identity(
            name() + ", false easting " + Numbers.exact(falseEasting), 0, parts.identity().area());
    return new Crs(
        new Definition(
            parts.kind(),
            identity,
            parts.datum(),
            parts.unit(),
            parts.axes(),
            conversion.with(Role.EASTING, falseEasting),
            parts.heights()));
  }

  /** Returns longitude and latitude in degrees from Greenwich on this CRS's datum. */
  public Crs geographic() {
    return new Crs(parts.base(CrsType.GEOGRAPHIC, AxisLayout.EAST_NORTH, null));
  }

  /** Returns {@link #geographic} as EPSG would define it in 3D: latitude, longitude, height. */
  public Crs geographic3d() {
    return new Crs(
        parts.base(
            CrsType.GEOGRAPHIC, AxisLayout.NORTH_EAST, Heights.ellipsoidal(UnitOfMeasure.METRE)));
  }

  /** Returns geocentric metres on this CRS's datum. */
  public Crs geocentric() {
    return kind() == Kind.GEOCENTRIC && unit().factor() == 1
        ? this
        : new Crs(parts.base(CrsType.GEOCENTRIC, AxisLayout.EAST_NORTH, null));
  }

  /** Returns this grid's projection, unit and prime meridian on another CRS's ellipsoid. */
  public Crs onEllipsoidOf(Crs other) {
    Datum datum = Datum.unknown(other.parts.datum().ellipsoid(), primeMeridian());
    return new Crs(
        new Definition(
            parts.kind(),
            Identity.named(name() + ", on " + datum.ellipsoid().name()),
            datum,
            parts.unit(),
            parts.axes(),
            parts.conversion(),
            null));
  }

  /** Tells whether the coordinates are three Cartesian axes: geocentric, or a local frame. */
  public boolean isSpatial() {
    return kind() == Kind.GEOCENTRIC || kind() == Kind.CARTESIAN;
  }

  /** Overwrites coordinates with geocentric X, Y and Z in metres; a local frame keeps its axes. */
  public void toGeocentric(double[] east, double[] north, double[] height) {
    if (isSpatial()) {
      scale(unit().factor(), east, north, height);
    } else {
      toGeodetic(east, north, height);
      ellipsoid().toGeocentric(east, north, height);
    }
  }

  /** Returns {X, Y, Z} of one point. */
  public double[] toGeocentric(double east, double north, double height) {
    double[][] point = {{east}, {north}, {height}};
    toGeocentric(point[0], point[1], point[2]);
    return row(point);
  }

  /** Overwrites geocentric X, Y and Z in metres with this CRS's coordinates. */
  public void fromGeocentric(double[] x, double[] y, double[] z) {
    if (isSpatial()) {
      scale(1 / unit().factor(), x, y, z);
    } else {
      ellipsoid().toGeodetic(x, y, z);
      fromGeodetic(x, y, z);
    }
  }

  /** Returns {east, north, height} of one geocentric point. */
  public double[] fromGeocentric(double x, double y, double z) {
    double[][] point = {{x}, {y}, {z}};
    fromGeocentric(point[0], point[1], point[2]);
    return row(point);
  }

  /**
   * Overwrites coordinates with longitude from Greenwich (-180° to 180°), latitude and height in
   * metres. A missing (NaN) height does not spoil the position. A local frame yields x, y and z.
   */
  public void toGeodetic(double[] east, double[] north, double[] height) {
    if (isSpatial()) {
      toGeocentric(east, north, height);
      if (kind() == Kind.GEOCENTRIC) {
        ellipsoid().toGeodetic(east, north, height);
      }
      return;
    }
    horizontal.toDegrees(east, north);
    scale(heightUnit().factor(), height);
  }

  /** Returns {longitude, latitude, height} of one point. */
  public double[] toGeodetic(double east, double north, double height) {
    double[][] point = {{east}, {north}, {height}};
    toGeodetic(point[0], point[1], point[2]);
    return row(point);
  }

  /**
   * Overwrites longitude from Greenwich, latitude and height in metres with this CRS's coordinates.
   */
  public void fromGeodetic(double[] longitude, double[] latitude, double[] height) {
    if (isSpatial()) {
      if (kind() == Kind.GEOCENTRIC) {
        ellipsoid().toGeocentric(longitude, latitude, height);
      }
      fromGeocentric(longitude, latitude, height);
      return;
    }
    horizontal.fromDegrees(longitude, latitude);
    scale(1 / heightUnit().factor(), height);
  }

  /** Returns {east, north, height} of one geodetic position. */
  public double[] fromGeodetic(double longitude, double latitude, double height) {
    double[][] point = {{longitude}, {latitude}, {height}};
    fromGeodetic(point[0], point[1], point[2]);
    return row(point);
  }

  /** Returns WKT 1 as GDAL writes it, for a GeoPackage or a {@code .prj} file. */
  public String toWkt() {
    return new Wkt1Writer(Wkt1Dialect.GDAL).write(parts);
  }

  /** Returns WKT 2 (ISO 19162:2019) on one line. */
  public String toWkt2() {
    return Wkt2Writer.write(parts);
  }

  /**
   * Returns the PROJ steps, each without its "+step", that lead to this CRS's east, north and
   * height: from radians east of Greenwich and metres if it is geographic or projected, else from
   * Cartesian metres.
   */
  public List<String> projSteps() {
    return ProjStringWriter.steps(parts);
  }

  Definition parts() {
    return parts;
  }

  private static double[] row(double[][] columns) {
    return new double[] {columns[0][0], columns[1][0], columns[2][0]};
  }

  private static void scale(double factor, double[]... columns) {
    if (factor != 1) {
      for (double[] column : columns) {
        for (int i = 0; i < column.length; i++) {
          column[i] *= factor;
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Crs crs && definition().equals(crs.definition()));
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return label().toString();
  }
}
