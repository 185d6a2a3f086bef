package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Progress;
import org.triscale.map.Overlay;
import org.triscale.map.render.Picker;
import org.triscale.map.view.Position;
import org.triscale.map.view.Viewport;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.Listeners;
import org.triscale.workbench.internal.model.OpenProject;

/** The map without its widget: what tools have added to it, and what the pointer is set to do. */
public final class MapService implements MapView {
  /** Zooming to a point leaves its nearest neighbour so many pixels away: room for a label. */
  private static final double ELBOW_ROOM = 80;

  private final OpenProject project;
  private final OverlayList overlays;
  private final Camera camera;
  private final Listeners<Function<LayerPoint, Optional<String>>> hovers = new Listeners<>();
  private final Listeners<MapAction> actions = new Listeners<>();
  private final Listeners<Runnable> listeners = new Listeners<>();
  private final Listeners<Consumer<Position>> pointers = new Listeners<>();
  private @Nullable Interaction interaction;
  private DragMode mode = DragMode.PAN;

  public MapService(OpenProject project, OverlayList overlays, Camera camera) {
    this.project = project;
    this.overlays = overlays;
    this.camera = camera;
    project.onChange(
        changes -> {
          if (changes.contains(OpenProject.Change.LAYERS)) {
            begin(null);
          }
        });
  }

  Camera camera() {
    return camera;
  }

  Optional<PointLayer> points(String layer) {
    return project.document().layer(layer).flatMap(LayerEntry::points);
  }

  public DragMode mode() {
    return mode;
  }

  /** Chooses what a drag does, and ends any tool's interaction. */
  public void setMode(DragMode next) {
    mode = next;
    begin(null);
  }

  Optional<Interaction> interaction() {
    return Optional.ofNullable(interaction);
  }

  private void begin(@Nullable Interaction next) {
    interaction = next;
    listeners.each(Runnable::run);
  }

  /** Ends an interaction, unless another has already taken its place. */
  void end(Interaction which) {
    if (interaction == which) {
      begin(null);
    }
  }

  /** Calls the listener when the mode or the interaction changes. */
  public Registration watch(Runnable listener) {
    return listeners.add(listener);
  }

  /** Tells the listener of the place under the pointer; it does not exist off the map. */
  public Registration onPointer(Consumer<Position> listener) {
    return pointers.add(listener);
  }

  void pointerAt(Position place) {
    pointers.each(listener -> listener.accept(place));
  }

  List<String> hoverTexts(LayerPoint point) {
    List<String> texts = new ArrayList<>();
    hovers.each(hover -> hover.apply(point).ifPresent(texts::add));
    return texts;
  }

  public List<MapAction> actions() {
    List<MapAction> all = new ArrayList<>();
    actions.each(all::add);
    return all;
  }

  @Override
  public void show(Overlay overlay) {
    overlays.show(overlay);
  }

  @Override
  public void offer(String id, String title, boolean on, Function<Progress, Overlay> maker) {
    overlays.offer(id, title, on, maker);
  }

  @Override
  public void remove(String id) {
    overlays.remove(id);
  }

  @Override
  public void afterRepaint(Runnable action) {
    camera.afterNextFrame(action);
  }

  @Override
  public boolean isOn(String id) {
    return overlays.isOn(id);
  }

  @Override
  public void setOn(String id, boolean on) {
    project.amend(overlays.switching(id, on));
  }

  @Override
  public void makeExclusive(Set<String> ids) {
    overlays.makeExclusive(ids);
  }

  /** Where a point is drawn; empty if it does not exist or has no place on this map. */
  public Optional<Position> pixelOf(LayerPoint point) {
    return points(point.layer())
        .map(layer -> Picker.pixelOf(layer, camera.view(), point.row()))
        .filter(Position::exists);
  }

  @Override
  public void zoomTo(LayerPoint point) {
    pixelOf(point)
        .ifPresent(
            at -> {
              double gap = gap(points(point.layer()).orElseThrow(), at);
              centre(at);
              camera.zoom(ELBOW_ROOM / gap);
            });
  }

  /** Pixels from a place to the nearest point that is not at it, up to {@link #ELBOW_ROOM}. */
  private double gap(PointLayer layer, Position at) {
    Viewport view = camera.view();
    double gap = ELBOW_ROOM;
    BitSet near = Picker.inBox(layer, view, at.x() - gap, at.y() - gap, at.x() + gap, at.y() + gap);
    for (int row : near.stream().toArray()) {
      Position other = Picker.pixelOf(layer, view, row);
      double distance = Math.hypot(other.x() - at.x(), other.y() - at.y());
      gap = distance > 0 ? Math.min(gap, distance) : gap;
    }
    return gap;
  }

  @Override
  public void reveal(LayerPoint point) {
    Viewport view = camera.view();
    pixelOf(point)
        .filter(at -> at.x() < 0 || at.y() < 0 || at.x() > view.width() || at.y() > view.height())
        .ifPresent(this::centre);
  }

  private void centre(Position pixel) {
    Viewport view = camera.view();
    camera.move(view.pan(view.width() / 2.0 - pixel.x(), view.height() / 2.0 - pixel.y()));
  }

  @Override
  public void turnTo(String layer) {
    project
        .document()
        .layer(layer)
        .filter(entry -> entry.data() != null && !camera.canShow(entry.data()))
        .ifPresent(camera::zoomTo);
  }

  @Override
  public Registration pickPoint(String prompt, String layer, Consumer<LayerPoint> picked) {
    turnTo(layer);
    // A legend that grows would otherwise reframe the map between two clicks.
    camera.move(camera.view());
    return start(new PointPick(this, prompt, layer, picked));
  }

  @Override
  public Registration drawPolygon(String prompt, Consumer<Polygon> drawn) {
    return start(new PolygonSketch(this, prompt, drawn));
  }

  private Registration start(Interaction next) {
    begin(next);
    return () -> end(next);
  }

  @Override
  public Registration addHover(Function<LayerPoint, Optional<String>> text) {
    return hovers.add(text);
  }

  @Override
  public Registration addAction(MapAction action) {
    return actions.add(action);
  }
}
