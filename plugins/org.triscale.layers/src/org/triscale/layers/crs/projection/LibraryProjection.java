package org.triscale.layers.crs.projection;

import java.util.Arrays;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.triscale.layers.crs.definition.Conversion;
import org.triscale.layers.crs.definition.Messages;
import org.triscale.layers.crs.definition.Method;
import org.triscale.layers.crs.definition.Parameter;
import org.triscale.layers.crs.definition.Parameter.Role;
import org.triscale.layers.crs.definition.Spheroid;
import org.triscale.layers.crs.wkt.Wkt1Dialect;

/**
 * A projection computed by GeoTools. Its inverse serves only as the start of an iteration on its
 * forward formulas, since several of its inverse series stop at millimetres.
 */
final class LibraryProjection implements Projection {
  private final MathTransform toGrid;
  private final MathTransform fromGrid;

  /** The central meridian as GeoTools was given it; New Zealand's formulas fix their own. */
  private final double meridian;

  private LibraryProjection(MathTransform toGrid, double meridian)
      throws NoninvertibleTransformException {
    this.toGrid = toGrid;
    this.fromGrid = toGrid.inverse();
    this.meridian = meridian;
  }

  static Projection of(Spheroid ellipsoid, Conversion conversion) {
    GeoToolsSetup.ensure();
    Method method = conversion.method();
    if (Math.abs(conversion.get(Role.AZIMUTH)) % 180 == 90) {
      // GeoTools then takes the arc sine of almost 1, and loses centimetres.
      throw Messages.refusal("projection.impossible", method.epsgName());
    }
    try {
      MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
      ParameterValueGroup values =
          factory.getDefaultParameters(Wkt1Dialect.GEOTOOLS.methodName(method));
      values.parameter("semi_major").setValue(ellipsoid.semiMajorAxis());
      values.parameter("semi_minor").setValue(ellipsoid.semiMinorAxis());
      double meridian = method == Method.NEW_ZEALAND ? conversion.get(Role.LONGITUDE) : 0;
      Conversion centred =
          conversion.with(Role.LONGITUDE, meridian).with(Role.EASTING, 0).with(Role.NORTHING, 0);
      for (Parameter parameter : method.parameters()) {
        values
            .parameter(Wkt1Dialect.GEOTOOLS.parameterName(method, parameter))
            .setValue(Wkt1Dialect.GEOTOOLS.value(centred, parameter.role()));
      }
      return new LibraryProjection(factory.createParameterizedTransform(values), meridian);
    } catch (FactoryException | NoninvertibleTransformException | IllegalArgumentException e) {
      throw Messages.refusal("projection.impossible", method.epsgName());
    }
  }

  @Override
  public void forward(double[] point) {
    point[0] += meridian;
    transform(toGrid, point);
  }

  @Override
  public void inverse(double[] point) {
    double x = point[0];
    double y = point[1];
    transform(fromGrid, point);
    point[0] -= meridian;
    NewtonInverse.solve(this, x, y, point);
  }

  private static void transform(MathTransform transform, double[] point) {
    try {
      transform.transform(point, 0, point, 0, 1);
    } catch (TransformException e) {
      Arrays.fill(point, Double.NaN);
    }
  }
}
