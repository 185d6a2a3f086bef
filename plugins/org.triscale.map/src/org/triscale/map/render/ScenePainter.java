package org.triscale.map.render;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ShapeLayer;
import org.triscale.map.LayerStyle;
import org.triscale.map.MarkerShape;
import org.triscale.map.Palette;
import org.triscale.map.Symbol;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/** Draws a scene on a frame, from the paper up to the lettering. */
final class ScenePainter {
  /** Polygons of a layer are context: a faint tint that hides nothing. */
  private static final double TINT = 0.14;

  /** A polygon narrower than this many pixels is not named. */
  private static final double SMALLEST_NAMED = 30;

  private final MapFrame frame;
  private final Viewport view;
  private final Scene scene;
  private final List<PlacedOverlay> overlays;
  private final Graticule graticule;
  private final Map<Scene.Entry, VisiblePoints> visibleOf = new IdentityHashMap<>();

  /** The markers' greatest size, which labels keep clear of. */
  private double markerSize = 2;

  ScenePainter(MapFrame frame, Scene scene) {
    this.frame = frame;
    this.scene = scene;
    view = frame.view;
    overlays = scene.overlays().stream().map(o -> PlacedOverlay.of(o, view.projection())).toList();
    graticule = new Graticule(view);
  }

  /** Draws all but text and the legend, and gathers the legend's entries. */
  void drawFeatures() {
    Basemap.fill(frame);
    graticule.drawLines(frame.raster);
    for (Scene.Entry entry : scene.layers()) {
      if (entry.layer() instanceof ImageLayer image) {
        Backdrop.draw(frame, image, entry.style().opacity());
        frame.hasColouredGround = true;
      }
    }
    forEachMarks(
        (paths, marks) -> frame.hasColouredGround |= marks.rule.symbol() instanceof Symbol.Fill);
    overlays.forEach(placed -> placed.areas().draw(frame));
    forEachMarks((paths, marks) -> ShapePainter.areaLegend(frame, marks.rule));
    Basemap.outline(frame);
    forEachMarks(this::drawLines);
    forEachMarks((paths, marks) -> VectorPainter.draw(frame, marks));
    forEachMarks(this::drawAxes);
    scene.layers().forEach(this::drawLayer);
    forEachMarks((paths, marks) -> drawMarkers(marks));
    scene.overlays().forEach(overlay -> frame.legend.note(overlay.note()));
  }

  private void forEachMarks(BiConsumer<Paths, PlacedSymbols> painter) {
    for (PlacedOverlay placed : overlays) {
      placed.marks().forEach(marks -> painter.accept(placed.paths(), marks));
    }
  }

  private void drawLines(Paths paths, PlacedSymbols marks) {
    if (marks.rule.symbol() instanceof Symbol.Line line) {
      ShapePainter.lines(frame, paths, marks, line);
    }
  }

  private void drawAxes(Paths paths, PlacedSymbols marks) {
    if (marks.rule.symbol() instanceof Symbol.Axes axes) {
      AxesPainter.draw(frame, paths, marks, axes.color());
    }
  }

  private void drawLayer(Scene.Entry entry) {
    if (entry.layer() instanceof ImageLayer) {
      return;
    }
    LayerStyle style = entry.style();
    PlacedLayer placed = PlacedLayer.of(entry.layer(), view.projection());
    if (entry.layer() instanceof ShapeLayer) {
      for (List<Paths.Part> parts : placed.shapes()) {
        frame
            .tracer
            .area(placed.paths(), parts, 0)
            .paint(style.color(), TINT * style.opacity(), Filler.NONE);
        for (Paths.Part part : parts) {
          if (frame.tracer.shows(part, 0)) {
            frame.tracer.stroke(placed.paths(), part, style.size() / 5, style.color());
          }
        }
      }
    }
    VisiblePoints visible = visible(entry, placed);
    if (!entry.selected().isEmpty()) {
      MarkerPainter.select(frame, entry.selected(), visible, style.size(), placed.x(), placed.y());
    }
    Symbol.Marker marker = new Symbol.Marker(style.shape(), style.color(), style.size());
    markerSize =
        Math.max(markerSize, MarkerPainter.draw(frame, marker, visible, placed.x(), placed.y()));
  }

  private VisiblePoints visible(Scene.Entry entry, PlacedLayer placed) {
    return visibleOf.computeIfAbsent(
        entry,
        key ->
            new VisiblePoints(view, placed.x(), placed.y(), placed.x().length, key.style().size()));
  }

  private void drawMarkers(PlacedSymbols marks) {
    if (marks.rule.symbol() instanceof Symbol.Marker marker) {
      VisiblePoints visible = new VisiblePoints(view, marks.x, marks.y, marks.count, marker.size());
      double size = MarkerPainter.draw(frame, marker, visible, marks.x, marks.y);
      markerSize = marker.shape() == MarkerShape.RING ? markerSize : Math.max(markerSize, size);
      Sprite sample = frame.lettering.marker(marker);
      frame.legend.add(
          marks.rule.legend(),
          marker.size(),
          marker.size() + 2,
          (x, y) ->
              frame.raster.stamp(
                  sample, x + (marker.size() - sample.width) / 2, y - sample.height / 2));
    }
  }

