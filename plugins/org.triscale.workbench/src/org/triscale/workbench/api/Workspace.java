package org.triscale.workbench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.data.SimpleFeatureSource;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Json;

/**
 * The open project: its layers, the selection, and each tool's own state.
 *
 * <p>A tool that keeps all its settings in {@link #state}, changes them only by {@link #edit} and
 * redraws from {@link #onChange} gets undo, redo, saving and recovery with no more work.
 */
public interface Workspace {
  /** What a change touched, whether it came from an edit, from undo or from opening a project. */
  enum Change {
    /** Another project, or an empty one, took the place of the last; or the language changed. */
    PROJECT,
    /** A layer was added, removed, renamed, reordered or read again. */
    LAYERS,
    /** Other points are selected. */
    SELECTION,
    /** The {@link Workspace#state} of some tool differs. */
    TOOL_STATE
  }

  /**
   * The layers, hidden ones too, topmost first; until the user reorders them, point layers stand in
   * the order in which they were opened. One whose file cannot be read is left out.
   */
  List<MapLayer> layers();

  /** The layer with this id; empty if it was removed, or while its file cannot be read. */
  Optional<MapLayer> layer(String id);

  /** Adds files as layers, in the background. Asks the user about those that need settings. */
  void open(List<Path> files);

  /**
   * Adds each source of GeoTools features as a layer, in order. A layer is named after its feature
   * type, which must have a CRS. The features are read once, in the background, and the project
   * keeps a copy: it reopens without the source, and does not follow later changes to it. The user
   * is told if they cannot be read.
   */
  default void addFeatures(List<? extends SimpleFeatureSource> sources) {
    throw new UnsupportedOperationException("This workspace cannot hold features");
  }

  /**
   * Reads layers again with other import settings, in the background and as one undo step. If one
   * of them is refused, the user is told and all stay as they are.
   *
   * @param options by the layers' ids; an id that is unknown is passed over
   * @param label names the step in the Edit menu, in the user's language
   */
  void readAgain(Map<String, ReadOptions> options, String label);

  /** Lets the user choose a CRS, in the dialog of the import page. Empty if the user cancels. */
  default Optional<Crs> chooseCrs() {
    return Optional.empty();
  }

  /** Opens a layer's import settings, as the Layer menu does. Does nothing for an unknown id. */
  default void showImportSettings(String layer) {}

  /**
   * Runs an action once the layers hold what their files hold now. A file that has changed is read
   * again first, and the user is told. Call it before computing or writing anything that the user
   * will rely on. The action is dropped if the user cancels, or opens another project meanwhile.
   */
  default void whenCurrent(Runnable action) {
    action.run();
  }

  /** The file of the project; empty until it has been saved. */
  Optional<Path> projectFile();

  Selection selection();

  /** Replaces the selection, without an undo step. Rows that do not exist are left out. */
  void select(Selection selection);

  /**
   * A tool's state, or {@link Json#NULL} if the project has none for it. It may come from a file
   * that was edited, or written by a later release of the tool.
   *
   * @param tool the tool's id, by custom its bundle's name
   */
  Json state(String tool);

  /**
   * Replaces a tool's state, as one undo step. Does nothing if the state is equal to the present.
   *
   * @param label names the step in the Edit menu, in the user's language: "Exclude Points"
   */
  void edit(String tool, Json state, String label);

  /** Calls the listener after each change, once, with all that it touched. */
  Registration onChange(Consumer<Set<Change>> listener);
}
