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
import org.triscale.layers.Motion;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;

/**
 * Picks one solution for each station, which is a code and a DOMES number together, and moves it
 * along its velocity to the common epoch.
 */
final class StationTable {
  private static final Phrases WORDS = Phrases.of(StationTable.class);
  private static final List<String> COVARIANCE = List.of("cxx", "cxy", "cxz", "cyy", "cyz", "czz");

  /** Stations named in one notice: all that a global network lacks at any likely epoch. */
  private static final int MAX_NAMED = 300;

  private final InputFile source;
  private final StationReader kind;
  private final List<String> header = new ArrayList<>();
  private final List<StationSolution> solutions;
  private final @Nullable Double epoch;

  /** The smallest sigma of a position in the file; NaN if it gives none. */
  private final double smallestSigma;

  private final Table.Builder table;

  StationTable(
      InputFile source,
      StationReader kind,
      List<StationSolution> solutions,
      @Nullable Double epoch) {
    this.source = source;
    this.kind = kind;
    this.solutions = solutions;
    this.epoch = epoch;
    smallestSigma =
        solutions.stream()
            .flatMapToDouble(solution -> Arrays.stream(solution.sigmas, 0, 3))
            .filter(sigma -> sigma > 0)
            .min()
            .orElse(Double.NaN);
    for (String column : kind.columns()) {
      if (column.equals("covariance")) {
        header.addAll(smallestSigma > 0 ? COVARIANCE : List.of());
      } else if (kind.holdsFrame()
          || solutions.stream().anyMatch(s -> cell(s, column, 0) != null)) {
        header.add(column);
      }
    }
    table = Table.withHeader(source.format(), header).crs(Crs.GEOCENTRIC);
    table.roles(String.join(",", header.stream().map(StationTable::role).toList()));
  }

  private static String role(String column) {
    if (column.equals("code")) {
      return "id";
    }
    return column.matches("domes|[xyz]") || COVARIANCE.contains(column) ? column : "-";
  }

  Table.Builder build() {
    Map<String, List<StationSolution>> stations = new LinkedHashMap<>();
    for (StationSolution solution : solutions) {
      // In a plain list a name that occurs twice is a fault, which is refused as in any other file.
      boolean alone = kind == StationReader.BERNESE;
      String station = solution.code + ' ' + solution.domes + (alone ? " " + solution.line : "");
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
      boolean hasRivals = valid.size() > 1 && !chosen.overrides;
      if (hasRivals && (epoch != null || !chosen.hasVelocity() || !kind.holdsFrame())) {
        ambiguous.add(code);
      }
      if (epoch != null
          && !chosen.hasVelocity()
          && Math.abs(epoch - chosen.epoch) > Motion.SAME_EPOCH) {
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
    Comparator<StationSolution> byStart =
        Comparator.<StationSolution, Boolean>comparing(solution -> solution.overrides)
            .thenComparingDouble(solution -> solution.start);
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
    double[] covariance = solution.covariance(years);
    List<@Nullable Object> cells = new ArrayList<>();
    for (String column : header) {
      int element = COVARIANCE.indexOf(column);
      cells.add(element < 0 ? cell(solution, column, years) : (Object) covariance[element]);
    }
    table.row(solution.line, cells);
  }

  private static @Nullable Object cell(StationSolution solution, String column, double years) {
    return switch (column) {
      case "code" -> solution.code;
      case "domes" -> solution.domes.isEmpty() ? null : solution.domes;
      case "site" -> solution.site;
      case "solution", "number" -> solution.number;
      case "flag" -> solution.flag;
      case "x", "y", "z" -> solution.position("xyz".indexOf(column), years);
      case "epoch" -> Double.isNaN(solution.epoch) ? null : solution.epoch + years;
      case "vx", "vy", "vz" ->
          solution.hasVelocity() ? solution.values[3 + "xyz".indexOf(column.charAt(1))] : null;
      default -> throw new IllegalArgumentException(column);
    };
  }

  private void sayEpoch() {
    boolean moving = solutions.stream().anyMatch(StationSolution::hasVelocity);
    double own = solutions.get(0).epoch;
    if (table.size() == 0) {
      throw new InputException(WORDS.get("noneAtEpoch", source.file(), year(epoch)));
    } else if (moving && epoch == null && kind.holdsFrame()) {
      Cure cure = Cure.of(WORDS.get("compareAt", year(own)), "--epoch", year(own));
      table.obstacle(WORDS.get("needsEpoch", source.file(), year(own), cure));
    } else if (moving && epoch == null) {
      table.notice(Notice.remark(WORDS.get("ownEpochs", source.name())));
    } else if (moving) {
      String key = kind.holdsFrame() ? "moved" : "movedAlong";
      table.notice(Notice.remark(WORDS.get(key, source.name(), year(own), year(epoch))));
    } else if (!Double.isNaN(own)) {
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

  private static String year(@Nullable Double year) {
    return Motion.format(year == null ? Double.NaN : year);
  }
}
