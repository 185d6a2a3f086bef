package org.triscale.map.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Position;

/**
 * The features that pass one rule, as columns on the plane: all that a frame needs of them. A rule
 * that colours polygons has none: they are in {@link Areas}.
 */
final class PlacedSymbols {
  final Rule rule;
  int count;

  /** Whether the rule draws any feature, here or among the areas. */
  boolean used;

  /** Where each one stands. */
  double[] x = new double[16];

  double[] y = new double[16];

  /**
   * The symbol's attributes, in its order. An arrow has only a first, its length; so has a line:
   * how far from where it stands it may reach.
   */
  double[] first = new double[16];

  double[] second = new double[16];

  /** The unit vector on the plane of an arrow or a first axis. */
  double[] towardsX = new double[16];

  double[] towardsY = new double[16];

  final List<String> texts = new ArrayList<>();

  /** Each one's lines and rings, where the symbol needs them. */
  final List<List<Paths.Part>> parts = new ArrayList<>();

  private final DisplayProjection projection;

  PlacedSymbols(Rule rule, DisplayProjection projection) {
    this.rule = rule;
    this.projection = projection;
  }

  /** Whether the symbol stands at one vertex, so that it needs no outline. */
  boolean standsAtVertex() {
    Symbol symbol = rule.symbol();
    return symbol instanceof Symbol.Marker
        || symbol instanceof Symbol.Arrow
        || symbol instanceof Symbol.Bar
        || symbol instanceof Symbol.Ellipse;
  }

  void add(SimpleFeature feature, Geometry geometry, Paths paths, List<Paths.Part> outline) {
    Symbol symbol = rule.symbol();
    double a = 0;
    double b = 0;
    double azimuth = 0;
    if (symbol instanceof Symbol.Arrow arrow) {
      double east = number(feature, arrow.east());
      double north = number(feature, arrow.north());
      a = Math.sqrt(east * east + north * north);
      azimuth = Math.atan2(east, north);
    } else if (symbol instanceof Symbol.Bar bar) {
      a = number(feature, bar.up());
    } else if (symbol instanceof Symbol.Line) {
      boolean ring = outline.size() == 1 && outline.get(0).ring();
      a = ring ? outline.get(0).box().maxExtent() : Double.MAX_VALUE;
    } else if (symbol instanceof Symbol.Ellipse ellipse) {
      a = number(feature, ellipse.major());
      b = number(feature, ellipse.minor());
      azimuth = Math.toRadians(number(feature, ellipse.azimuth()));
    } else if (symbol instanceof Symbol.Axes axes) {
      a = number(feature, axes.first());
      b = number(feature, axes.second());
      azimuth = Math.toRadians(number(feature, axes.azimuth()));
    } else if (symbol instanceof Symbol.Label label) {
      Object text = feature.getAttribute(label.text());
      if (text == null) {
        return;
      }
      texts.add(text.toString());
    }
    if (!Double.isFinite(a + b + azimuth)) {
      return;
    }
    used = true;
    grow();
    first[count] = a;
    second[count] = b;
    boolean directed =
        symbol instanceof Symbol.Arrow
            || symbol instanceof Symbol.Ellipse
            || symbol instanceof Symbol.Axes;
    Position at = anchor(geometry, paths, outline);
    x[count] = at.x();
    y[count] = at.y();
    if (directed) {
      Coordinate start = geometry.getCoordinate();
      Position place =
          geometry.getDimension() < 2
              ? new Position(start.x, start.y)
              : projection.inverse(at.x(), at.y());
      double bearing = projection.bearing(place.x(), place.y(), azimuth);
      towardsX[count] = Math.sin(bearing);
      towardsY[count] = Math.cos(bearing);
    }
    if (!standsAtVertex()) {
      parts.add(outline);
    }
    count++;
  }

  private Position anchor(Geometry geometry, Paths paths, List<Paths.Part> outline) {
    boolean label = rule.symbol() instanceof Symbol.Label;
    if (outline.isEmpty() || standsAtVertex() || (label && geometry.getDimension() == 2)) {
      boolean area = geometry.getDimension() == 2;
      Coordinate at = (area ? geometry.getInteriorPoint() : geometry).getCoordinate();
      return projection.forward(at.x, at.y);
    }
    Paths.Part part = largest(outline);
    if (label) {
      int middle = (part.from() + part.to()) / 2;
      return new Position(paths.xs[middle], paths.ys[middle]);
    }
    return rule.symbol() instanceof Symbol.Axes
        ? paths.centroid(part)
        : new Position(part.box().getMinX(), part.box().getMinY());
  }

  static Paths.Part largest(List<Paths.Part> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : parts.stream().max(Comparator.comparingDouble(p -> p.box().getDiameter())).orElseThrow();
  }

  void addTo(Envelope extent) {
    for (int i = 0; i < count; i++) {
      if (Double.isFinite(x[i] + y[i])) {
        extent.expandToInclude(x[i], y[i]);
      }
    }
    parts.forEach(outline -> outline.forEach(part -> extent.expandToInclude(part.box())));
  }

  private void grow() {
    if (count == x.length) {
      x = Arrays.copyOf(x, 2 * count);
      y = Arrays.copyOf(y, 2 * count);
      first = Arrays.copyOf(first, 2 * count);
      second = Arrays.copyOf(second, 2 * count);
      towardsX = Arrays.copyOf(towardsX, 2 * count);
      towardsY = Arrays.copyOf(towardsY, 2 * count);
    }
  }

  static double number(SimpleFeature feature, String attribute) {
    return feature.getAttribute(attribute) instanceof Number n ? n.doubleValue() : Double.NaN;
  }
}
