package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;

/** A polygon that the user is drawing. Its corners are places, so the map may move meanwhile. */
final class PolygonSketch implements Interaction {
  private static final Phrases WORDS = Phrases.of(PolygonSketch.class);

  /** The second click of a double click lands within so many pixels of the first. */
  private static final double SAME_CLICK = 4;

  /** An edge is straight in longitude and latitude, so on the map it is a curve of such steps. */
  private static final int STEPS = 16;

  private final MapService map;
  private final String request;
  private final Consumer<Polygon> drawn;
  private final List<Position> corners = new ArrayList<>();
  private String complaint = "";

  PolygonSketch(MapService map, String request, Consumer<Polygon> drawn) {
    this.map = map;
    this.request = request;
    this.drawn = drawn;
  }

  @Override
  public String prompt() {
    return request + "\n" + (complaint.isEmpty() ? WORDS.text("polygonHelp") : complaint);
  }

  @Override
  public Map<String, PointLayer> targets() {
    return Map.of();
  }

  @Override
  public void click(int x, int y) {
    Position place = map.camera().view().toWorld(x, y);
    if (corners.size() >= 3 && distance(0, x, y) <= Hits.REACH) {
      finish();
    } else if (place.exists()
        && (corners.isEmpty() || distance(corners.size() - 1, x, y) > SAME_CLICK)) {
      corners.add(place);
      complaint = "";
    }
  }

  private double distance(int corner, int x, int y) {
    Position at = map.camera().view().toScreen(corners.get(corner).x(), corners.get(corner).y());
    return Math.hypot(at.x() - x, at.y() - y);
  }

  @Override
  public void back() {
    if (!corners.isEmpty()) {
      corners.remove(corners.size() - 1);
      complaint = "";
    }
  }

  @Override
  public void finish() {
    Optional<Polygon> polygon = polygon(corners, map.camera().view().projection().isGeographic());
    if (polygon.isPresent()) {
      map.end(this);
      drawn.accept(polygon.get());
    } else {
      complaint = corners.size() < 3 ? WORDS.text("polygonShort") : WORDS.text("polygonCrossed");
    }
  }

  /** The polygon with these corners; empty if it crosses itself, has no area or circles a pole. */
  static Optional<Polygon> polygon(List<Position> corners, boolean geographic) {
    if (corners.size() < 3) {
      return Optional.empty();
    }
    CoordinateList ring = ring(corners, geographic);
    if (!ring.get(0).equals2D(ring.get(corners.size()))) {
      return Optional.empty();
    }
    return Optional.of(new GeometryFactory().createPolygon(ring.toCoordinateArray()))
        .filter(Polygon::isValid);
  }

  /** The corners and the first again, each edge going the shorter way round the Earth. */
  private static CoordinateList ring(List<Position> corners, boolean geographic) {
    CoordinateList ring = new CoordinateList();
    double last = corners.get(0).x();
    for (int i = 0; i <= corners.size(); i++) {
      Position corner = corners.get(i % corners.size());
      last = corner.x() + (geographic ? 360 * Math.rint((last - corner.x()) / 360) : 0);
      ring.add(new Coordinate(last, corner.y()));
    }
    return ring;
  }

  @Override
  public void paint(GC gc, Point pointer) {
    if (corners.isEmpty()) {
      return;
    }
    Viewport view = map.camera().view();
    List<Position> all = new ArrayList<>(corners);
    Position next = view.toWorld(pointer.x, pointer.y);
    if (next.exists()) {
      all.add(next);
    }
    CoordinateList ring = ring(all, view.projection().isGeographic());
    List<Position> outline = new ArrayList<>();
    for (int i = 0; i < all.size() * STEPS; i++) {
      Coordinate from = ring.get(i / STEPS);
      Coordinate to = ring.get(i / STEPS + 1);
      double part = (double) (i % STEPS) / STEPS;
      outline.add(view.toScreen(from.x + part * (to.x - from.x), from.y + part * (to.y - from.y)));
    }
    Ink.area(gc, outline);
    corners.forEach(corner -> Ink.ring(gc, view.toScreen(corner.x(), corner.y()), 3));
  }
}
