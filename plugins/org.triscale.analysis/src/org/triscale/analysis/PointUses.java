package org.triscale.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Role;

/** The roles and uses that a {@link Setup} gives by name, looked up for each pair. */
final class PointUses {
  private final Role[] roles;
  private final Map<Use, BitSet> uses = new EnumMap<>(Use.class);
  private final Set<String> unknown = new LinkedHashSet<>();

  PointUses(PairedPoints paired, Setup setup) {
    roles = new Role[paired.size()];
    Arrays.fill(roles, setup.otherRole());
    setup
        .roles()
        .forEach((name, role) -> find(paired, name).ifPresent(point -> roles[point] = role));
    setup
        .uses()
        .forEach(
            (name, use) ->
                find(paired, name)
                    .ifPresent(point -> uses.computeIfAbsent(use, key -> new BitSet()).set(point)));
  }

  private OptionalInt find(PairedPoints paired, String name) {
    int point = paired.indexOf(name);
    if (point < 0) {
      unknown.add(name);
    }
    return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
  }

  /** The names in the setup that no pair has. */
  List<String> unknownNames() {
    return List.copyOf(unknown);
  }

  boolean any(Use use) {
    return uses.containsKey(use);
  }

  /** The points that count in this direction only. */
  BitSet with(Use use) {
    return uses.getOrDefault(use, new BitSet());
  }

  /** Each point's role in one direction. A point that counts only in the other is excluded. */
  Role[] roles(Use direction) {
    Role[] chosen = roles.clone();
    with(direction == Use.HORIZONTAL ? Use.VERTICAL : Use.HORIZONTAL).stream()
        .forEach(point -> chosen[point] = Role.EXCLUDED);
    return chosen;
  }

  CommonPoints withRoles(CommonPoints points, Use direction) {
    Role[] chosen = roles(direction);
    return Arrays.stream(chosen).allMatch(Role.CONTROL::equals) ? points : points.withRoles(chosen);
  }
}
