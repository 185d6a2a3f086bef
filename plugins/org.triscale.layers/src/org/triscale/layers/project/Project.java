package org.triscale.layers.project;

import java.util.List;
import java.util.Optional;
import org.triscale.layers.support.Json;

/**
 * A saved piece of work. It names the layers' files, and never changes them. Immutable.
 *
 * @param layers topmost first
 * @param tools an object with each tool's own state under the tool's id; a tool that is not
 *     installed keeps its member
 * @param overlays an object that says, by overlay id, which the user switched on or off
 * @param view the map's centre and zoom; null if there is none yet
 * @param snapshots an object with a {@link PointSnapshot} by layer id; null if there are none
 */
public record Project(
    List<ProjectLayer> layers, Json tools, Json overlays, Json view, Json snapshots) {
  /** A project that does not remember what its files held. */
  public Project(List<ProjectLayer> layers, Json tools, Json overlays, Json view) {
    this(layers, tools, overlays, view, Json.NULL);
  }

  public Project {
    layers = List.copyOf(layers);
  }

  public Optional<ProjectLayer> layer(String id) {
    return layers.stream().filter(layer -> layer.id().equals(id)).findFirst();
  }

  /** A tool's state; {@link Json#NULL} if the project has none. */
  public Json tool(String id) {
    return tools.get(id);
  }
}
