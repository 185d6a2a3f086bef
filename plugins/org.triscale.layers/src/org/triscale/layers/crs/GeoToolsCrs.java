package org.triscale.layers.crs;

import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.datum.DefaultEngineeringDatum;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.projection.GeoToolsSetup;
import org.triscale.layers.crs.wkt.Wkt1Dialect;
import org.triscale.layers.crs.wkt.Wkt1Writer;

/**
 * Gives a {@link Crs} in GeoTools' form. It stands apart so that other uses do not load GeoTools.
 */
public final class GeoToolsCrs {
  private record Converted(String definition, CoordinateReferenceSystem to) {}

  /** Each overlay of each redraw asks for the same CRS, and parsing it takes a millisecond. */
  private static volatile @Nullable Converted last;

  private GeoToolsCrs() {}

  /**
   * Returns the CRS with its axes in the order east, north and, unless it is geocentric or local,
   * without heights. It carries no datum shift. A grid whose projection GeoTools lacks becomes an
   * engineering CRS of the same name.
   */
  public static CoordinateReferenceSystem of(Crs crs) {
    String definition = crs.definition();
    Converted known = last;
    if (known == null || !known.definition.equals(definition)) {
      known = new Converted(definition, convert(crs));
      last = known;
    }
    return known.to;
  }

  private static CoordinateReferenceSystem convert(Crs crs) {
    GeoToolsSetup.ensure();
    if (crs.kind() == Crs.Kind.CARTESIAN) {
      return DefaultEngineeringCRS.CARTESIAN_3D;
    }
    if (crs == Crs.GEOCENTRIC) {
      return DefaultGeocentricCRS.CARTESIAN;
    }
    try {
      return CRS.parseWKT(new Wkt1Writer(Wkt1Dialect.GEOTOOLS).write(crs.parts()));
    } catch (FactoryException e) {
      return new DefaultEngineeringCRS(
          Map.of("name", crs.name()),
          DefaultEngineeringDatum.UNKNOWN,
          DefaultCartesianCS.PROJECTED);
    }
  }
}
