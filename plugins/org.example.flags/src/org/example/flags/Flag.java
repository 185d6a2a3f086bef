package org.example.flags;

import java.util.BitSet;
import org.eclipse.e4.core.di.annotations.Execute;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Json;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Workspace;

/** Keeps the names of the selected points in the project. */
public class Flag {
  static final String ID = "org.example.flags";

  @Execute
  void execute(Workspace workspace) {
    Json flags = Json.object();
    for (MapLayer layer : workspace.layers()) {
      if (layer.data() instanceof PointLayer points) {
        BitSet rows = workspace.selection().rows(layer.id());
        flags = flags.with(layer.id(), rows.stream().mapToObj(points::id).toList());
      }
    }
    workspace.edit(ID, flags, "Flag Points");
  }
}
