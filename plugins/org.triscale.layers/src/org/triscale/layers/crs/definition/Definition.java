package org.triscale.layers.crs.definition;

import org.jspecify.annotations.Nullable;

/**
 * What a CRS is made of, whichever text it came from.
 *
 * @param kind the kind of coordinates
 * @param identity its name, code and area of use
 * @param datum its datum
 * @param unit the unit of the first two axes
 * @param axes the order and directions of the first two axes
 * @param conversion the map projection of a projected CRS
 * @param heights what it says of heights, if anything
 */
public record Definition(
    CrsType kind,
    Identity identity,
    Datum datum,
    UnitOfMeasure unit,
    AxisLayout axes,
    @Nullable Conversion conversion,
    @Nullable Heights heights) {

  /**
   * How a CRS is known.
   *
   * @param name its name
   * @param code its EPSG code, or 0
   * @param area its area of use, if stated
   */
  public record Identity(String name, int code, @Nullable Extent area) {
    public static Identity named(String name) {
      return new Identity(name, 0, null);
    }
  }

  /** Returns a CRS of three axes in one unit: geocentric, or a local frame. */
  public static Definition spatial(
      CrsType kind, Identity identity, Datum datum, UnitOfMeasure unit) {
    return new Definition(kind, identity, datum, unit, AxisLayout.EAST_NORTH, null, null);
  }

  public Definition with(Identity other, @Nullable Heights otherHeights) {
    return new Definition(kind, other, datum, unit, axes, conversion, otherHeights);
  }

  /** Returns a geographic or geocentric CRS on this one's datum, counted from Greenwich. */
  public Definition base(CrsType baseKind, AxisLayout baseAxes, @Nullable Heights baseHeights) {
    Datum base = datum.meridian() == 0 ? datum : Datum.unknown(datum.ellipsoid(), 0);
    UnitOfMeasure baseUnit =
        baseKind == CrsType.GEOGRAPHIC ? UnitOfMeasure.DEGREE : UnitOfMeasure.METRE;
    return new Definition(
        baseKind, Identity.named(base.crsName()), base, baseUnit, baseAxes, null, baseHeights);
  }

  /** Returns the unit of the third ordinate. */
  public UnitOfMeasure heightUnit() {
    if (heights != null) {
      return heights.unit();
    }
    return kind == CrsType.GEOGRAPHIC ? UnitOfMeasure.METRE : unit;
  }

  /**
   * Returns the east-west ordinate of the projection's origin, in metres. A false easting counts in
   * the method's own direction, so it changes sign where the axis is turned against that.
   */
  public double originEast() {
    if (conversion == null) {
      return 0;
    }
    double value = conversion.get(Parameter.Role.EASTING);
    return axes.westward() == conversion.method().axes().westward() ? value : -value;
  }

  /** Returns the north-south ordinate of the projection's origin, in metres. */
  public double originNorth() {
    if (conversion == null) {
      return 0;
    }
    double value = conversion.get(Parameter.Role.NORTHING);
    return axes.southward() == conversion.method().axes().southward() ? value : -value;
  }
}
