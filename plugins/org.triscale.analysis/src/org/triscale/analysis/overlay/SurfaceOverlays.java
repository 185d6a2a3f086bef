package org.triscale.analysis.overlay;

import java.util.List;
import java.util.Optional;
import org.triscale.analysis.result.Distortion;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Component;

/**
 * One component of what the distortion surface adds to the model in use, as bands and contours
 * inside the control points' hull. A component that is noise is not drawn.
 */
record SurfaceOverlays(Component component) implements OverlayMaker {
  @Override
  public Drawing drawing(OverlayContext context) {
    Optional<ContourMap> map = map(context);
    String legend = isVertical() ? "legend.verticalSurface" : "legend.surface";
    return new Drawing(
        Bands.table("residual_surface", context.network, map.map(Bands::rows).orElse(List.of())),
        map.map(drawn -> Bands.rules(drawn, context.words.get(legend, drawn.unit.symbol())))
            .orElse(List.of()),
        map.map(drawn -> drawn.hasGaps() ? context.words.get("note.gaps") : "")
            .orElseGet(() -> context.words.get(whyNot(context))));
  }

  @Override
  public List<FeatureTable> exported(OverlayContext context) {
    return List.of(
        Bands.contours(
            isVertical() ? "contours_up" : "contours_horizontal",
            context.network,
            map(context).map(ContourMap::lines).orElse(List.of())));
  }

  private boolean isVertical() {
    return component == Component.VERTICAL;
  }

  private Optional<Distortion> helping(OverlayContext context) {
    return context.distortion().filter(found -> found.merit().helped().contains(component));
  }

  private Optional<ContourMap> map(OverlayContext context) {
    Distortion distortion = helping(context).orElse(null);
    Network network = context.network;
    int[] members = isVertical() ? network.levelled() : network.fitted();
    if (distortion == null || members.length < 3) {
      return Optional.empty();
    }
    Terrain terrain = new Terrain(network);
    Vector3[] spots = network.spots(members);
    Optional<ContourMap> map =
        ContourMap.of(
            network.ground,
            spots,
            place -> value(context, distortion, network.inFit(terrain.at(place))),
            isVertical());
    map.ifPresent(drawn -> drawn.leaveOutGaps(spots));
    return map;
  }

  /** The horizontal length or the height of the difference at a position in the fit, in metres. */
  private double value(OverlayContext context, Distortion distortion, Vector3 source) {
    Vector3 modelled = context.network.fit.transformation().apply(source);
    Vector3 difference =
        distortion
            .frame()
            .eastNorthUp(modelled)
            .times(distortion.applyDirectly(source).minus(modelled));
    if (!isVertical()) {
      return Math.sqrt(difference.x() * difference.x() + difference.y() * difference.y());
    }
    return difference.z()
        - context
            .analysis
            .heights()
            .map(fit -> fit.differenceAt(source.x(), source.y()))
            .orElse(0.0);
  }

  private String whyNot(OverlayContext context) {
    if (context.analysis.isPending()) {
      return "note.pending";
    } else if (context.network.result.isExactFit()) {
      return "note.exact";
    } else if (context.distortion().isEmpty()) {
      return "note.unconfirmed";
    } else if (helping(context).isPresent()
        || (isVertical() && context.analysis.heightCount() < 3)) {
      return "note.noArea";
    }
    return isVertical() ? "note.verticalNoise" : "note.noise";
  }
}
