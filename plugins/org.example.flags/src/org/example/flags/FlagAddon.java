package org.example.flags;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Json;
import org.triscale.map.MarkerShape;
import org.triscale.map.Overlay;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.MapView;
import org.triscale.workbench.api.Workspace;

/** Draws a ring around each flagged point. */
public class FlagAddon {
  private final List<String> shown = new ArrayList<>();

  @PostConstruct
  void start(Workspace workspace, MapView map) {
    workspace.onChange(changes -> redraw(workspace, map));
  }

  private void redraw(Workspace workspace, MapView map) {
    shown.forEach(map::remove);
    shown.clear();
    for (MapLayer layer : workspace.layers()) {
      List<Json> names = workspace.state(Flag.ID).get(layer.id()).items();
      if (layer.data() instanceof PointLayer points && !names.isEmpty()) {
        Symbol ring = new Symbol.Marker(MarkerShape.RING, Palette.VERMILION, 14);
        Rule rule = new Rule(f -> names.contains(Json.of(f.getAttribute("name"))), ring, "Flagged");
        String id = Flag.ID + "." + layer.id();
        map.show(new Overlay(id, "Flags", LayerFeatures.of(points), List.of(rule)));
        shown.add(id);
      }
    }
  }
}
