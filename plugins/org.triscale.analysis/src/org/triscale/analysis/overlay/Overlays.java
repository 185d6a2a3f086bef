package org.triscale.analysis.overlay;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.formats.FeatureWriter;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Progress;
import org.triscale.map.DisplayProjection;
import org.triscale.map.Exaggeration;
import org.triscale.map.MapRenderer;
import org.triscale.map.Overlay;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Scene;
import org.triscale.map.Symbol;
import org.triscale.map.Viewport;

/**
 * The map overlays of one analysis, for the workbench, a PNG map and a GeoPackage alike. Each kind
 * is computed only when it is asked for. Thread-safe.
 */
public final class Overlays {
  /** What can be shown, lowest first. */
  public enum Kind {
    /** The length of the smoothed horizontal residual. */
    SURFACE,
    /** The smoothed vertical residual. */
    VERTICAL_SURFACE,
    /** How far the single-scale model would move each place. */
    MODEL_DIFFERENCE,
    /** Triangles coloured by ε1 + ε2, with principal axes. */
    DILATATION,
    /** Triangles coloured by ε1 - ε2, with principal axes. */
    SHEAR,
    /** Each region with its own verdict. */
    REGIONS,
    /** The standard (1σ) ellipses of the horizontal residuals. */
    ELLIPSES,
    /** Vertical residuals as bars. */
    VERTICAL,
    /** Horizontal residuals as arrows. */
    RESIDUALS,
    /** The points by role, with outliers ringed and named. */
    POINTS;

    /** The name in files and on the command line, such as {@code model-difference}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The kind with this {@link #id()}, if there is one. */
    public static Optional<Kind> byId(String id) {
      return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** The name for people. */
    public Phrase title() {
      return Wording.phrase("kind." + id());
    }

    /** Whether it colours the whole network, and so hides any other that does. */
    public boolean fillsArea() {
      return compareTo(REGIONS) < 0;
    }
  }

  /** What a map shows unless something else is asked for. */
  public static final List<Kind> STANDARD =
      List.of(Kind.REGIONS, Kind.VERTICAL, Kind.RESIDUALS, Kind.POINTS);

  /** No picture of a whole network has room for more names than this. */
  private static final int NAMED = 5000;

  private final Analysis analysis;
  private final Network network;
  private final Wording words;
  private final PointOverlays points;
  private final OptionalDouble exaggeration;
  private @Nullable ResidualSurface surface;
  private @Nullable StrainOverlays strain;

  private Overlays(Analysis analysis, Wording words, OptionalDouble exaggeration) {
    this.analysis = analysis;
    network = new Network(analysis.paired(), analysis.result(), analysis.fit());
    this.words = words;
    this.exaggeration = exaggeration;
    points = new PointOverlays(network, words);
  }

  /** The overlays of the model in use, worded in a language, with automatic exaggeration. */
  public static Overlays of(Analysis analysis, Locale locale) {
    return new Overlays(analysis, new Wording(locale), OptionalDouble.empty());
  }

  /** These overlays with one positive factor for arrows, bars and ellipses, at every zoom. */
  public Overlays withExaggeration(double factor) {
    return new Overlays(analysis, words, OptionalDouble.of(Exaggeration.fixed(factor).factor()));
  }

  /** The factor by which residual arrows are drawn too long: the caller's, or the automatic one. */
  public double exaggeration() {
    return horizontal().factor();
  }

  private Exaggeration horizontal() {
    return exaggeration.isPresent()
        ? Exaggeration.fixed(exaggeration.getAsDouble())
        : points.horizontalExaggeration();
  }

  /** One overlay, under the kind's id. Where there is nothing to draw, its note says why. */
  public Overlay overlay(Kind kind) {
    Drawing drawing = drawing(kind);
    String title = kind.title().in(words.locale());
    return new Overlay(
        kind.id(), title, drawing.table().features(), drawing.rules(), drawing.note());
  }

  private Drawing drawing(Kind kind) {
    return switch (kind) {
      case POINTS -> new Drawing(points.points(), points.pointRules());
      case RESIDUALS -> {
        Exaggeration arrows = horizontal();
        String note = network.result.isExactFit() ? words.get("note.exact") : "";
        yield new Drawing(points.residuals(arrows.factor()), points.arrowRules(arrows), note);
      }
      case VERTICAL -> {
        Exaggeration bars = exaggeration.isPresent() ? horizontal() : points.verticalExaggeration();
        yield new Drawing(points.residuals(bars.factor()), points.barRules(bars));
      }
      case ELLIPSES -> new Drawing(points.ellipses(), points.ellipseRules(horizontal()));
      case DILATATION, SHEAR -> strain().drawing(kind == Kind.SHEAR);
      case SURFACE, VERTICAL_SURFACE -> {
        SurfaceOverlays relief =
            new SurfaceOverlays(network, words, surface(), kind == Kind.VERTICAL_SURFACE);
        yield new Drawing(relief.table(), relief.rules(), relief.note());
      }
      case MODEL_DIFFERENCE -> new DifferenceOverlay(network, words, points).drawing();
      case REGIONS -> RegionOverlay.of(analysis, network.crs(), words);
    };
  }

  private synchronized ResidualSurface surface() {
    if (surface == null) {
      surface = new ResidualSurface(network);
    }
    return surface;
  }

  private synchronized StrainOverlays strain() {
    if (strain == null) {
      strain = new StrainOverlays(network, words, this::surface);
    }
    return strain;
  }

  /**
   * A PNG map of the whole network with the points' names.
   *
   * @param width in pixels of an ordinary screen, which set the size of text and symbols
   * @param density image pixels to each of those; 2 is sharp in print
   */
  public byte[] png(Collection<Kind> kinds, int width, int height, double density) {
    List<Overlay> overlays = new ArrayList<>();
    Arrays.stream(Kind.values()).filter(kinds::contains).forEach(k -> overlays.add(overlay(k)));
    if (network.points.size() <= NAMED) {
      List<Rule> names = List.of(Rule.of(new Symbol.Label("id", Palette.INK)));
      overlays.add(new Overlay("names", "", points.points().features(), names));
    }
    Scene scene = new Scene(List.of(), overlays);
    PairedSide source = network.pairs.source();
    DisplayProjection projection =
        network.ground == Ground.PLANE
            ? DisplayProjection.local()
            : DisplayProjection.suiting(source.longitude(), source.latitude());
    MapRenderer renderer = new MapRenderer(words.locale());
    Viewport view = Viewport.of(projection, width, height).withDeviceScale(density);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      renderer.writePng(scene, renderer.fit(scene, view, scene.extent(projection)), png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  /** Replaces a GeoPackage with every overlay's features; a failure leaves the old file whole. */
  public void writeGeoPackage(Path file, Progress progress) {
    try (FeatureWriter out = FeatureWriter.open(file)) {
      points.points().writeTo(out, progress);
      points.residuals(exaggeration()).writeTo(out, progress);
      progress.step(0.2);
      strain().table(true).writeTo(out, progress);
      progress.step(0.6);
      new DifferenceOverlay(network, words, points).atPoints().writeTo(out, progress);
      points.ellipses().writeTo(out, progress);
      progress.step(0.8);
      new SurfaceOverlays(network, words, surface(), false).contours().writeTo(out, progress);
      new SurfaceOverlays(network, words, surface(), true).contours().writeTo(out, progress);
      if (!analysis.regions().isEmpty()) {
        drawing(Kind.REGIONS).table().writeTo(out, progress);
      }
      out.commit();
    }
  }
}
