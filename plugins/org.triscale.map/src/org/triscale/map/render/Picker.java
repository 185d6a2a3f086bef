package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.triscale.layers.PointLayer;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/** Finds the rows of a point layer by where a viewport shows them, in pixels. Thread-safe. */
public final class Picker {
  private Picker() {}

  /** The point nearest to a pixel, if one is within {@code radius} pixels; of equals, the first. */
  public static OptionalInt nearest(
      PointLayer layer, Viewport view, double column, double row, double radius) {
    PlacedLayer placed = PlacedLayer.of(layer, view.projection());
    double least = Math.nextUp(Math.pow(radius * view.resolution(), 2));
    double x = view.planeX(column);
    double y = view.planeY(row);
    int nearest = -1;
    for (int i = 0; i < placed.x().length; i++) {
      double dx = placed.x()[i] - x;
      double dy = placed.y()[i] - y;
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        nearest = i;
      }
    }
    return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
  }

  /** The points in the box between two opposite corners. */
  public static BitSet inBox(
      PointLayer layer, Viewport view, double column0, double row0, double column1, double row1) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(column0, row0, column1, row1);
    return where(layer, view, box::contains);
  }

  /** The points inside a path of pixels, which is closed here; even-odd where it crosses itself. */
  public static BitSet inLasso(PointLayer layer, Viewport view, List<Position> path) {
    if (path.size() < 3) {
      return new BitSet();
    }
    Coordinate[] ring =
        Stream.concat(path.stream(), Stream.of(path.get(0)))
            .map(pixel -> new Coordinate(pixel.x(), pixel.y()))
            .toArray(Coordinate[]::new);
    IndexedPointInAreaLocator lasso =
        new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(ring));
    return where(layer, view, (x, y) -> lasso.locate(new Coordinate(x, y)) != Location.EXTERIOR);
  }

  /** The pixel at which a row is drawn; NaN if it has no place on this map. */
  public static Position pixelOf(PointLayer layer, Viewport view, int row) {
    PlacedLayer placed = PlacedLayer.of(layer, view.projection());
    return row < placed.x().length
        ? new Position(view.column(placed.x()[row]), view.row(placed.y()[row]))
        : Position.NOWHERE;
  }

  private interface Area {
    boolean holds(double column, double row);
  }

  private static BitSet where(PointLayer layer, Viewport view, Area area) {
    PlacedLayer placed = PlacedLayer.of(layer, view.projection());
    BitSet rows = new BitSet();
    for (int i = 0; i < placed.x().length; i++) {
      double x = placed.x()[i];
      if (!Double.isNaN(x) && area.holds(view.column(x), view.row(placed.y()[i]))) {
        rows.set(i);
      }
    }
    return rows;
  }
}
