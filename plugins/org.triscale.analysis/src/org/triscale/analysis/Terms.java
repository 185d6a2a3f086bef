package org.triscale.analysis;

import org.triscale.engine.Axes;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Role;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The words for the engine's terms. A model's meaning depends on the axes of its scales. */
public record Terms(Axes axes) {
  private static final Phrases WORDS = Phrases.of(Terms.class);

  /** "X" or "east" for axis 0. */
  public Phrase axis(int axis) {
    return WORDS.get("axis." + axes.id() + "." + axis);
  }

  /** A model in a few words, such as "two scales, Y = Z". */
  public Phrase model(ModelKind model) {
    return WORDS.get("model." + model.id(), axis(0), axis(1), axis(2));
  }

  /** What a model assumes, as short as it goes: "Y = Z". */
  public Phrase hypothesis(ModelKind model) {
    return WORDS.get("hypothesis." + model.id(), axis(0), axis(1), axis(2));
  }

  public static Phrase role(Role role) {
    return WORDS.get("role." + role.id());
  }

  /** A scale, given as a plain ratio, to three digits in ppm or ppb. */
  public static String scale(double ratio) {
    return Math.abs(ratio) < 1e-7
        ? Numbers.significant(ratio * 1e9, 3) + " ppb"
        : Numbers.significant(ratio * 1e6, 3) + " ppm";
  }

  /** A p-value. Beyond 1e-300 a double no longer tells how small it is. */
  public static String probability(double p) {
    return p < 1e-300 ? "<1e-300" : Numbers.significant(p, 3);
  }
}
