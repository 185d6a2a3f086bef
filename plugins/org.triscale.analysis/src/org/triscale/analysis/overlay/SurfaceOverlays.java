package org.triscale.analysis.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.map.Rule;
import org.triscale.map.Steps;
import org.triscale.map.Symbol;

/** One component of the residual surface, as bands and contours inside the control points' hull. */
final class SurfaceOverlays {
  /** A surface that removes less than a tenth of the RMS shows chance as much as anything. */
  private static final double USEFUL = 0.9;

  /** So many points judge that to a few per cent. */
  private static final int JUDGED = 200;

  private static final int CONTOUR = 0x6B7C88;

  private final Network network;
  private final Wording words;
  private final ResidualSurface surface;
  private final boolean vertical;
  private final Optional<ContourMap> relief;

  /** The horizontal or the vertical component. */
  record Maker(boolean vertical) implements OverlayMaker {
    @Override
    public Drawing drawing(OverlayContext context) {
      SurfaceOverlays component = new SurfaceOverlays(context, vertical);
      return new Drawing(component.table(), component.rules(), component.note());
    }

    @Override
    public List<FeatureTable> exported(OverlayContext context) {
      return List.of(new SurfaceOverlays(context, vertical).contours());
    }
  }

  private SurfaceOverlays(OverlayContext context, boolean vertical) {
    network = context.network;
    words = context.words;
    Optional<ResidualSurface> found =
        vertical ? context.verticalSurface() : Optional.of(context.surface());
    surface = found.orElseGet(context::surface);
    this.vertical = vertical;
    relief =
        found.isEmpty()
            ? Optional.empty()
            : ContourMap.of(
                network.ground,
                surface.spots,
                at -> vertical ? surface.upAt(at.x, at.y) : surface.horizontalAt(at.x, at.y).norm(),
                vertical);
    relief.ifPresent(map -> map.leaveOutGaps(surface.spots));
  }

  /** The contours alone, with their levels in metres. */
  FeatureTable contours() {
    List<Object[]> rows = new ArrayList<>();
    relief.ifPresent(
        r -> r.lines().forEach(line -> rows.add(new Object[] {line.geometry(), line.value()})));
    String name = vertical ? "contours_up" : "contours_horizontal";
    List<Field> fields = List.of(Field.real("metres"));
    return new FeatureTable(name, Schema.Shape.LINE, network.crs(), fields, rows.size(), rows::get);
  }

  /** The bands and the contours, with values in the legend's unit. */
  FeatureTable table() {
    List<Object[]> rows = new ArrayList<>();
    relief.ifPresent(
        r -> {
          double unit = r.unit.perMetre();
          r.bands()
              .forEach(b -> rows.add(new Object[] {b.geometry(), "band", b.value() * unit, ""}));
          for (Contours.Piece<?> line : r.lines()) {
            double level = line.value() * unit;
            rows.add(new Object[] {line.geometry(), "contour", level, Steps.text(level)});
          }
        });
    List<Field> fields = List.of(Field.text("kind"), Field.real("value"), Field.text("label"));
    return new FeatureTable(
        "residual_surface", Schema.Shape.MIXED, network.crs(), fields, rows.size(), rows::get);
  }

  List<Rule> rules() {
    return relief.map(this::rules).orElse(List.of());
  }

  private List<Rule> rules(ContourMap of) {
    String legend =
        words.get(vertical ? "legend.verticalSurface" : "legend.surface", of.unit.symbol());
    return List.of(
        Rule.of(new Symbol.Fill("value", of.ramp), legend).where("kind", "band"),
        Rule.of(new Symbol.Line(0xB9C4CB, 0.6)).where("kind", "band"),
        Rule.of(new Symbol.Line(CONTOUR, 0.6)).where("kind", "contour"),
        Rule.of(new Symbol.Label("label", 0x3C4F5C)).where("kind", "contour"));
  }

  String note() {
    if (relief.isEmpty()) {
      return words.get("note.noArea");
    }
    if (!(surface.shareLeft(vertical, JUDGED) < USEFUL)) {
      return words.get("note.noise");
    }
    return relief.get().hasGaps() ? words.get("note.gaps") : "";
  }
}
