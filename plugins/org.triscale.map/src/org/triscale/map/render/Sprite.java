package org.triscale.map.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.triscale.map.MarkerShape;
import org.triscale.map.Symbol;

/** A small picture that is drawn once, at the device's density, and stamped many times. */
final class Sprite {
  final int[] argb;
  final int columns;
  final int rows;

  /** The size in pixels of an ordinary screen. */
  final double width;

  final double height;

  Sprite(double width, double height, double scale, Consumer<Graphics2D> painter) {
    columns = Math.max(1, (int) Math.ceil(width * scale));
    rows = Math.max(1, (int) Math.ceil(height * scale));
    this.width = columns / scale;
    this.height = rows / scale;
    Raster raster =
        new Raster(new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB), scale);
    Graphics2D g = raster.graphics();
    painter.accept(g);
    g.dispose();
    argb = raster.pixels;
  }

  /** A marker in the middle of its sprite, with a white rim that parts it from its neighbours. */
  static Sprite marker(Symbol.Marker marker, double scale) {
    double r = marker.size() / 2;
    boolean open = marker.shape() == MarkerShape.CROSS || marker.shape() == MarkerShape.RING;
    boolean rimmed = marker.size() >= 5;
    return centred(
        rimmed ? 2.7 * r + 4 : 2.4 * r,
        scale,
        g -> {
          Shape shape = outline(marker.shape(), r);
          float pen = open ? (float) Math.min(1.8, r / 2) : 0;
          if (rimmed) {
            g.setColor(Color.WHITE);
            g.setStroke(new BasicStroke(pen + 1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(shape);
          }
          g.setColor(Raster.color(marker.color(), 1));
          if (open) {
            g.setStroke(new BasicStroke(pen, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(shape);
          } else {
            g.fill(shape);
          }
        });
  }

  /** The yellow disc that a selected point stands on. */
  static Sprite selection(double size, double scale) {
    return centred(
        size + 2,
        scale,
        g -> {
          Shape disc = outline(MarkerShape.CIRCLE, size / 2);
          g.setColor(Raster.color(0xFFE14D, 1));
          g.fill(disc);
          g.setColor(Raster.color(0x8A6D00, size < 8 ? 0.3 : 1));
          g.draw(disc);
        });
  }

  /** A square sprite whose painter has the origin in its very middle. */
  private static Sprite centred(double least, double scale, Consumer<Graphics2D> painter) {
    double middle = Math.ceil(least * scale) / scale / 2;
    Consumer<Graphics2D> shift = g -> g.translate(middle, middle);
    return new Sprite(least, least, scale, shift.andThen(painter));
  }

  /** The shapes look about as heavy as a circle of radius r. */
  private static Shape outline(MarkerShape shape, double r) {
    return switch (shape) {
      case CIRCLE, RING -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
      case TRIANGLE -> polygon(3, 1.35 * r, 0);
      case SQUARE -> polygon(4, 1.27 * r, Math.PI / 4);
      case DIAMOND -> polygon(4, 1.25 * r, 0);
      case CROSS -> {
        Path2D cross = new Path2D.Double();
        for (int side = -1; side <= 1; side += 2) {
          cross.moveTo(-0.8 * r, -0.8 * r * side);
          cross.lineTo(0.8 * r, 0.8 * r * side);
        }
        yield cross;
      }
    };
  }

  private static Shape polygon(int corners, double radius, double turn) {
    Path2D path = new Path2D.Double();
    path.moveTo(radius * Math.sin(turn), -radius * Math.cos(turn));
    for (int i = 1; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }
}