  /** Draws the legend, the scale bar and all text, the more important first. */
  void drawText(Legend.Place place) {
    Rectangle2D legend = frame.legend.draw(place);
    frame.occupancy.take(legend.getX(), legend.getY(), legend.getWidth(), legend.getHeight());
    double strip = place == Legend.Place.STRIP ? legend.getHeight() : 0;
    Rectangle2D mapArea = new Rectangle2D.Double(0, 0, view.width(), view.height() - strip);
    ScaleBar.draw(frame, mapArea);
    graticule.drawLabels(frame, mapArea);
    forEachMarks((paths, marks) -> drawLabels(paths, marks, mapArea, 2));
    forEachMarks((paths, marks) -> drawLabels(paths, marks, mapArea, 0));
    for (int i = scene.layers().size() - 1; i >= 0; i--) {
      Scene.Entry entry = scene.layers().get(i);
      if (entry.layer() instanceof PointLayer points && entry.style().labels()) {
        drawNames(points, entry);
      }
    }
    for (Scene.Entry entry : scene.layers()) {
      if (entry.layer() instanceof ShapeLayer shapes && entry.style().labels()) {
        drawPolygonNames(shapes, entry.style().color());
      }
    }
    forEachMarks((paths, marks) -> drawLabels(paths, marks, mapArea, 1));
    ScaleBar.credit(frame, mapArea);
  }

  /** Draws the labels of points, lines or polygons: of dimension 0, 1 or 2. */
  private void drawLabels(Paths paths, PlacedSymbols marks, Rectangle2D mapArea, int dimension) {
    if (!(marks.rule.symbol() instanceof Symbol.Label label) || dimension(marks) != dimension) {
      return;
    }
    int[] seen = new VisiblePoints(view, marks.x, marks.y, marks.count, 0).members;
    if (!frame.labels.hasRoomFor(seen.length)) {
      return;
    }
    for (int i : seen) {
      String text = marks.texts.get(i);
      double x = view.column(marks.x[i]);
      double y = view.row(marks.y[i]);
      List<Paths.Part> parts = marks.parts.get(i);
      if (parts.isEmpty()) {
        frame.labels.point(text, label.color(), x, y, markerSize, seen.length);
      } else if (dimension == 2 && mapArea.contains(x, y)) {
        frame.labels.plate(text, label.color(), x, y, new ScreenPolygon(view, paths, parts));
      } else if (dimension == 1 && frame.tracer.shows(PlacedSymbols.largest(parts), 50)) {
        frame.labels.line(text, label.color(), x, y);
      }
    }
  }

  private static int dimension(PlacedSymbols marks) {
    List<Paths.Part> parts = marks.parts.get(0);
    return parts.isEmpty() ? 0 : parts.get(0).ring() ? 2 : 1;
  }

  /** Names the polygons that are large enough on the screen, unless there are too many. */
  private void drawPolygonNames(ShapeLayer layer, int color) {
    PlacedLayer placed = PlacedLayer.of(layer, view.projection());
    int[] rows =
        IntStream.range(0, placed.shapes().size())
            .filter(row -> placed.shapes().get(row).stream().anyMatch(this::hasRoomForAName))
            .toArray();
    for (int k = 0; k < rows.length && frame.labels.hasRoomFor(rows.length); k++) {
      String name = layer.names().get(rows[k]);
      // A polygon without a name goes by its number, which would only be clutter.
      if (!name.equals(Integer.toString(rows[k] + 1))) {
        ScreenPolygon polygon =
            new ScreenPolygon(view, placed.paths(), placed.shapes().get(rows[k]));
        frame.labels.area(name, Raster.mix(color, Palette.INK, 128), polygon);
      }
    }
  }

  private boolean hasRoomForAName(Paths.Part part) {
    return part.ring() && frame.tracer.shows(part, SMALLEST_NAMED);
  }

  /** Names all the points in sight if there is room, or else the selected ones. */
  private void drawNames(PointLayer layer, Scene.Entry entry) {
    PlacedLayer placed = PlacedLayer.of(layer, view.projection());
    int[] seen = visible(entry, placed).members;
    BitSet chosen = entry.selected();
    int[] selected =
        chosen.isEmpty() ? new int[0] : Arrays.stream(seen).filter(chosen::get).toArray();
    for (int[] rows : List.of(selected, seen)) {
      for (int k = 0; k < rows.length && frame.labels.hasRoomFor(rows.length); k++) {
        double x = view.column(placed.x()[rows[k]]);
        double y = view.row(placed.y()[rows[k]]);
        frame.labels.point(
            layer.id(rows[k]),
            Palette.INK,
            x,
            y,
            markerSize + (chosen.get(rows[k]) ? 7 : 0),
            rows.length);
      }
    }
  }
}
