package org.triscale.analysis.result;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.misfit.Misfit;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The words of a gross misfit in a result file, so that whoever uses the result is told again. */
final class StoredMisfit {
  /** The member of the solution. It is null for a sound result. */
  static final String KEY = "grossMisfit";

  private StoredMisfit() {}

  static Json toJson(@Nullable Phrase warning) {
    return warning == null
        ? Json.NULL
        : Json.object()
            .with("en", warning.in(Locale.ENGLISH))
            .with("zh", warning.in(Locale.CHINESE));
  }

  /** The warning that a result holds. One from release 1.0 has none, and is judged by its RMS. */
  static @Nullable Phrase fromJson(Json result, ControlArea area) {
    Json solution = result.get(Solution.KEY);
    if (solution.members().containsKey(KEY)) {
      return solution
          .find(KEY)
          .map(words -> new Phrase.Translated(words.get("en").text(), words.get("zh").text()))
          .orElse(null);
    }
    double rms = result.get("models").get("three").get("rms").number(0);
    // The RMS of a robust fit includes the points that it set aside.
    return rms > Misfit.limit(area.radius()) && !result.get("options").get("robust").bool(false)
        ? Phrases.of(StoredMisfit.class).get("misfit.old", Numbers.length(rms))
        : null;
  }
}
