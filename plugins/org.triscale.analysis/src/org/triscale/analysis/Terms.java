package org.triscale.analysis;

import org.triscale.engine.Axes;
import org.triscale.engine.HeightModel;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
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
    return WORDS.get(key("model", model), axis(0), axis(1), axis(2));
  }

  /** What a model assumes, as short as it goes: "Y = Z". */
  public Phrase hypothesis(ModelKind model) {
    return WORDS.get(key("hypothesis", model), axis(0), axis(1), axis(2));
  }

  /** The key of a message about a model. Those of the plane have their own, under the same ids. */
  static String key(String subject, ModelKind model) {
    return (model instanceof PlaneModel ? "plane." : "") + subject + "." + model.id();
  }

  /** A model of heights in a few words, such as "an inclined plane". */
  public static Phrase heightModel(HeightModel model) {
    return WORDS.get("heights.model." + model.id());
  }

  public static Phrase role(Role role) {
    return WORDS.get("role." + role.id());
  }

  /** A role, with the direction if the point counts in only one. */
  public static Phrase role(Role role, Use use) {
    return use == Use.BOTH || role == Role.EXCLUDED
        ? role(role)
        : WORDS.get("use." + use.id(), role(role));
  }

  /** The flag of a point that is an outlier as a whole, or in its height alone. */
  static Phrase outlier(Use use) {
    return WORDS.get(use == Use.VERTICAL ? "flag.height" : "flag.outlier");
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
