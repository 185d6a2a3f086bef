package org.triscale.scaletest.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.Setup;
import org.triscale.analysis.Use;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.pairing.PairBy;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.workbench.api.MapLayer;

/** What a {@link Cure} changes in a project: the same that its flags change on the command line. */
final class CureEdits {
  private CureEdits() {}

  /** The job under the cure; empty unless all its settings are complete and belong to the job. */
  static Optional<Job> job(Job job, Cure cure) {
    Optional<Job> changed = Optional.of(job);
    for (Cure.Setting setting : cure.settings()) {
      changed = changed.flatMap(last -> job(last, setting.flag(), setting.value()));
    }
    return changed;
  }

  private static Optional<Job> job(Job job, String flag, String value) {
    Setup setup = job.setup();
    Option<?> option = Options.byFlag(flag).orElse(null);
    if (option != null && option.placeholder().isEmpty() == value.isEmpty()) {
      return Optional.of(job.withSetup(setup.withOptions(setup.options().withText(option, value))));
    } else if (value.isEmpty()) {
      return Optional.empty();
    }
    Pairing pairing = job.pairing();
    return Optional.ofNullable(
        switch (flag) {
          case "--exclude" -> job.withSetup(JobEdits.excluding(setup, List.of(value.split(","))));
          case "--horizontal-only" ->
              job.withSetup(setup.withUse(List.of(value.split(",")), Use.HORIZONTAL));
          case "--missing-heights" ->
              job.withPairing(pairing.withMissingHeights(ReadOptions.MissingHeights.parse(value)));
          case "--pair-by" ->
              // Pairs by position are proposed first, for the user to review.
              PairBy.parse(value) == PairBy.POSITION
                  ? null
                  : job.withPairing(pairing.withBy(PairBy.parse(value)));
          case "--pair" -> {
            int equals = value.indexOf('=', 1);
            yield equals < 0
                ? null
                : JobEdits.withPair(job, value.substring(0, equals), value.substring(equals + 1));
          }
          case "--name-field" -> job.withPairing(pairing.withNameField(value));
          default -> null;
        });
  }

  /** The layers' import settings under the cure, by id; none unless all its settings are such. */
  static Map<String, ReadOptions> readings(Sides sides, Cure cure) {
    Map<String, ReadOptions> readings = new HashMap<>();
    for (Cure.Setting setting : cure.settings()) {
      boolean known = false;
      for (Side side : Side.values()) {
        MapLayer layer = side == Side.SOURCE ? sides.source() : sides.target();
        ReadOptions last = readings.getOrDefault(layer.id(), layer.data().options());
        Optional<ReadOptions> changed =
            sides.isOneLayer() && side == Side.TARGET
                ? reading(
                        Objects.requireNonNullElse(last.second(), ReadOptions.NONE), side, setting)
                    .map(last::withSecond)
                : reading(last, side, setting);
        changed.ifPresent(options -> readings.put(layer.id(), options));
        known |= changed.isPresent();
      }
      if (!known) {
        return Map.of();
      }
    }
    return readings;
  }

  private static Optional<ReadOptions> reading(ReadOptions last, Side side, Cure.Setting setting) {
    String value = setting.value();
    if (value.isEmpty()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (setting.flag().replace(side.flag(""), "")) {
          case "crs" -> last.withCrs(Crs.parse(value));
          case "columns" -> last.withColumns(ColumnRole.parseList(value));
          case "angles" -> last.withAngles(ReadOptions.Angles.parse(value));
          case "encoding" -> last.withEncoding(value);
          case "sheet" -> last.withSheet(value);
          case "--epoch" -> last.withEpoch(Double.valueOf(value));
          default -> null;
        });
  }
}
