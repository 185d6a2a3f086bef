package org.triscale.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.triscale.analysis.option.ChoiceOption;
import org.triscale.engine.Role;
import org.triscale.layers.support.Json;

/**
 * All that a user decides about a test, once the points are paired.
 *
 * @param roles by the points' names
 * @param otherRole the role of every point that {@code roles} does not name
 * @param uses by name, the points that count only horizontally or only vertically
 */
public record Setup(
    Options options,
    Map<String, Role> roles,
    Role otherRole,
    List<Region> regions,
    Map<String, Use> uses) {

  /** The paper's test, with every point a control point. */
  public static final Setup DEFAULT =
      new Setup(Options.DEFAULT, Map.of(), Role.CONTROL, List.of(), Map.of());

  public Setup {
    roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
    regions = List.copyOf(regions);
    uses = Collections.unmodifiableMap(new TreeMap<>(uses));
  }

  public Setup withOptions(Options value) {
    return new Setup(value, roles, otherRole, regions, uses);
  }

  public Setup withRegions(List<Region> value) {
    return new Setup(options, roles, otherRole, value, uses);
  }

  /** Replaces all roles: those by name, and that of every other point. */
  public Setup withRoles(Map<String, Role> named, Role other) {
    return new Setup(options, named, other, regions, uses);
  }

  /** Gives these points a role, and leaves the others theirs. */
  public Setup withRole(Collection<String> names, Role role) {
    Map<String, Role> changed = new LinkedHashMap<>(roles);
    for (String name : names) {
      changed.remove(name);
      if (role != otherRole) {
        changed.put(name, role);
      }
    }
    return new Setup(options, changed, otherRole, regions, uses);
  }

  /** Lets these points count in the given directions, and leaves the others as they are. */
  public Setup withUse(Collection<String> names, Use use) {
    Map<String, Use> changed = new HashMap<>(uses);
    names.forEach(name -> changed.put(name, use));
    changed.values().removeIf(Use.BOTH::equals);
    return new Setup(options, roles, otherRole, regions, changed);
  }

  /** The directions in which the point that has exactly this name counts. */
  public Use use(String name) {
    return uses.getOrDefault(name, Use.BOTH);
  }

  /** Gives every point the same role. */
  public Setup withAllRoles(Role role) {
    return new Setup(options, Map.of(), role, regions, uses);
  }

  /** The role of the point that has exactly this name. */
  public Role role(String name) {
    return roles.getOrDefault(name, otherRole);
  }

  public Json toJson() {
    Map<String, String> ids = new LinkedHashMap<>();
    roles.forEach((name, role) -> ids.put(name, role.id()));
    Map<String, String> directions = new LinkedHashMap<>();
    uses.forEach((name, use) -> directions.put(name, use.id()));
    return Json.object()
        .with("options", options.toJson())
        .with("roles", ids)
        .with("otherRole", otherRole.id())
        .with("uses", directions)
        .with("regions", regions.stream().map(Region::toJson).toList());
  }

  /** Reads what {@link #toJson} wrote; an absent member has its default. */
  public static Setup fromJson(Json json) {
    Map<String, Role> roles = new LinkedHashMap<>();
    json.get("roles")
        .members()
        .forEach((name, id) -> roles.put(name, Options.parseRole(id.text())));
    Map<String, Use> uses = new HashMap<>();
    json.get("uses")
        .members()
        .forEach(
            (name, id) ->
                uses.put(name, ChoiceOption.parse(List.of(Use.values()), Use::id, id.text())));
    return new Setup(
        Options.fromJson(json.get("options")),
        roles,
        Options.parseRole(json.get("otherRole").text(Role.CONTROL.id())),
        json.get("regions").items().stream().map(Region::fromJson).toList(),
        uses);
  }
}
