package org.triscale.map.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Envelope;
import org.triscale.map.Symbol;
import org.triscale.map.view.Viewport;

/**
 * The coloured polygons of one overlay. The fills and tints that fall on a feature are mixed when
 * it is read, and its hatch goes on top, so that a frame visits each feature once.
 */
final class Areas {
  /** Lets a backdrop show through a ramp's colours, which still read as in the legend. */
  static final double RAMP_OPACITY = 0.9;

  /** With so many features, each processor paints a strip of the image. */
  private static final int MANY = 20_000;

  private static final int MOST_STRIPS = 4;

  private final Paths paths;
  private final List<List<Paths.Part>> outlines = new ArrayList<>();

  /** Where a feature is a plain triangle, its first vertex in the paths; else -1. */
  private int[] triangles = new int[16];

  private int[] colors = new int[16];
  private int[] hatches = new int[16];
  private float[] opacities = new float[16];

  /** The paint of the feature being read. */
  private int color;

  private double opacity;
  private int hatch = Filler.NONE;

  Areas(Paths paths) {
    this.paths = paths;
  }

  static boolean takes(Symbol symbol) {
    return symbol instanceof Symbol.Fill
        || symbol instanceof Symbol.Tint
        || symbol instanceof Symbol.Hatch;
  }

  /** Lays a symbol on the feature being read; false if that lacks the symbol's value. */
  boolean coat(Symbol symbol, SimpleFeature feature) {
    if (symbol instanceof Symbol.Fill fill) {
      double value = PlacedSymbols.number(feature, fill.value());
      if (!Double.isFinite(value)) {
        return false;
      }
      coat(fill.ramp().color(value), RAMP_OPACITY);
    } else if (symbol instanceof Symbol.Tint tint) {
      coat(tint.color(), tint.opacity());
    } else if (symbol instanceof Symbol.Hatch lines) {
      hatch = lines.color() & 0xFFFFFF;
    }
    return true;
  }

  private void coat(int over, double cover) {
    opacity += cover * (1 - opacity);
    color = Raster.mix(color, over, (int) Math.round(256 * cover / opacity));
  }

  /** Ends the feature being read, and keeps it if it has any paint. */
  void add(List<Paths.Part> outline) {
    if (opacity > 0 || hatch != Filler.NONE) {
      int i = outlines.size();
      if (i == colors.length) {
        triangles = Arrays.copyOf(triangles, 2 * i);
        colors = Arrays.copyOf(colors, 2 * i);
        hatches = Arrays.copyOf(hatches, 2 * i);
        opacities = Arrays.copyOf(opacities, 2 * i);
      }
      outlines.add(outline);
      triangles[i] = outline.size() == 1 && isTriangle(outline.get(0)) ? outline.get(0).from() : -1;
      colors[i] = color;
      hatches[i] = hatch;
      opacities[i] = (float) opacity;
    }
    opacity = 0;
    hatch = Filler.NONE;
  }

  private boolean isTriangle(Paths.Part part) {
    int last = part.to() - 1;
    return part.ring()
        && last - part.from() == 3
        && paths.xs[last] == paths.xs[part.from()]
        && paths.ys[last] == paths.ys[part.from()];
  }

  void addTo(Envelope extent) {
    outlines.forEach(outline -> outline.forEach(part -> extent.expandToInclude(part.box())));
  }

  void draw(MapFrame frame) {
    if (outlines.size() < MANY) {
      draw(frame, frame.filler);
    } else {
      int strips = Math.min(MOST_STRIPS, Runtime.getRuntime().availableProcessors());
      IntStream.range(0, strips)
          .parallel()
          .forEach(strip -> draw(frame, new Filler(frame.raster, strip, strips)));
    }
  }

  private void draw(MapFrame frame, Filler filler) {
    Viewport view = frame.view;
    Tracer tracer = new Tracer(view, frame.raster, filler);
    double[] xs = paths.xs;
    double[] ys = paths.ys;
    double west = view.planeX(0);
    double north = view.planeY(0);
    double pixels = view.deviceScale() / view.resolution();
    double[] x = new double[3];
    double[] y = new double[3];
    for (int i = 0; i < outlines.size(); i++) {
      int first = triangles[i];
      if (first < 0) {
        tracer.area(paths, outlines.get(i), 0).paint(colors[i], opacities[i], hatches[i]);
        continue;
      }
      for (int k = 0; k < 3; k++) {
        x[k] = (xs[first + k] - west) * pixels;
        y[k] = (north - ys[first + k]) * pixels;
      }
      filler.triangle(x, y, colors[i], opacities[i], hatches[i]);
    }
  }
}
