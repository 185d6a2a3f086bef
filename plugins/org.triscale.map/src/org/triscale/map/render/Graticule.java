package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.triscale.map.Steps;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/** Meridians and parallels, or the grid of a local frame, labelled at the bottom and left. */
final class Graticule {
  private static final int LINE = 0xCBD5DC;
  private static final int TEXT = 0x66747F;
  private static final int SAMPLES = 72;

  /** The least distance between lines, in pixels: room for a label in seconds of arc. */
  private static final double SPACING = 80;

  private static final double[] SECONDS = {
    0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 18_000,
    36_000, 54_000, 108_000, 216_000
  };

  private record Trace(String label, boolean upright, List<Position> pixels) {}

  private final Viewport view;
  private final List<Trace> traces = new ArrayList<>();

  Graticule(Viewport view) {
    this.view = view;
    Envelope range = view.range();
    if (range.isNull()) {
      return;
    }
    boolean geographic = view.projection().isGeographic();
    double stepY = Steps.above(SPACING * view.resolution());
    double stepX = stepY;
    if (geographic) {
      double degrees = Math.toDegrees(SPACING * view.resolution() / DisplayProjection.RADIUS);
      double latitude = Math.toRadians(range.centre().y);
      stepY = Math.min(30, angleStep(0.8 * degrees));
      stepX = range.getWidth() < 360 ? angleStep(degrees / Math.cos(latitude)) : 30;
      stepX = view.projection().isWorld() ? angleStep(0.9 * degrees) : stepX;
    }
    for (double k = Math.ceil(range.getMinX() / stepX); k * stepX <= range.getMaxX(); k++) {
      double x = k * stepX;
      String label = geographic ? angle(DisplayProjection.wrap(x), "E", "W") : metres("E", x);
      trace(label, true, x, range.getMinY(), x, range.getMaxY());
    }
    for (double k = Math.ceil(range.getMinY() / stepY); k * stepY <= range.getMaxY(); k++) {
      double y = k * stepY;
      if (!geographic || Math.abs(y) < 90) {
        String label = geographic ? angle(y, "N", "S") : metres("N", y);
        trace(label, false, range.getMinX(), y, range.getMaxX(), y);
      }
    }
  }

  private static double angleStep(double degrees) {
    for (double seconds : SECONDS) {
      if (seconds >= degrees * 3600) {
        return seconds / 3600;
      }
    }
    return 60;
  }

  /** An angle with only as many of minutes and seconds as it has. */
  static String angle(double degrees, String positive, String negative) {
    long thousandths = Math.round(Math.abs(degrees) * 3_600_000);
    StringBuilder text = new StringBuilder().append(thousandths / 3_600_000).append('°');
    if (thousandths % 3_600_000 != 0) {
      text.append(String.format(Locale.ROOT, "%02d′", thousandths / 60_000 % 60));
    }
    long seconds = thousandths % 60_000;
    if (seconds != 0) {
      text.append(seconds < 10_000 ? "0" : "").append(Steps.text(seconds / 1000.0)).append('″');
    }
    boolean signless = thousandths == 0 || thousandths == 180 * 3_600_000L;
    return signless ? text.toString() : text.append(degrees > 0 ? positive : negative).toString();
  }

  private static String metres(String axis, double value) {
    BigDecimal round = BigDecimal.valueOf(value).round(new MathContext(13)).stripTrailingZeros();
    return axis + " = " + round.toPlainString().replace('-', '−');
  }

  private void trace(String label, boolean upright, double x0, double y0, double x1, double y1) {
    List<Position> pixels = new ArrayList<>();
    for (int i = 0; i <= SAMPLES; i++) {
      double x = x0 + (x1 - x0) * i / SAMPLES;
      double y = y0 + (y1 - y0) * i / SAMPLES;
      DisplayProjection projection = view.projection();
      Position at = projection.unwrapped(x - projection.meridian(), y);
      boolean shown = !projection.isBeyondHorizon(at);
      pixels.add(shown ? new Position(view.column(at.x()), view.row(at.y())) : Position.NOWHERE);
    }
    traces.add(new Trace(label, upright, pixels));
  }

  void drawLines(Raster raster) {
    for (Trace trace : traces) {
      for (int i = 1; i < trace.pixels.size(); i++) {
        Position a = trace.pixels.get(i - 1);
        Position b = trace.pixels.get(i);
        raster.line(a.x(), a.y(), b.x(), b.y(), 0.7, LINE);
      }
    }
  }

  /** Labels each line where it leaves {@code frame}, or ends inside it, if there is room. */
  void drawLabels(MapFrame frame, Rectangle2D mapArea) {
    boolean round = view.projection().isGeographic() && !view.projection().isWorld();
    boolean aroundPole = round && view.range().getWidth() >= 360;
    for (Trace trace : traces) {
      Comparator<Position> order = Comparator.comparingDouble(p -> trace.upright ? -p.y() : p.x());
      List<Position> ends = ends(trace, mapArea);
      if (ends.isEmpty()) {
        continue;
      }
      Position at = ends.stream().min(order).orElseThrow();
      boolean onLeft = at.x() < mapArea.getMinX() + 1;
      boolean onSide = onLeft || at.x() > mapArea.getMaxX() - 1;
      boolean onEnd = at.y() < mapArea.getMinY() + 1 || at.y() > mapArea.getMaxY() - 1;
      // Only round a pole may a label stand on any edge; elsewhere it would be misread there.
      if (!aroundPole && (trace.upright ? onSide : onEnd || (onSide && !onLeft))) {
        continue;
      }
      Sprite text = frame.lettering.text(trace.label, Lettering.Face.SMALL, TEXT);
      double x = trace.upright ? at.x() - text.width / 2 : at.x() - text.width - 1;
      double y = trace.upright ? at.y() + 1 : at.y() - text.height / 2;
      x = Math.max(mapArea.getMinX() + 2, Math.min(mapArea.getMaxX() - text.width - 2, x));
      y = Math.max(mapArea.getMinY() + 1, Math.min(mapArea.getMaxY() - text.height - 1, y));
      if (frame.occupancy.cost(x - 3, y, text.width + 6, text.height) != Occupancy.TAKEN) {
        frame.put(text, x, y);
      }
    }
  }

  /** Where a line crosses the frame, and its own ends inside, but for a pole that is a point. */
  private List<Position> ends(Trace trace, Rectangle2D mapArea) {
    List<Position> ends = new ArrayList<>();
    List<Position> pixels = trace.pixels;
    for (int i = 0; i < pixels.size(); i++) {
      Position p = pixels.get(i);
      boolean inside = mapArea.contains(p.x(), p.y());
      boolean end = i == 0 || i == SAMPLES;
      if (inside && end && (!trace.upright || (i == 0 && view.projection().isWorld()))) {
        ends.add(p);
      }
      Position q = pixels.get(Math.max(0, i - 1));
      if (p.exists() && q.exists() && inside != mapArea.contains(q.x(), q.y())) {
        ends.add(inside ? crossing(p, q, mapArea) : crossing(q, p, mapArea));
      }
    }
    return ends;
  }

  private static Position crossing(Position in, Position out, Rectangle2D mapArea) {
    double dx = out.x() - in.x();
    double dy = out.y() - in.y();
    double toSide = Math.abs(((dx < 0 ? mapArea.getMinX() : mapArea.getMaxX()) - in.x()) / dx);
    double toEnd = Math.abs(((dy < 0 ? mapArea.getMinY() : mapArea.getMaxY()) - in.y()) / dy);
    double share = Math.min(toSide, toEnd);
    return new Position(in.x() + share * dx, in.y() + share * dy);
  }
}
