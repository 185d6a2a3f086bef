package org.triscale.formats.points;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ReadOptions.Angles;

/**
 * How well the bare numbers of two angle columns fit a packed notation. A decimal angle passes for
 * a packed one about once in three, so a column in which nearly all pass is packed, and the few
 * that do not are mistakes.
 *
 * @param brokenRow the first row that the notation does not allow; -1 if it allows all
 * @param brokenValue the number at fault in that row
 * @param strong whether the numbers alone speak for the notation
 */
record AngleEvidence(Angles notation, int brokenRow, double brokenValue, boolean strong) {
  /** Decimal degrees, which every number fits. */
  static final AngleEvidence DECIMAL = new AngleEvidence(Angles.DEGREES, -1, Double.NaN, true);

  /** One number in so many may be a mistake, and so many different ones are evidence. */
  private static final int ONE_IN = 8;

  /** The notations that the numbers may be in, the likelier first. */
  static List<AngleEvidence> weigh(double[] first, double[] second) {
    double size = 0;
    boolean fractions = false;
    for (int row : AreaEvidence.spread(first.length)) {
      for (double value : new double[] {first[row], second[row]}) {
        size = Math.abs(value) > size ? Math.abs(value) : size;
        fractions |= Math.abs(value - Math.rint(value)) > 0;
      }
    }
    AngleEvidence packed = of(Angles.PACKED, first, second);
    if (size > 400 && first.length > 1 && (packed == null || !packed.strong())) {
      AngleEvidence large = of(size <= 36_000 ? Angles.DDMM : Angles.DDMMSS, first, second);
      return List.of(large != null && large.strong() ? large : DECIMAL);
    } else if (packed == null || !fractions) {
      return List.of(DECIMAL);
    }
    return packed.strong() && first.length >= 4
        ? List.of(packed, DECIMAL)
        : List.of(DECIMAL, packed);
  }

  /** The evidence for one notation; null if too many numbers break it. */
  static @Nullable AngleEvidence of(Angles notation, double[] first, double[] second) {
    AngleEvidence broken = firstBreak(notation, first, second);
    if (broken.brokenRow() < 0) {
      return broken;
    }
    int breaks = 0;
    int allowed = Math.max(1, 2 * first.length / ONE_IN);
    Set<Long> different = new HashSet<>();
    for (double[] column : List.of(first, second)) {
      for (double value : column) {
        if (!Double.isNaN(value) && !notation.allows(value) && ++breaks > allowed) {
          return null;
        } else if (different.size() < ONE_IN && !Double.isNaN(value)) {
          // Points that lie close together pass or fail together, and count once.
          different.add((long) (value * 1000));
        }
      }
    }
    return new AngleEvidence(
        notation, broken.brokenRow(), broken.brokenValue(), different.size() >= ONE_IN);
  }

  /** The evidence for a notation that is settled, however many numbers break it. */
  static AngleEvidence firstBreak(Angles notation, double[] first, double[] second) {
    for (int row = 0; notation != Angles.DEGREES && row < first.length; row++) {
      double value = notation.allows(first[row]) ? second[row] : first[row];
      if (!Double.isNaN(value) && !notation.allows(value)) {
        return new AngleEvidence(notation, row, value, true);
      }
    }
    return new AngleEvidence(notation, -1, Double.NaN, true);
  }

  boolean isPacked() {
    return notation != Angles.DEGREES;
  }
}
