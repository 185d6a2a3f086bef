package org.triscale.analysis;

import java.util.List;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Axes;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Rotation;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.Phrases;

/** The cures that the test's warnings and refusals offer. */
final class Cures {
  private static final Phrases WORDS = Phrases.of(Cures.class);

  /** More names would not fit a button, and call for a look at the points first. */
  private static final int MOST_NAMES = 8;

  private Cures() {}

  static Cure exactRotation() {
    return Options.ROTATION.cure(WORDS.get("cure.exact"), Rotation.EXACT.id());
  }

  static Cure geocentricAxes() {
    return Options.AXES.cure(WORDS.get("cure.axes"), Axes.GEOCENTRIC.id());
  }

  static Cure robust() {
    return Options.ROBUST.cure(WORDS.get("cure.robust"), "");
  }

  static Cure sigmas() {
    return Options.SIGMA.cure(WORDS.get("cure.sigma"), "");
  }

  static Cure equalWeights() {
    return Options.EQUAL_WEIGHTS.cure(WORDS.get("cure.equal"), "");
  }

  static Cure model(String id) {
    return Options.MODEL.cure(WORDS.get("cure.model", id), id);
  }

  static Cure regions() {
    return Cure.of(WORDS.get("cure.regions"), "--regions");
  }

  /** The option belongs to {@code apply} and {@code export}. */
  static Cure ownRegion() {
    return Cure.of(WORDS.get("cure.ownRegion"), "--region");
  }

  static Cure exclude(List<String> names) {
    if (names.size() > MOST_NAMES || names.stream().anyMatch(name -> name.contains(","))) {
      return Cure.of(WORDS.get("cure.select"), "--exclude");
    }
    return Cure.of(
        WORDS.get("cure.exclude", NameList.of(names)), "--exclude", String.join(",", names));
  }

  static Cure horizontalOnly(List<String> names) {
    if (names.size() > MOST_NAMES || names.stream().anyMatch(name -> name.contains(","))) {
      return Cure.of(WORDS.get("cure.select"), "--horizontal-only");
    }
    return Cure.of(
        WORDS.get("cure.horizontal", NameList.of(names)),
        "--horizontal-only",
        String.join(",", names));
  }

  static Cure heightModel(HeightModel model) {
    return Options.HEIGHT_MODEL.cure(WORDS.get("cure.heights", ModelNames.of(model)), model.id());
  }
}
