package org.triscale.scaletest.internal.points;

import java.util.List;
import org.triscale.engine.Role;
import org.triscale.layers.support.Phrases;

/** Giving the selected points a role, with the same words and key on the map and in the table. */
public record RoleAction(Role role, String message, char key) {
  private static final Phrases WORDS = Phrases.of(RoleAction.class);

  /** One for each role. */
  public static final List<RoleAction> ALL =
      List.of(
          new RoleAction(Role.CONTROL, "makeControl", 'C'),
          new RoleAction(Role.CHECK, "makeCheck", 'K'),
          new RoleAction(Role.EXCLUDED, "exclude", 'X'));

  /** The action's name in the language that is in use. */
  public String label() {
    return WORDS.text(message);
  }
}
