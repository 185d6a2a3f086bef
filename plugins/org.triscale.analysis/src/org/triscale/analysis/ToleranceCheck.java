package org.triscale.analysis;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Which control and check points lie within the user's tolerances, under the model in use. */
public final class ToleranceCheck {
  private static final Phrases WORDS = Phrases.of(ToleranceCheck.class);

  /** How a point came out. */
  public enum Mark {
    /** The point is excluded. */
    NOT_JUDGED,
    PASSED,
    FAILED_HORIZONTALLY,
    FAILED_VERTICALLY,
    FAILED_BOTH;

    public boolean isFailure() {
      return this != NOT_JUDGED && this != PASSED;
    }

    /** A word or two for a table; none for a point that is not judged. */
    public Phrase label() {
      return this == NOT_JUDGED
          ? Phrase.literal("")
          : WORDS.get("tolerance." + name().toLowerCase(Locale.ROOT));
    }
  }

  private final Options.Tolerance limits;
  private final BitSet judged = new BitSet();
  private final BitSet horizontal = new BitSet();
  private final BitSet vertical = new BitSet();
  private final int[] failed;
  private final Phrase names;
  private final Phrase model;

  /** A point without a height is judged horizontally only. */
  ToleranceCheck(Analysis analysis, Options.Tolerance limits) {
    this.limits = limits;
    model = ModelNames.of(analysis.model());
    for (int point = 0; point < analysis.paired().size(); point++) {
      Vector3 residual = analysis.residualEnu(point);
      boolean inPosition = analysis.role(point) != Role.EXCLUDED;
      boolean inHeight = analysis.heightRole(point) != Role.EXCLUDED;
      judged.set(point, inPosition || inHeight);
      horizontal.set(
          point, inPosition && Math.hypot(residual.x(), residual.y()) > limits.horizontal());
      vertical.set(point, inHeight && Math.abs(residual.z()) > limits.vertical());
    }
    BitSet either = (BitSet) horizontal.clone();
    either.or(vertical);
    int[] points = either.stream().toArray();
    failed = points;
    names = NameList.of(points.length, i -> analysis.paired().id(points[i]));
  }

  public Options.Tolerance limits() {
    return limits;
  }

  public Mark mark(int point) {
    if (horizontal.get(point)) {
      return vertical.get(point) ? Mark.FAILED_BOTH : Mark.FAILED_HORIZONTALLY;
    } else if (vertical.get(point)) {
      return Mark.FAILED_VERTICALLY;
    }
    return judged.get(point) ? Mark.PASSED : Mark.NOT_JUDGED;
  }

  /** The points that fail, in their order. */
  public int[] failed() {
    return failed.clone();
  }

  /** The outcome in one sentence. */
  public Phrase summary() {
    return WORDS.get(
        failed.length == 0 ? "tolerance.met" : "tolerance.missed",
        Numbers.exact(limits.horizontal()),
        Numbers.exact(limits.vertical()),
        judged.cardinality(),
        failed.length,
        names,
        model);
  }

  Optional<Notice> warning() {
    return failed.length == 0
        ? Optional.empty()
        : Optional.of(new Notice("over-tolerance", WORDS.get("warning.over-tolerance", summary())));
  }
}
