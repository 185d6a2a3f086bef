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
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.distortion.Component;
import org.triscale.formats.FeatureWriter;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Progress;
import org.triscale.map.Exaggeration;
import org.triscale.map.Overlay;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;
import org.triscale.map.render.Extents;
import org.triscale.map.render.MapRenderer;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/**
 * The map overlays of one analysis, for the workbench, a PNG map and a GeoPackage alike. Each kind
 * is computed only when it is asked for. Thread-safe.
 */
public final class Overlays {
  /** When a kind of overlay is shown. */
  private enum Use {
    /** Unless something else is asked for. */
    STANDARD,
    /** When it is asked for. */
    OPTIONAL,
    /** When it is asked for, and one at a time, because it colours the whole network. */
    AREA
  }

  /**
   * What can be shown, lowest first. The layer list, the command line's help and the GeoPackage all
   * follow from these constants. Each needs a title, the message {@code kind.ID}.
   */
  public enum Kind {
    /** The length of the smoothed horizontal residual. */
    SURFACE(Use.AREA, new SurfaceOverlays(Component.HORIZONTAL)),
    /** The smoothed vertical residual. */
    VERTICAL_SURFACE(Use.AREA, new SurfaceOverlays(Component.VERTICAL)),
    /** How well the transformation is known, and where one more control point would help most. */
    UNCERTAINTY(Use.AREA, new UncertaintyOverlay.Maker()),
    /** How far the single-scale model would move each place. */
    MODEL_DIFFERENCE(Use.AREA, new DifferenceOverlay.Maker()),
    /** Triangles coloured by ε1 + ε2, with principal axes. */
    DILATATION(Use.AREA, new StrainOverlays.Dilatation()),
    /** Triangles coloured by ε1 - ε2, with principal axes. */
    SHEAR(Use.AREA, new StrainOverlays.Shear()),
    /** Each region with its own verdict. */
    REGIONS(Use.STANDARD, new RegionOverlay()),
    /** The standard (1σ) ellipses of the horizontal residuals. */
    ELLIPSES(Use.OPTIONAL, new PointOverlays.Ellipses()),
    /** Vertical residuals as bars. */
    VERTICAL(Use.STANDARD, new PointOverlays.Bars()),
    /** Horizontal residuals as arrows. */
    RESIDUALS(Use.STANDARD, new PointOverlays.Arrows()),
    /** The points by role, with outliers ringed and named. */
    POINTS(Use.STANDARD, new PointOverlays.Points());

    private final Use use;
    private final OverlayMaker maker;

    Kind(Use use, OverlayMaker maker) {
      this.use = use;
      this.maker = maker;
    }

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
      return use == Use.AREA;
    }
  }

  /** What a map shows unless something else is asked for. */
  public static final List<Kind> STANDARD =
      Arrays.stream(Kind.values()).filter(kind -> kind.use == Use.STANDARD).toList();

  /** No picture of a whole network has room for more names than this. */
  private static final int NAMED = 5000;

  private final OverlayContext context;

  private Overlays(Analysis analysis, Wording words, OptionalDouble exaggeration) {
    context = new OverlayContext(analysis, words, exaggeration);
  }

  /** The overlays of the model in use, worded in a language, with automatic exaggeration. */
  public static Overlays of(Analysis analysis, Locale locale) {
    return new Overlays(analysis, new Wording(locale), OptionalDouble.empty());
  }

  /** These overlays with one positive factor for arrows, bars and ellipses, at every zoom. */
  public Overlays withExaggeration(double factor) {
    return new Overlays(
        context.analysis, context.words, OptionalDouble.of(Exaggeration.fixed(factor).factor()));
  }

  /** The factor by which residual arrows are drawn too long: the caller's, or the automatic one. */
  public double exaggeration() {
    return context.horizontalExaggeration().factor();
  }

  /** One overlay, under the kind's id. Where there is nothing to draw, its note says why. */
  public Overlay overlay(Kind kind) {
    Drawing drawing = kind.maker.drawing(context);
    String title = kind.title().in(context.words.locale());
    return new Overlay(
        kind.id(), title, drawing.table().features(), drawing.rules(), drawing.note());
  }

  /**
   * A PNG map of the whole network with the points' names.
   *
   * @param width in pixels of an ordinary screen, which set the size of text and symbols
   * @param density image pixels to each of those; 2 is sharp in print
   */
  public byte[] png(Collection<Kind> kinds, int width, int height, double density) {
    Network network = context.network;
    List<Overlay> overlays = new ArrayList<>();
    Arrays.stream(Kind.values()).filter(kinds::contains).forEach(k -> overlays.add(overlay(k)));
    if (network.points.size() <= NAMED) {
      List<Rule> names = List.of(Rule.of(new Symbol.Label("id", Palette.INK)));
      overlays.add(
          new Overlay("names", "", context.points.points(Optional.empty()).features(), names));
    }
    Scene scene = new Scene(List.of(), overlays);
    PairedSide source = network.pairs.source();
    DisplayProjection projection =
        network.ground == SphereOrPlane.PLANE
            ? DisplayProjection.local()
            : DisplayProjection.suiting(source.longitude(), source.latitude());
    MapRenderer renderer = new MapRenderer(context.words.locale());
    Viewport view = Viewport.of(projection, width, height).withDeviceScale(density);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      renderer.writePng(scene, renderer.fit(scene, view, Extents.of(scene, projection)), png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  /**
   * Writes every overlay's features into a GeoPackage, beside any layers of other programs. A
   * failure leaves the file as it was.
   *
   * @return warnings, such as that a layer had to take another name
   */
  public List<Notice> writeGeoPackage(Path file, Progress progress) {
    try (FeatureWriter out = FeatureWriter.open(file)) {
      Kind[] kinds = Kind.values();
      // Topmost first, so that a program which opens only the first table gets the points.
      for (int done = 0; done < kinds.length; done++) {
        for (FeatureTable table : kinds[kinds.length - 1 - done].maker.exported(context)) {
          table.writeTo(out, progress);
        }
        progress.step((done + 1.0) / kinds.length);
      }
      out.commit();
      return out.notices().stream().filter(Notice::isWarning).toList();
    }
  }
}
