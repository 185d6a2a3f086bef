package org.triscale.workbench.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions;

/** Edits of the list that says what each column means. */
final class RoleEdits {
  private RoleEdits() {}

  /** A role for each of so many columns. */
  static List<ColumnRole> of(ReadOptions options, int columns) {
    List<ColumnRole> roles =
        new ArrayList<>(Objects.requireNonNullElse(options.columns(), List.of()));
    while (roles.size() < columns) {
      roles.add(ColumnRole.OTHER);
    }
    return roles;
  }

  /**
   * Gives a column a role. A column that had that role gets this one's old role, so that one choice
   * swaps east and north; but minutes, seconds and hemispheres come once for each angle.
   */
  static List<ColumnRole> assign(List<ColumnRole> roles, int column, ColumnRole role) {
    List<ColumnRole> changed = new ArrayList<>(roles);
    boolean single =
        !List.of(Kind.OTHER, Kind.MINUTES, Kind.SECONDS, Kind.HEMISPHERE).contains(role.kind());
    if (single && roles.contains(role)) {
      changed.set(roles.indexOf(role), roles.get(column));
    }
    changed.set(column, role);
    return changed;
  }

  /** The options with the columns left to be decided from the file. */
  static ReadOptions cleared(ReadOptions options) {
    ReadOptions second = options.second();
    return options
        .withColumns(null)
        .withNameField(null)
        .withSecond(second == null ? null : second.withColumns(null));
  }
}
