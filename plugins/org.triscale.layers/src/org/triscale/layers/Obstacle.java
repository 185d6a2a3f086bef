package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * Why coordinates can be shown but not computed with. The message's {0} is the prefix of the flags
 * that cure it, which is known only once the coordinates are given a side.
 */
public record Obstacle(String key, List<Object> arguments) {
  public static Obstacle of(String key, Object... arguments) {
    return new Obstacle(key, List.of(arguments));
  }

  public Phrase on(Side side) {
    List<Object> all = new ArrayList<>(arguments);
    all.add(0, side.flag(""));
    return Phrases.of(Obstacle.class).get(key, all.toArray());
  }
}
