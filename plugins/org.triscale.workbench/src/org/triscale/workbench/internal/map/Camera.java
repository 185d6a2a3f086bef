package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.map.Overlay;
import org.triscale.map.render.Extents;
import org.triscale.map.render.MapRenderer;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.Listeners;
import org.triscale.workbench.internal.model.OpenProject;

/**
 * What the map shows, and from where. After a zoom to an extent, and until the user pans or zooms,
 * that extent stays framed as the map is resized and its legend grows.
 */
public final class Camera {
  private static final String FRAMED = "framed";

  private final OpenProject project;
  private final OverlayList overlays;
  private volatile MapRenderer renderer = new MapRenderer(Locale.getDefault());
  private final Listeners<Runnable> listeners = new Listeners<>();
  private Viewport view = Viewport.of(DisplayProjection.world(0), 1, 1);
  private Envelope extent = new Envelope();
  private boolean framed = true;
  private boolean stale;
  private List<LayerEntry> known = List.of();
  private List<String> legend = List.of();
  private int generation;
  private List<Runnable> awaitingFrame = new ArrayList<>();

  public Camera(OpenProject project, OverlayList overlays) {
    this.project = project;
    this.overlays = overlays;
    overlays.watch(this::follow);
  }

  MapRenderer renderer() {
    return renderer;
  }

  /** The visible layers with their selection, and the overlays. */
  public Scene scene() {
    return new Scene(entries(LayerEntry::visible), overlays.drawn());
  }

  private List<Scene.Entry> entries(Predicate<LayerEntry> which) {
    List<Scene.Entry> entries = new ArrayList<>();
    for (LayerEntry entry : project.document().layers()) {
      Layer data = entry.data();
      if (data != null && which.test(entry)) {
        entries.add(0, new Scene.Entry(data, entry.style(), project.selection().rows(entry.id())));
      }
    }
    return entries;
  }

  public Viewport view() {
    if (stale) {
      stale = false;
      view = renderer.fit(scene(), view, extent);
    }
    return view;
  }

  /** Pans or zooms. */
  public void move(Viewport next) {
    view = next;
    framed = false;
    stale = false;
    listeners.each(Runnable::run);
  }

  /** Zooms about the middle of the map; a factor below 1 zooms out. */
  public void zoom(double factor) {
    move(view().zoom(factor, view.width() / 2.0, view.height() / 2.0));
  }

  void resize(int width, int height) {
    view = view.withSize(width, height);
    stale = framed;
    listeners.each(Runnable::run);
  }

  /** Whether a layer can lie on the present map: a local frame and the Earth exclude each other. */
  public boolean canShow(Layer layer) {
    return isGeographic(layer) == view.projection().isGeographic();
  }

  public void zoomToAll() {
    frame(entries(LayerEntry::visible));
  }

  public void zoomTo(LayerEntry layer) {
    frame(entries(entry -> entry.id().equals(layer.id())));
  }

  public void zoomToSelection() {
    Envelope selected = new Envelope();
    for (Scene.Entry entry : entries(entry -> true)) {
      if (entry.layer() instanceof PointLayer points) {
        selected.expandToInclude(Extents.of(points, entry.selected(), view.projection()));
      }
    }
    if (!selected.isNull()) {
      move(renderer.fit(scene(), view, selected));
    }
  }

  private void frame(List<Scene.Entry> entries) {
    Scene scene = new Scene(entries, List.of());
    DisplayProjection projection = scene.projection();
    view = Viewport.of(projection, view.width(), view.height());
    extent = Extents.of(scene, projection);
    framed = true;
    stale = true;
    listeners.each(Runnable::run);
  }

  private void follow() {
    List<LayerEntry> before = known;
    known = project.document().layers();
    if (generation != project.generation()) {
      generation = project.generation();
      renderer = new MapRenderer(Locale.getDefault());
      restore(project.openingView());
    } else if (!known.equals(before)) {
      followLayers(before);
    }
    List<String> drawn = overlays.drawn().stream().map(Overlay::id).toList();
    stale |= framed && !drawn.equals(legend);
    legend = drawn;
    listeners.each(Runnable::run);
  }

  /** Turns to points that are new or have moved, and away from a map with nothing left on it. */
  private void followLayers(List<LayerEntry> before) {
    boolean hasPoints = !project.document().visiblePoints().isEmpty();
    for (LayerEntry entry : known) {
      Layer data = entry.data();
      if (data != null
          && (data instanceof PointLayer || !hasPoints)
          && before.stream().noneMatch(old -> readAlike(old, entry))) {
        frameLike(data);
        return;
      }
    }
    List<Scene.Entry> visible = entries(LayerEntry::visible);
    if (visible.isEmpty() ? known.isEmpty() : visible.stream().noneMatch(e -> canShow(e.layer()))) {
      zoomToAll();
    }
  }

  /** Frames the visible layers that are of one kind with this one. */
  private void frameLike(Layer leader) {
    frame(
        entries(LayerEntry::visible).stream()
            .filter(entry -> isGeographic(entry.layer()) == isGeographic(leader))
            .filter(entry -> entry.layer() instanceof PointLayer || !(leader instanceof PointLayer))
            .toList());
  }

  private static boolean readAlike(LayerEntry old, LayerEntry now) {
    return old.data() != null
        && old.id().equals(now.id())
        && old.stored().file().equals(now.stored().file())
        && old.stored().options().equals(now.stored().options());
  }

  private static boolean isGeographic(Layer layer) {
    return layer.crs().kind() != Crs.Kind.CARTESIAN;
  }

  /** The view, for the project's file. */
  public Json toJson() {
    Json json = view().toJson();
    if (!framed || extent.isNull()) {
      return json;
    }
    return json.with(
        FRAMED, List.of(extent.getMinX(), extent.getMaxX(), extent.getMinY(), extent.getMaxY()));
  }

  private void restore(Json json) {
    try {
      move(Viewport.fromJson(json, view.width(), view.height()));
      double[] sides = json.find(FRAMED).map(Json::numbers).orElse(new double[0]);
      if (sides.length == 4) {
        extent = new Envelope(sides[0], sides[1], sides[2], sides[3]);
        framed = Double.isFinite(extent.getArea());
        stale = framed;
      }
    } catch (InputException | IllegalArgumentException e) {
      // A project with no usable view is no worse for a fresh one.
      zoomToAll();
    }
  }

  void afterNextFrame(Runnable action) {
    awaitingFrame.add(action);
    listeners.each(Runnable::run);
  }

  /** Hands over the actions that wait for the frame that is now begun. */
  List<Runnable> takeAwaiting() {
    List<Runnable> taken = awaitingFrame;
    awaitingFrame = new ArrayList<>();
    return taken;
  }

  /** Calls the listener whenever the map may look different. */
  public Registration watch(Runnable listener) {
    return listeners.add(listener);
  }
}
