package org.triscale.analysis.result;

import java.util.EnumSet;
import java.util.Set;
import org.triscale.engine.ModelKind;
import org.triscale.engine.distortion.Accuracy;
import org.triscale.engine.distortion.Component;
import org.triscale.engine.distortion.Confirmation;

/**
 * How good a distortion surface is.
 *
 * @param model the model that it goes with
 * @param with the leave-one-out errors of model and surface together
 * @param without those of an ordinary fit of that model
 * @param helped the components in which the surface is more than noise
 * @param helps whether the surface as a whole predicts better
 */
public record SurfaceMerit(
    ModelKind model, Accuracy with, Accuracy without, Set<Component> helped, boolean helps) {
  static SurfaceMerit of(Confirmation<ModelKind> confirmation) {
    Set<Component> helped = EnumSet.noneOf(Component.class);
    for (Component component : Component.values()) {
      if (confirmation.helps(component)) {
        helped.add(component);
      }
    }
    return new SurfaceMerit(
        confirmation.selected(),
        confirmation.leaveOneOut(),
        confirmation.leaveOneOutWithoutSurface(),
        helped,
        confirmation.helps());
  }
}
