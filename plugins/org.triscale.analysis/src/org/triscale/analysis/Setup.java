package org.triscale.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.triscale.engine.Role;
import org.triscale.layers.support.Json;

/**
 * All that a user decides about a test, once the points are paired.
 *
 * @param roles by the points' names
 * @param otherRole the role of every point that {@code roles} does not name
 */
public record Setup(
    Options options, Map<String, Role> roles, Role otherRole, List<Region> regions) {
  /** The paper's test, with every point a control point. */
  public static final Setup DEFAULT = new Setup(Options.DEFAULT, Map.of(), Role.CONTROL, List.of());

  public Setup {
    roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
    regions = List.copyOf(regions);
  }

  public Setup withOptions(Options value) {
    return new Setup(value, roles, otherRole, regions);
  }

  public Setup withRegions(List<Region> value) {
    return new Setup(options, roles, otherRole, value);
  }

  /** Replaces all roles: those by name, and that of every other point. */
  public Setup withRoles(Map<String, Role> named, Role other) {
    return new Setup(options, named, other, regions);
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
    return new Setup(options, changed, otherRole, regions);
  }

  /** Gives every point the same role. */
  public Setup withAllRoles(Role role) {
    return new Setup(options, Map.of(), role, regions);
  }

  /** The role of the point that has exactly this name. */
  public Role role(String name) {
    return roles.getOrDefault(name, otherRole);
  }

  public Json toJson() {
    Map<String, String> ids = new LinkedHashMap<>();
    roles.forEach((name, role) -> ids.put(name, role.id()));
    return Json.object()
        .with("options", options.toJson())
        .with("roles", ids)
        .with("otherRole", otherRole.id())
        .with("regions", regions.stream().map(Region::toJson).toList());
  }

  /** Reads what {@link #toJson} wrote; an absent member has its default. */
  public static Setup fromJson(Json json) {
    Map<String, Role> roles = new LinkedHashMap<>();
    json.get("roles")
        .members()
        .forEach((name, id) -> roles.put(name, Options.parseRole(id.text())));
    return new Setup(
        Options.fromJson(json.get("options")),
        roles,
        Options.parseRole(json.get("otherRole").text(Role.CONTROL.id())),
        json.get("regions").items().stream().map(Region::fromJson).toList());
  }
}
