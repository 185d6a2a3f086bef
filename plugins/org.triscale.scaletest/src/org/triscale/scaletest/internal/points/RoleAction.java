package org.triscale.scaletest.internal.points;

import java.util.List;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrases;

/** Giving the selected points a role, with the same words and key on the map and in the table. */
public record RoleAction(Role role, String label, char key) {
  private static final Phrases WORDS = Phrases.of(RoleAction.class);

  /** One for each role. */
  public static final List<RoleAction> ALL =
      List.of(
          new RoleAction(Role.CONTROL, WORDS.text("makeControl"), 'C'),
          new RoleAction(Role.CHECK, WORDS.text("makeCheck"), 'K'),
          new RoleAction(Role.EXCLUDED, WORDS.text("exclude"), 'X'));
}
