package org.triscale.scaletest.internal.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.triscale.formats.Layers;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Progress;
import org.triscale.map.Overlay;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapAction;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.api.Workspace;

/** A workbench without a window, whose background work waits until a test lets it run. */
public final class Bench implements Workspace, MapView, Background {
  public final LiveAnalysis live = new LiveAnalysis(this, this, this);
  public final JobEditor editor = new JobEditor(this, this, this, live);

  final Map<String, Overlay> shown = new HashMap<>();
  final Map<String, Boolean> switches = new HashMap<>();
  final Map<String, Boolean> listed = new HashMap<>();
  final List<Runnable> waiting = new ArrayList<>();
  final List<String> announced = new ArrayList<>();

  private final List<MapLayer> layers = new ArrayList<>();
  private final List<Consumer<Set<Change>>> listeners = new ArrayList<>();
  private final Path folder;
  private Selection selection = Selection.EMPTY;
  private Json state = Json.NULL;

  public Bench(Path folder) {
    this.folder = folder;
    live.start();
  }

  /** Twelve made-up points P1 to P12 across a country, whose scale along X is 3 ppm larger. */
  public static List<String[]> network() {
    Random random = new Random(7);
    List<String[]> rows = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      double[] from =
          Crs.WGS84.toGeocentric(90 + 30 * random.nextDouble(), 22 + 25 * random.nextDouble(), 500);
      String[] row = new String[7];
      row[0] = "P" + i;
      for (int axis = 0; axis < 3; axis++) {
        double scale = axis == 0 ? 4e-6 : 1e-6;
        row[1 + axis] = Numbers.fixed(from[axis], 4);
        row[4 + axis] = Numbers.fixed(from[axis] * (1 + scale) + 0.01 * random.nextGaussian(), 4);
      }
      rows.add(row);
    }
    return rows;
  }

  public MapLayer addTwoSided(String name, List<String[]> rows) {
    return add(name, "id,x1,y1,z1,x2,y2,z2", rows.stream().map(row -> String.join(",", row)));
  }

  public MapLayer addSide(String name, List<String[]> rows, int side) {
    return add(
        name,
        "id,x,y,z",
        rows.stream()
            .map(
                row ->
                    row[0]
                        + ","
                        + String.join(",", List.of(row).subList(1 + 3 * side, 4 + 3 * side))));
  }

  public MapLayer add(String name, String header, Stream<String> lines) {
    Path file = folder.resolve(name);
    AtomicFile.writeText(file, lines.collect(Collectors.joining("\n", header + "\n", "\n")));
    MapLayer layer = new MapLayer(name, name, Layers.read(file, ReadOptions.NONE));
    layers.add(layer);
    tell(Change.LAYERS);
    return layer;
  }

  void drop(MapLayer layer) {
    layers.remove(layer);
    tell(Change.LAYERS);
  }

  /** Runs all waiting work, and what that starts. */
  public Outcome settle() {
    while (!waiting.isEmpty()) {
      waiting.remove(0).run();
    }
    return live.outcome();
  }

  /** Presses the button where the layers leave no doubt, or else accepts the suggestion. */
  public Outcome press() {
    editor.test(editor.evidentLayers().or(editor::likelyLayers).orElseThrow());
    return settle();
  }

  public void select(MapLayer layer, int... rows) {
    BitSet bits = new BitSet();
    IntStream.of(rows).forEach(bits::set);
    select(Selection.EMPTY.with(layer.id(), bits));
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(Set.of(change)));
  }

  @Override
  public List<MapLayer> layers() {
    return List.copyOf(layers);
  }

  @Override
  public Optional<MapLayer> layer(String id) {
    return layers.stream().filter(layer -> layer.id().equals(id)).findFirst();
  }

  @Override
  public void open(List<Path> files) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void readAgain(Map<String, ReadOptions> options, String label) {
    layers.replaceAll(
        layer ->
            options.containsKey(layer.id())
                ? new MapLayer(
                    layer.id(),
                    layer.name(),
                    Layers.read(layer.data().file(), options.get(layer.id())))
                : layer);
    tell(Change.LAYERS);
  }

  @Override
  public Optional<Path> projectFile() {
    return Optional.empty();
  }

  @Override
  public Selection selection() {
    return selection;
  }

  @Override
  public void select(Selection points) {
    selection = points;
    tell(Change.SELECTION);
  }

  @Override
  public Json state(String tool) {
    return state;
  }

  @Override
  public void edit(String tool, Json next, String label) {
    state = Json.parse(next.toString());
    tell(Change.TOOL_STATE);
  }

  @Override
  public Registration onChange(Consumer<Set<Change>> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  @Override
  public void show(Overlay overlay) {
    listed.put(overlay.id(), true);
    shown.put(overlay.id(), overlay);
  }

  @Override
  public void offer(String id, String title, boolean on, Function<Progress, Overlay> maker) {
    listed.put(id, on);
    shown.remove(id);
  }

  @Override
  public void remove(String id) {
    listed.remove(id);
    shown.remove(id);
  }

  @Override
  public void afterRepaint(Runnable action) {
    action.run();
  }

  @Override
  public boolean isOn(String id) {
    return listed.containsKey(id) && switches.getOrDefault(id, listed.get(id));
  }

  @Override
  public void makeExclusive(Set<String> ids) {}

  @Override
  public void setOn(String id, boolean on) {
    switches.put(id, on);
  }

  @Override
  public void zoomTo(LayerPoint point) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void reveal(LayerPoint point) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Registration pickPoint(String prompt, String layer, Consumer<LayerPoint> picked) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Registration drawPolygon(String prompt, Consumer<Polygon> drawn) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Registration addHover(Function<LayerPoint, Optional<String>> text) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Registration addAction(MapAction action) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> Registration run(String title, Function<Progress, T> work, Consumer<T> done) {
    return run(title, work, done, refusal -> announce(refusal.getMessage()));
  }

  @Override
  public <T> Registration run(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
    Runnable job =
        () -> {
          try {
            done.accept(work.apply(Progress.NONE));
          } catch (InputException e) {
            failed.accept(e);
          }
        };
    waiting.add(job);
    return () -> waiting.remove(job);
  }

  @Override
  public void announce(String message) {
    announced.add(message);
  }
}
