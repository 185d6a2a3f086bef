package org.triscale.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.HeightFit;
import org.triscale.engine.HeightModel;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.PlaneTest;
import org.triscale.engine.Role;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.Vector3;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** The refusals of a fit in the plane, where their causes or cures differ from those in space. */
final class PlaneRefusals {
  private static final Phrases WORDS = Phrases.of(PlaneRefusals.class);

  /** Metres. Two points this close are one mark that was measured twice. */
  private static final double SAME_MARK = 0.1;

  private PlaneRefusals() {}

  /**
   * Refuses two control points that are one. Nothing else shows it, as the fit leaves no residual.
   */
  static void requireBaseline(CommonPoints points, PairedPoints paired) {
    if (points.count(Role.CONTROL) != 2) {
      return;
    }
    int[] ends =
        IntStream.range(0, points.size())
            .filter(point -> points.role(point) == Role.CONTROL)
            .toArray();
    for (Side side : Side.values()) {
      Vector3 baseline =
          side == Side.SOURCE
              ? points.source(ends[1]).minus(points.source(ends[0]))
              : points.target(ends[1]).minus(points.target(ends[0]));
      double length = Math.hypot(baseline.x(), baseline.y());
      if (length < SAME_MARK) {
        throw Refusals.about(
            paired,
            WORDS.get(
                "plane.refusal.close",
                paired.id(ends[0]),
                paired.id(ends[1]),
                Numbers.length(length),
                paired.side(side).layer().name()));
      }
    }
  }

  static InputException of(ScaleTestException e, PairedPoints paired, Setup setup, Role[] roles) {
    Cure single = Cures.model(PlaneModel.SINGLE.id());
    return switch (e.reason()) {
      case TOO_FEW_POINTS -> Refusals.about(paired, tooFew(paired, setup, roles));
      case POINTS_ON_A_LINE -> Refusals.about(paired, WORDS.get("plane.refusal.line", single));
      case OPPOSITE_HANDEDNESS -> Refusals.about(paired, mirrored(paired));
      case NOT_CONVERGED -> Refusals.about(paired, WORDS.get("plane.refusal.converge"));
      case NOT_FINITE ->
          Refusals.about(
              paired, WORDS.get("plane.refusal.finite", paired.id(e.point().orElseThrow())));
      default -> Refusals.of(e, paired, setup, roles);
    };
  }

  /** The refusal of a height model that the points do not determine, given the fit that they do. */
  static InputException heights(HeightModel asked, HeightFit possible) {

    return new InputException(
        WORDS.get(
            possible.controlCount() < asked.parameterCount()
                ? "heights.refusal.few"
                : "heights.refusal.spread",
            ModelNames.of(asked),
            asked.parameterCount(),
            possible.controlCount(),
            ModelNames.of(possible.model()),
            Cures.heightModel(possible.model())));
  }

  private static Phrase tooFew(PairedPoints paired, Setup setup, Role[] roles) {
    int[] control =
        IntStream.range(0, roles.length).filter(point -> roles[point] == Role.CONTROL).toArray();
    for (PairedSide side : List.of(paired.source(), paired.target())) {
      Map<List<Double>, Integer> seen = new HashMap<>();
      for (int point : control) {
        Integer first =
            seen.putIfAbsent(List.of(side.longitude()[point], side.latitude()[point]), point);
        if (first != null) {
          return WORDS.get(
              "plane.refusal.twice",
              paired.id(first),
              paired.id(point),
              side.layer().name(),
              Cures.exclude(List.of(paired.id(point))));
        }
      }
    }
    ModelKind asked = setup.options().model();
    if (control.length >= 2 && asked != null) {
      return WORDS.get(
          "plane.refusal.model", ModelNames.of(asked), Cures.model(PlaneModel.SINGLE.id()));
    }
    return WORDS.get("plane.refusal.few", control.length, roles.length, PlaneTest.MINIMUM_POINTS);
  }

  private static Phrase mirrored(PairedPoints paired) {
    List<Phrase> sentences = new ArrayList<>(List.of(WORDS.get("plane.refusal.mirrored")));
    for (Side side : Side.values()) {
      exchangeAdvice(paired, side).ifPresent(sentences::add);
    }
    return Phrase.join(" ", sentences);
  }

  /** The advice to read a side's two horizontal columns the other way round, if it has such. */
  static Optional<Phrase> exchangeAdvice(PairedPoints paired, Side side) {
    return exchange(paired.side(side), side)
        .map(cure -> WORDS.get("plane.refusal.exchange", paired.side(side).layer().name(), cure));
  }

  private static Optional<Cure> exchange(PairedSide side, Side which) {
    List<ColumnRole> columns = side.options().columns();
    if (columns == null || side.crs().kind() == Crs.Kind.GEOCENTRIC) {
      return Optional.empty();
    }
    List<ColumnRole> exchanged = new ArrayList<>();
    for (ColumnRole column : columns) {
      exchanged.add(
          switch (column.kind()) {
            case X, EAST -> ColumnRole.of(ColumnRole.Kind.NORTH);
            case Y, NORTH -> ColumnRole.of(ColumnRole.Kind.EAST);
            case LONGITUDE -> ColumnRole.of(ColumnRole.Kind.LATITUDE);
            case LATITUDE -> ColumnRole.of(ColumnRole.Kind.LONGITUDE);
            case Z -> ColumnRole.of(ColumnRole.Kind.HEIGHT);
            default -> column;
          });
    }
    return Optional.of(
        Cure.of(
            WORDS.get("cure.exchange." + which.name()),
            which.flag("columns"),
            ColumnRole.format(exchanged)));
  }
}
