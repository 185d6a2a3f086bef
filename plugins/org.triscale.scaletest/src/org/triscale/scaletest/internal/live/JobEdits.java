package org.triscale.scaletest.internal.live;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Job;
import org.triscale.analysis.Region;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.ProposedPair;
import org.triscale.engine.Role;

/**
 * The changes that a user makes to a job.
 *
 * <p>A point that the user made a check point or excluded is always named in the setup. One that
 * was merely left out of a selection is not, so that the next selection can take it back.
 */
final class JobEdits {
  private JobEdits() {}

  /** Gives some pairs a role. */
  static Setup withRole(Setup setup, PairedPoints paired, BitSet pairs, Role role) {
    Map<String, Role> roles = without(setup, paired, pairs);
    if (role != Role.CONTROL || setup.otherRole() != Role.CONTROL) {
      pairs.stream().forEach(pair -> roles.put(paired.id(pair), role));
    }
    return setup.withRoles(roles, setup.otherRole());
  }

  /** Excludes points by name. */
  static Setup excluding(Setup setup, Collection<String> names) {
    Map<String, Role> roles = new LinkedHashMap<>(setup.roles());
    names.forEach(name -> roles.put(name, Role.EXCLUDED));
    return setup.withRoles(roles, setup.otherRole());
  }

  private static Map<String, Role> without(Setup setup, PairedPoints paired, BitSet pairs) {
    Map<String, Role> roles = new LinkedHashMap<>(setup.roles());
    roles.keySet().removeIf(name -> paired.indexOf(name) >= 0 && pairs.get(paired.indexOf(name)));
    return roles;
  }

  /**
   * Makes the selected pairs the control points, or all pairs where {@code selected} is null. Check
   * points and excluded points stay so. A selection of nothing but those is what remains from
   * giving them their role, and does not narrow the test.
   */
  static Setup taking(Setup setup, PairedPoints paired, @Nullable BitSet selected) {
    Map<String, Role> roles = new LinkedHashMap<>();
    BitSet controls = selected == null ? new BitSet() : (BitSet) selected.clone();
    setup
        .roles()
        .forEach(
            (name, role) -> {
              int pair = paired.indexOf(name);
              if (pair >= 0 && role != Role.CONTROL) {
                roles.put(name, role);
                controls.clear(pair);
              }
            });
    if (selected == null
        || selected.cardinality() == paired.size()
        || (controls.isEmpty() && !selected.isEmpty())) {
      return setup.withRoles(roles, Role.CONTROL);
    }
    controls.stream().forEach(pair -> roles.put(paired.id(pair), Role.CONTROL));
    return setup.withRoles(roles, Role.EXCLUDED);
  }

  /** Takes back the points that a selection left out; if there are none, all the others. */
  static Setup widened(Setup setup) {
    Map<String, Role> roles = new LinkedHashMap<>(setup.roles());
    roles.values().removeIf(role -> role == Role.CONTROL || setup.otherRole() == Role.CONTROL);
    return setup.withRoles(roles, Role.CONTROL);
  }

  /** Pairs two points by their names, in place of any manual pair that either was in. */
  static Job withPair(Job job, String source, String target) {
    Map<String, String> pairs = new HashMap<>(job.pairing().manualPairs());
    pairs.values().removeIf(target::equals);
    pairs.put(source, target);
    Job paired = withPairs(job, pairs);
    return job.setup().roles().containsKey(source)
        ? paired
        : paired.withSetup(job.setup().withRole(List.of(source), Role.CONTROL));
  }

  /** Adds pairs to those made by hand, and lets no others be made: names may contradict them. */
  static Job withOnlyPairs(Job job, List<ProposedPair> accepted) {
    Map<String, String> pairs = new HashMap<>(job.pairing().manualPairs());
    accepted.forEach(pair -> pairs.put(pair.source(), pair.target()));
    List<String> withoutRole =
        accepted.stream()
            .map(ProposedPair::source)
            .filter(name -> !job.setup().roles().containsKey(name))
            .toList();
    return job.withPairing(job.pairing().withManualPairs(pairs).withBy(PairBy.HAND))
        .withSetup(job.setup().withRole(withoutRole, Role.CONTROL));
  }

  /** Takes back the manual pairs of these source points, and their roles with them. */
  static Job withoutPairs(Job job, Collection<String> sources) {
    Map<String, String> pairs = new HashMap<>(job.pairing().manualPairs());
    sources.forEach(pairs::remove);
    return withPairs(job, pairs).withSetup(job.setup().withRole(sources, job.setup().otherRole()));
  }

  private static Job withPairs(Job job, Map<String, String> pairs) {
    return job.withPairing(job.pairing().withManualPairs(pairs));
  }

  /** Adds regions, numbering any whose name is taken. One that is there already is passed over. */
  static Setup withRegions(Setup setup, List<Region> added) {
    List<Region> regions = new ArrayList<>(setup.regions());
    Set<String> names = regions.stream().map(Region::name).collect(Collectors.toSet());
    for (Region region : added) {
      if (setup.regions().stream().noneMatch(old -> old.area().equalsExact(region.area()))) {
        String name = region.name();
        for (int number = 2; !names.add(name); number++) {
          name = region.name() + " " + number;
        }
        regions.add(new Region(name, region.area()));
      }
    }
    return setup.withRegions(regions);
  }
}
