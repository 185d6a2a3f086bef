package org.triscale.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Json;

/**
 * A point that the user corrected or added. The project keeps it, and the file is left as it is.
 * Not promised API.
 *
 * @param before what the file had when the point was corrected; null for an added point
 */
public record PointEdit(@Nullable PointValues before, PointValues after) {
  public Json toJson() {
    return Json.object()
        .with("before", before == null ? null : before.toJson())
        .with("after", after.toJson());
  }

  /** Reads what {@link #toJson} wrote. */
  public static PointEdit fromJson(Json json) {
    return new PointEdit(
        json.find("before").map(PointValues::fromJson).orElse(null),
        PointValues.fromJson(json.get("after")));
  }

  /**
   * What this edit makes of the values that the file has now. Empty if the file has changed a value
   * that was corrected, other than in the same way, since nobody can tell which of the two is
   * right.
   */
  Optional<PointValues> over(PointValues file) {
    int count = file.coordinates().size();
    PointValues old = before == null ? after : before;
    if (old.coordinates().size() != count || after.coordinates().size() != count) {
      return Optional.empty();
    } else if (before == null) {
      return Optional.of(file).filter(after::equals);
    }
    List<Double> merged = new ArrayList<>(file.coordinates());
    for (int i = 0; i < count; i++) {
      Double was = old.coordinates().get(i);
      Double wanted = after.coordinates().get(i);
      if (!was.equals(wanted)) {
        if (!merged.get(i).equals(was) && !merged.get(i).equals(wanted)) {
          return Optional.empty();
        }
        merged.set(i, wanted);
      }
    }
    return Optional.of(new PointValues(after.name(), merged));
  }
}
