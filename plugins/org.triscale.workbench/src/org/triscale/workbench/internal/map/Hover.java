package org.triscale.workbench.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.internal.model.LayerEntry;
import org.triscale.workbench.internal.model.OpenProject;

/** The text of the tip for the points under the pointer. */
final class Hover {
  private static final Phrases WORDS = Phrases.of(Hover.class);

  private Hover() {}

  /** Each point's name and layer; then what tools say, or failing that the coordinates as read. */
  static String text(List<Hits.Hit> hits, OpenProject project, MapService map) {
    List<String> lines = new ArrayList<>();
    List<String> figures = List.of();
    for (Hits.Hit hit : hits) {
      String layer = project.document().layer(hit.point().layer()).map(LayerEntry::name).orElse("");
      lines.add(WORDS.text("pointIn", hit.layer().id(hit.point().row()), layer));
      // A tool says the same of a station in each of its layers.
      figures = figures.isEmpty() ? map.hoverTexts(hit.point()) : figures;
    }
    lines.addAll(figures.isEmpty() ? List.of(coordinates(hits.get(0))) : figures);
    return String.join("\n", lines);
  }

  private static String coordinates(Hits.Hit hit) {
    CoordinateSet set = hit.layer().coordinates();
    Crs.Kind kind = set.crs().kind();
    int row = hit.point().row();
    // Both are a millimetre on the ground.
    int decimals = kind == Crs.Kind.GEOGRAPHIC ? 8 : 3;
    return WORDS.text(
        switch (kind) {
          case GEOGRAPHIC -> "geographic";
          case PROJECTED -> "projected";
          case GEOCENTRIC, CARTESIAN -> "cartesian";
        },
        Numbers.fixed(set.east()[row], decimals),
        Numbers.fixed(set.north()[row], decimals),
        Numbers.fixed(set.height()[row], 3));
  }
}
