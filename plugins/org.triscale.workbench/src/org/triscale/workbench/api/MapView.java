package org.triscale.workbench.api;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Polygon;
import org.triscale.layers.support.Progress;
import org.triscale.map.Overlay;

/**
 * The map, as a tool draws on it and takes input from it.
 *
 * <p>Overlays lie above the layers, in the order in which their ids were first shown, the last on
 * top. The layer list names them and lets the user switch them; that choice is saved in the project
 * under the id, which should so start with the tool's own. Opening another project removes them.
 */
public interface MapView {
  /** Adds an overlay, or replaces the one with its id. It is on unless the user turned it off. */
  void show(Overlay overlay);

  /**
   * Lists an overlay that is costly to make, or replaces the one with this id. It is made in the
   * background, and only once it is switched on.
   *
   * @param title its name in the layer list, in the user's language
   * @param on whether it is on until the user chooses
   * @param maker runs off the UI thread; an {@code InputException} from it is shown in the list
   */
  void offer(String id, String title, boolean on, Function<Progress, Overlay> maker);

  /** Takes an overlay off the map and out of the list. Does nothing for an unknown id. */
  void remove(String id);

  /**
   * Runs an action once the screen shows the overlays that have been given to {@link #show}. A tool
   * that updates its own views in it does not hold the map up.
   */
  void afterRepaint(Runnable action);

  /** Whether an overlay with this id is listed and switched on. */
  boolean isOn(String id);

  /** Switches an overlay, without an undo step. */
  void setOn(String id, boolean on);

  /**
   * Lets only one of these overlays be on, as suits those that would cover each other: switching
   * one on switches the others off.
   */
  void makeExclusive(Set<String> ids);

  /** Puts a point in the middle of the map, and zooms in if its neighbours crowd it. */
  void zoomTo(LayerPoint point);

  /**
   * Zooms to a layer if the map cannot show it now. A map shows either the Earth or a local frame.
   * Does nothing for an unknown id.
   */
  default void turnTo(String layer) {}

  /** Pans to a point if it is out of sight, keeping the scale. */
  void reveal(LayerPoint point);

  /**
   * Lets the user click one point of a layer. Escape, a change of the layers or the start of
   * another interaction ends this without a call. The callback may itself start the next
   * interaction.
   *
   * @param prompt what to do, shown at the top of the map
   */
  Registration pickPoint(String prompt, String layer, Consumer<LayerPoint> picked);

  /**
   * Lets the user draw a polygon, corner by corner; it ends as {@link #pickPoint} does.
   *
   * @param drawn gets a valid polygon in longitude and latitude (degrees), or in x and y on the map
   *     of a local frame. Its longitudes run on without a jump, so they may pass ±180
   */
  Registration drawPolygon(String prompt, Consumer<Polygon> drawn);

  /** Adds lines of text to the tip that appears while the pointer rests on a point. */
  Registration addHover(Function<LayerPoint, Optional<String>> text);

  /** Adds an item to the map's context menu, with its key. */
  Registration addAction(MapAction action);
}
