package org.triscale.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.Axes;
import org.triscale.engine.Model;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.ScaleTestException;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The engine's reasons for having no answer, in the user's words and with a cure. */
final class Refusals {
  private static final Phrases WORDS = Phrases.of(Refusals.class);

  private Refusals() {}

  static InputException of(ScaleTestException e, PairedPoints paired, Setup setup, Role[] roles) {
    return about(paired, cause(e, paired, setup, roles));
  }

  /** A refusal that begins with the names of the files. */
  static InputException about(PairedPoints paired, Phrase cause) {
    String source = paired.source().layer().name();
    String target = paired.target().layer().name();
    String files = source.equals(target) ? source : source + ", " + target;
    return new InputException(WORDS.get("refusal", files, cause));
  }

  private static Phrase cause(
      ScaleTestException e, PairedPoints paired, Setup setup, Role[] roles) {
    String point = e.point().isPresent() ? paired.id(e.point().getAsInt()) : "";
    return switch (e.reason()) {
      case TOO_FEW_POINTS -> tooFew(roles);
      case POINTS_ON_A_LINE -> WORDS.get("refusal.line");
      case SCALE_NOT_ESTIMABLE -> {
        if (PlaneAdvice.isForLackOfHeights(e)) {
          yield WORDS.get("refusal.heights", PlaneAdvice.plane());
        }
        Terms terms = new Terms(setup.options().axes());
        List<Phrase> axes = Arrays.stream(e.axes()).mapToObj(terms::axis).toList();
        // A plane that is level at one place on the Earth is oblique to X, Y and Z.
        boolean level =
            setup.options().axes() == Axes.LOCAL
                && paired.source().crs().kind() != Crs.Kind.CARTESIAN
                && Arrays.equals(e.axes(), new int[] {2});
        yield WORDS.get(
            level ? "refusal.plane.level" : "refusal.plane",
            Phrase.join(", ", axes),
            level ? Cures.geocentricAxes() : Cures.model(Model.SINGLE.id()),
            PlaneAdvice.plane());
      }
      case NOT_FINITE -> WORDS.get("refusal.finite", point);
      case INVALID_COVARIANCE ->
          setup.options().sigma() == null
              ? WORDS.get("refusal.covariance", point, Cures.sigmas(), Cures.equalWeights())
              : WORDS.get("refusal.sigma", Cures.sigmas());
      case OPPOSITE_HANDEDNESS -> slip(paired).orElseGet(() -> mirrored(paired));
      case NOT_CONVERGED -> slip(paired).orElse(WORDS.get("refusal.converge"));
      case GROSS_ERROR ->
          WORDS.get("refusal.gross", point, Cures.exclude(List.of(point)), Cures.robust());
      case NO_LOCAL_AXES -> WORDS.get("refusal.local", Cures.geocentricAxes());
      case INVALID_LEVEL, INVALID_CONSTRAINT -> Phrase.literal(String.valueOf(e.getMessage()));
    };
  }

  private static Optional<Phrase> slip(PairedPoints paired) {
    return GrossMisfit.causeOfRefusal(paired).map(cause -> WORDS.get("refusal.slip", cause));
  }

  /** Sides that lie on the Earth are mirrored only if the heights of one count downwards. */
  private static Phrase mirrored(PairedPoints paired) {
    for (Side side : Side.values()) {
      List<ColumnRole> columns = paired.side(side).options().columns();
      if (paired.side(side).crs().kind() == Crs.Kind.CARTESIAN && columns != null) {
        Cure cure =
            Cure.of(
                WORDS.get("cure.exchange"),
                side.flag("columns"),
                ColumnRole.format(exchanged(columns)));
        Side other = side == Side.SOURCE ? Side.TARGET : Side.SOURCE;
        List<ColumnRole> others = paired.side(other).options().columns();
        // Once one set of a row is named, the other is no longer guessed.
        if (others != null
            && paired.source().layer().origin().equals(paired.target().layer().origin())) {
          cure = cure.and(other.flag("columns"), ColumnRole.format(others));
        }
        return WORDS.get("refusal.mirrored", paired.side(side).layer().name(), cure);
      }
    }
    return WORDS.get(
        paired.source().crs().isSpatial() && paired.target().crs().isSpatial()
            ? "refusal.mirrored.axes"
            : "refusal.mirrored.heights");
  }

  private static List<ColumnRole> exchanged(List<ColumnRole> columns) {
    return columns.stream()
        .map(
            role ->
                switch (role.kind()) {
                  case X -> ColumnRole.of(ColumnRole.Kind.Y);
                  case Y -> ColumnRole.of(ColumnRole.Kind.X);
                  case EAST -> ColumnRole.of(ColumnRole.Kind.NORTH);
                  case NORTH -> ColumnRole.of(ColumnRole.Kind.EAST);
                  case SIGMA_X -> ColumnRole.of(ColumnRole.Kind.SIGMA_Y);
                  case SIGMA_Y -> ColumnRole.of(ColumnRole.Kind.SIGMA_X);
                  default -> role;
                })
        .toList();
  }

  private static Phrase tooFew(Role[] roles) {
    long control = Arrays.stream(roles).filter(Role.CONTROL::equals).count();
    String key = "refusal.few";
    if (control >= ScaleTest.MINIMUM_POINTS) {
      key = "refusal.few.places";
    } else if (control < roles.length) {
      key = "refusal.few.roles";
    }
    Phrase refusal = WORDS.get(key, ScaleTest.MINIMUM_POINTS, control, roles.length);
    if (control == 2) {
      return WORDS.get("refusal.few.two", refusal, PlaneAdvice.plane());
    }
    return control == 3
        ? WORDS.get(
            "refusal.few.three", refusal, Cures.model(Model.SINGLE.id()), PlaneAdvice.plane())
        : refusal;
  }

  /** The reason in two or three words, for a region's label. */
  static Phrase brief(@Nullable ScaleTestException e) {
    if (e == null) {
      return WORDS.get("brief.other");
    }
    return switch (e.reason()) {
      case TOO_FEW_POINTS -> WORDS.get("brief.few");
      case POINTS_ON_A_LINE -> WORDS.get("brief.line");
      case SCALE_NOT_ESTIMABLE -> WORDS.get("brief.plane");
      default -> WORDS.get("brief.other");
    };
  }
}
