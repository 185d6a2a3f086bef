package org.triscale.map.view;

import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.support.Json;

/**
 * The part of a projection's plane that an image shows. Pixels are those of an ordinary screen
 * (SWT's points), counted right and down from the upper left corner; the image has {@code
 * deviceScale} times as many each way. Zoom and pan stop before the world is lost from sight.
 *
 * @param projection how places are laid on the plane
 * @param centreX the plane's x in the middle of the image
 * @param centreY the plane's y in the middle of the image
 * @param resolution metres of the plane to a pixel
 * @param width in pixels; at least 1
 * @param height in pixels; at least 1
 * @param deviceScale 1 for an ordinary screen, 2 for one at 200%
 */
public record Viewport(
    DisplayProjection projection,
    double centreX,
    double centreY,
    double resolution,
    int width,
    int height,
    double deviceScale) {
  /** A millimetre to the pixel parts any two survey marks. */
  private static final double FINEST = 1e-3;

  /** What a single point is shown with, in metres across. */
  private static final double LONE_POINT = 1000;

  /** Brings the size, zoom and centre within their limits. */
  public Viewport {
    if (!Double.isFinite(centreX + centreY + resolution) || !(deviceScale > 0)) {
      throw new IllegalArgumentException("A viewport needs finite numbers and a positive scale");
    }
    width = Math.max(1, width);
    height = Math.max(1, height);
    resolution = limited(projection, resolution);
    if (projection.isGeographic()) {
      Position limit = projection.limit();
      centreX = Math.max(-limit.x(), Math.min(limit.x(), centreX));
      centreY = Math.max(-limit.y(), Math.min(limit.y(), centreY));
    }
  }

  /** At the coarsest, the world is 200 pixels wide. */
  private static double limited(DisplayProjection projection, double resolution) {
    double coarsest = projection.isGeographic() ? projection.limit().x() / 100 : 1e7;
    return Math.max(FINEST, Math.min(coarsest, resolution));
  }

  /** All of a projection, or the surroundings of a local frame's origin. */
  public static Viewport of(DisplayProjection projection, int width, int height) {
    return new Viewport(projection, 0, 0, 1, width, height, 1).fit(new Envelope());
  }

  /** The same centre and zoom in an image of another size. */
  public Viewport withSize(int newWidth, int newHeight) {
    return new Viewport(projection, centreX, centreY, resolution, newWidth, newHeight, deviceScale);
  }

  /** The same view for a screen of another density. */
  public Viewport withDeviceScale(double scale) {
    return new Viewport(projection, centreX, centreY, resolution, width, height, scale);
  }

  /** The map dragged right and down by so many pixels. */
  public Viewport pan(double right, double down) {
    return at(centreX - right * resolution, centreY + down * resolution, resolution);
  }

  /** Magnified by a factor (below 1 zooms out), with the place under a pixel staying there. */
  public Viewport zoom(double factor, double column, double row) {
    double next = limited(projection, resolution / factor);
    return at(
        planeX(column) - (column - width / 2.0) * next,
        planeY(row) + (row - height / 2.0) * next,
        next);
  }

  /** An extent of the plane with a margin for labels; the whole world if the extent is empty. */
  public Viewport fit(Envelope extent) {
    return fit(extent, 0, 0);
  }

  /** As {@link #fit(Envelope)}, keeping so many pixels free on the right and at the bottom. */
  public Viewport fit(Envelope extent, double right, double bottom) {
    double across = Math.max(width - right, width / 2.0);
    double down = Math.max(height - bottom, height / 2.0);
    double next = Double.POSITIVE_INFINITY;
    double x = 0;
    double y = 0;
    if (!extent.isNull()) {
      double marginX = Math.min(across / 4, 30 + 0.04 * across);
      double marginY = Math.min(down / 4, 18 + 0.04 * down);
      next =
          Math.max(
              extent.getWidth() / (across - 2 * marginX),
              extent.getHeight() / (down - 2 * marginY));
      next = next > 0 ? next : LONE_POINT / across;
      x = extent.centre().x;
      y = extent.centre().y;
    }
    if (projection.isWorld() || extent.isNull()) {
      Position limit =
          projection.isGeographic() ? projection.limit() : new Position(LONE_POINT, LONE_POINT);
      double whole =
          2 * Math.max(limit.x() / Math.max(1, across - 48), limit.y() / Math.max(1, down - 36));
      // Most of the world looks like a mistake; all of it looks like a map.
      if (next > 0.8 * whole) {
        next = whole;
        x = 0;
        y = 0;
      }
    }
    next = limited(projection, next);
    return at(x + (width - across) / 2 * next, y - (height - down) / 2 * next, next);
  }

  /** The pixel of a place: longitude and latitude, or x and y in a local frame. */
  public Position toScreen(double x, double y) {
    Position at = projection.forward(x, y);
    return new Position(column(at.x()), row(at.y()));
  }

  /** The place under a pixel; NaN off the edge of the world. */
  public Position toWorld(double column, double row) {
    return projection.inverse(planeX(column), planeY(row));
  }

  /** The projection, centre and zoom; the size belongs to the window. */
  public Json toJson() {
    return Json.object()
        .with("projection", projection.toJson())
        .with("x", centreX)
        .with("y", centreY)
        .with("resolution", resolution);
  }

  /** The view that {@link #toJson} stored, at a size. */
  public static Viewport fromJson(Json json, int width, int height) {
    return new Viewport(
        DisplayProjection.fromJson(json.get("projection")),
        json.get("x").number(),
        json.get("y").number(),
        json.get("resolution").number(),
        width,
        height,
        1);
  }

  /** The places in sight, roughly and generously; longitudes run on through 180°. */
  public Envelope range() {
    Envelope range = new Envelope();
    boolean edge = false;
    double meridian = projection.meridian();
    for (int i = 0; i <= 8; i++) {
      for (int j = 0; j <= 8; j++) {
        Position at = toWorld(width * i / 8.0, height * j / 8.0);
        edge |= !at.exists();
        if (at.exists()) {
          double x = at.x() - meridian;
          range.expandToInclude(
              meridian + (projection.isGeographic() ? DisplayProjection.wrap(x) : x), at.y());
        }
      }
    }
    range.expandBy(range.getWidth() / 16, range.getHeight() / 16);
    if (!projection.isGeographic()) {
      return range;
    }
    Envelope world = new Envelope(meridian - 180, meridian + 180, -90, 90);
    for (int pole = -90; pole <= 90; pole += 180) {
      Position at = toScreen(meridian, pole);
      boolean seen = at.x() >= 0 && at.x() <= width && at.y() >= 0 && at.y() <= height;
      if (seen && !projection.isWorld()) {
        range.expandToInclude(meridian - 180, pole);
        range.expandToInclude(meridian + 180, pole);
      }
    }
    // Finer views off the edge would mean thousands of lines that are out of sight.
    return edge && resolution > 1000 ? world : range.intersection(world);
  }

  public double column(double planeX) {
    return (planeX - centreX) / resolution + width / 2.0;
  }

  public double row(double planeY) {
    return (centreY - planeY) / resolution + height / 2.0;
  }

  public double planeX(double column) {
    return centreX + (column - width / 2.0) * resolution;
  }

  public double planeY(double row) {
    return centreY - (row - height / 2.0) * resolution;
  }

  private Viewport at(double x, double y, double newResolution) {
    return new Viewport(projection, x, y, newResolution, width, height, deviceScale);
  }
}
