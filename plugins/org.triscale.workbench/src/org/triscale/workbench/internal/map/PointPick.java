package org.triscale.workbench.internal.map;

import java.util.Map;
import java.util.function.Consumer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.api.LayerPoint;

/** Waits for a click on a point of one layer. */
record PointPick(MapService map, String request, String layer, Consumer<LayerPoint> picked)
    implements Interaction {
  private static final Phrases WORDS = Phrases.of(PointPick.class);

  @Override
  public String prompt() {
    return request + "\n" + WORDS.text("pickHelp");
  }

  @Override
  public Map<String, PointLayer> targets() {
    return map.points(layer).map(points -> Map.of(layer, points)).orElse(Map.of());
  }

  @Override
  public void click(int x, int y) {
    for (Hits.Hit hit : Hits.at(targets(), map.camera().view(), x, y)) {
      map.end(this);
      picked.accept(hit.point());
    }
  }
}
