package org.triscale.analysis.option;

import org.triscale.layers.support.Json;

/**
 * An option that is on or off. Its flag takes no value and gives the opposite of the default.
 *
 * @param on whether it is on by default
 */
public record Switch(String key, String flag, boolean on) implements Option<Boolean> {
  @Override
  public String placeholder() {
    return "";
  }

  @Override
  public Boolean byDefault() {
    return on;
  }

  @Override
  public Boolean parse(String text) {
    return !on;
  }

  @Override
  public Json toJson(Boolean value) {
    return Json.of(value);
  }

  @Override
  public Boolean fromJson(Json json) {
    return json.bool(on);
  }
}
