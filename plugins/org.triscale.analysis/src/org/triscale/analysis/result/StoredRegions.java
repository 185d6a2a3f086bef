package org.triscale.analysis.result;

import java.nio.file.Path;
import java.util.List;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Phrases;

/** Finds one region's own solution in a result file. */
final class StoredRegions {
  private static final Phrases WORDS = Phrases.of(StoredRegions.class);

  private StoredRegions() {}

  static Json solution(Json result, String name, Path file) {
    List<Json> regions = result.get("regions").items();
    List<String> names = regions.stream().map(region -> region.get("name").text()).toList();
    int index = names.indexOf(name);
    if (regions.isEmpty()) {
      throw new InputException(WORDS.get("region.none", file));
    } else if (index < 0) {
      throw new InputException(WORDS.get("region.unknown", file, name, String.join(", ", names)));
    } else if (index != names.lastIndexOf(name)) {
      throw new InputException(WORDS.get("region.twice", file, name));
    }
    Json region = regions.get(index);
    if (!region.members().containsKey(Solution.KEY)) {
      throw new InputException(WORDS.get("region.old", file));
    }
    return region
        .find(Solution.KEY)
        .orElseThrow(
            () ->
                new InputException(
                    WORDS.get("region.unsolved", name, region.get("verdict").text(""))));
  }
}
