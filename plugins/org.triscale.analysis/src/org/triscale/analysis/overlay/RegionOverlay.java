package org.triscale.analysis.overlay;

import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.RegionResult;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.TestResult;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.crs.Crs;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;

/** The regions, each labelled with its name and the verdict of its own points. */
final class RegionOverlay implements OverlayMaker {
  private static final int OUTLINE = 0x7B4B94;

  @Override
  public List<FeatureTable> exported(OverlayContext context) {
    return context.analysis.regions().isEmpty() ? List.of() : List.of(drawing(context).table());
  }

  @Override
  public Drawing drawing(OverlayContext context) {
    Analysis analysis = context.analysis;
    Crs crs = context.network.crs();
    Wording words = context.words;
    List<RegionResult> regions = analysis.regions();
    List<Field> fields =
        List.of(
            Field.id("name"),
            Field.integer("control_points"),
            Field.text("model"),
            Field.text("label"));
    List<Object[]> rows = regions.stream().map(region -> row(region, crs, words)).toList();
    return new Drawing(
        new FeatureTable("regions", Schema.Shape.POLYGON, crs, fields, rows.size(), rows::get),
        List.of(
            Rule.of(new Symbol.Tint(OUTLINE, 0.06)),
            Rule.of(new Symbol.Line(OUTLINE, 1.6), words.get("legend.regions")),
            Rule.of(new Symbol.Label("label", 0x54306A))),
        analysis.chow().map(f -> words.get(note(analysis, f))).orElse(""));
  }

  private static String note(Analysis analysis, FTest chow) {
    if (analysis.regionsDiffer()) {
      return "note.differ";
    }
    return chow.rejected() ? "note.mayDiffer" : "note.share";
  }

  private static Object[] row(RegionResult region, Crs crs, Wording words) {
    Geometry area = region.region().area();
    // The map takes an edge of over 180° the other way round; show it as its points were chosen.
    boolean wide = crs.kind() != Crs.Kind.CARTESIAN && area.getEnvelopeInternal().getWidth() > 180;
    String name = region.region().name();
    return new Object[] {
      wide ? Densifier.densify(area, 90) : area,
      name,
      region.controlCount(),
      region.result().flatMap(TestResult::verdict).map(ModelKind::id).orElse(""),
      words.get("region.label", name, region.controlCount(), region.verdict())
    };
  }
}
