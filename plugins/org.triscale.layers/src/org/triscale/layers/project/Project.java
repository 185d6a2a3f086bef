package org.triscale.layers.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triscale.layers.EditedLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.PointLayer;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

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

  /**
   * A layer's points as the project uses them: with its edits, and with a remark that names the
   * points which the file has changed since the project was saved.
   *
   * @param read the points that the layer's file has now
   */
  public PointLayer inUse(ProjectLayer layer, PointLayer read) {
    List<Phrase> changes =
        PointSnapshot.fromJson(snapshots.get(layer.id()))
            .map(saved -> PointChanges.between(saved, read).summary())
            .orElse(List.of());
    if (changes.isEmpty()) {
      return EditedLayer.apply(read, layer.edits());
    }
    Layer.Origin origin = read.origin();
    List<Notice> notices = new ArrayList<>(origin.notices());
    notices.add(
        Notice.remark(
            Phrases.of(Project.class)
                .get("changes.sinceSaved", read.name(), Phrase.join(" ", changes))));
    Layer.Origin remarked =
        new Layer.Origin(origin.file(), origin.format(), origin.options(), notices);
    return EditedLayer.apply(
        LayerFactory.points(remarked, read.header(), read.names(), read.attributes(), read.sets()),
        layer.edits());
  }
}
