package org.triscale.formats.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.spi.Table;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * Picks one solution for each station, which is a code and a DOMES number together, and moves it
 * along its velocity to the common epoch.
 */
final class StationTable {
  private static final Phrases WORDS = Phrases.of(StationTable.class);
  private static final List<String> PLACE = List.of("code", "domes", "x", "y", "z");
  private static final List<String> COVARIANCE = List.of("cxx", "cxy", "cxz", "cyy", "cyz", "czz");
  private static final List<String> OTHER = List.of("site", "solution", "epoch", "vx", "vy", "vz");

  /** Years in which the fastest plates move a station by 2 mm, about its usual precision. */
  private static final double SAME_EPOCH = 0.025;

  /** Stations named in one notice: all that a global network lacks at any likely epoch. */
  private static final int MAX_NAMED = 300;

  private final InputFile source;
  private final List<StationSolution> solutions;
  private final @Nullable Double epoch;

  /** The smallest sigma of a position in the file; NaN if it gives none. */
  private final double smallestSigma;

  private final Table.Builder table;

  StationTable(InputFile source, List<StationSolution> solutions, @Nullable Double epoch) {
    this.source = source;
    this.solutions = solutions;
    this.epoch = epoch;
    smallestSigma =
        solutions.stream()
            .flatMapToDouble(solution -> Arrays.stream(solution.sigmas, 0, 3))
            .filter(sigma -> sigma > 0)
            .min()
            .orElse(Double.NaN);
    List<String> header = new ArrayList<>(PLACE);
    header.addAll(smallestSigma > 0 ? COVARIANCE : List.of());
    String roles = "id," + String.join(",", header.subList(1, header.size()));
    header.addAll(OTHER);
    table = Table.withHeader(source.format(), header).crs(Crs.GEOCENTRIC);
    table.roles(roles + ",-".repeat(OTHER.size()));
  }

  Table.Builder build() {
    Map<String, List<StationSolution>> stations = new LinkedHashMap<>();
    for (StationSolution solution : solutions) {
      String station = solution.code + ' ' + solution.domes;
      stations.computeIfAbsent(station, key -> new ArrayList<>()).add(solution);
    }
    Map<String, Integer> uses = new HashMap<>();
    stations.values().forEach(station -> uses.merge(station.get(0).code, 1, Integer::sum));
    List<String> absent = new ArrayList<>();
    List<String> unmoved = new ArrayList<>();
    List<String> ambiguous = new ArrayList<>();
    List<String> fixed = new ArrayList<>();
    for (List<StationSolution> station : stations.values()) {
      List<StationSolution> valid =
          station.stream().filter(s -> isValid(s, station.size())).toList();
      String code = station.get(0).code;
      code += uses.getOrDefault(code, 0) > 1 ? " " + station.get(0).domes : "";
      if (valid.isEmpty()) {
        absent.add(code);
        continue;
      }
      StationSolution chosen = latest(valid);
      if (valid.size() > 1 && (epoch != null || !chosen.hasVelocity())) {
        ambiguous.add(code);
      }
      if (epoch != null && !chosen.hasVelocity() && Math.abs(epoch - chosen.epoch) > SAME_EPOCH) {
        unmoved.add(code);
      }
      if (smallestSigma > 0 && raiseZeroSigmas(chosen)) {
        fixed.add(code);
      }
      addRow(chosen);
    }
    sayEpoch();
    say("no-solution", "absent", absent);
    say("no-velocity", "unmoved", unmoved);
    say(null, "ambiguous", ambiguous);
    say(null, "fixed", fixed);
    return table;
  }

  /** The window of a lone position without a velocity is only the time of its observations. */
  private boolean isValid(StationSolution solution, int ofStation) {
    return epoch == null || solution.holds(epoch) || (ofStation == 1 && !solution.hasVelocity());
  }

  private static StationSolution latest(List<StationSolution> valid) {
    Comparator<StationSolution> byStart = Comparator.comparingDouble(solution -> solution.start);
    return valid.stream().max(byStart.thenComparingInt(solution -> solution.line)).orElseThrow();
  }

  /** A station that was held fixed has sigmas of zero, and so would have infinite weight. */
  private boolean raiseZeroSigmas(StationSolution solution) {
    boolean any = false;
    for (int axis = 0; axis < 3; axis++) {
      any |= solution.sigmas[axis] == 0;
      solution.sigmas[axis] = Math.max(solution.sigmas[axis], smallestSigma);
    }
    return any;
  }

  private void addRow(StationSolution solution) {
    double years = epoch != null && solution.hasVelocity() ? epoch - solution.epoch : 0;
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(solution.code);
    cells.add(solution.domes.isEmpty() ? null : solution.domes);
    for (int axis = 0; axis < 3; axis++) {
      cells.add(solution.position(axis, years));
    }
    if (smallestSigma > 0) {
      Arrays.stream(solution.covariance(years)).forEach(cells::add);
    }
    cells.add(solution.site);
    cells.add(solution.number);
    cells.add(Double.isNaN(solution.epoch) ? null : solution.epoch + years);
    for (int axis = 3; axis < StationSolution.PARAMETERS; axis++) {
      cells.add(solution.hasVelocity() ? solution.values[axis] : null);
    }
    table.row(solution.line, cells);
  }

  private void sayEpoch() {
    boolean moving = solutions.stream().anyMatch(StationSolution::hasVelocity);
    double own = solutions.get(0).epoch;
    if (table.size() == 0) {
      throw new InputException(WORDS.get("noneAtEpoch", source.file(), year(epoch)));
    } else if (moving && epoch == null) {
      table.obstacle(WORDS.get("needsEpoch", source.file(), year(own)));
    } else if (moving) {
      table.notice(Notice.remark(WORDS.get("moved", source.name(), year(own), year(epoch))));
    } else {
      table.notice(Notice.remark(WORDS.get("still", source.name(), year(own))));
    }
  }

  private void say(@Nullable String code, String key, List<String> stations) {
    if (!stations.isEmpty()) {
      String list = String.join(", ", stations.subList(0, Math.min(stations.size(), MAX_NAMED)));
      list += stations.size() > MAX_NAMED ? ", …" : "";
      table.notice(
          new Notice(code, WORDS.get(key, source.name(), year(epoch), stations.size(), list)));
    }
  }

  /** To a third of a day. */
  private static String year(@Nullable Double year) {
    return Numbers.fixed(year == null ? Double.NaN : year, 3).replaceFirst("0{1,2}$", "");
  }
}
