package org.triscale.formats.stations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The station solutions of a SINEX file, from its blocks SITE/ID, SOLUTION/EPOCHS,
 * SOLUTION/ESTIMATE and SOLUTION/MATRIX_ESTIMATE. The matrix may run to gigabytes; only each
 * solution's own block is kept, unless more is asked for.
 */
final class SinexParser {
  private static final Phrases WORDS = Phrases.of(SinexParser.class);
  private static final List<String> TYPES = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern DOMES = Pattern.compile("[0-9A-Z]{9}");

  private final InputFile source;
  private final Lines lines;
  private final Map<String, Site> sites = new HashMap<>();
  private final Map<String, double[]> windows = new HashMap<>();
  private final Map<String, StationSolution> solutions = new LinkedHashMap<>();
  private final Map<Integer, Parameter> parameters = new HashMap<>();
  private final Map<StationSolution, double[][]> covariances = new HashMap<>();
  private final Map<StationSolution, String> points = new HashMap<>();
  private final Map<Integer, Integer> kept = new HashMap<>();
  private double[][] keptMatrix = new double[0][];
  private String matrix = "";

  private record Site(String domes, String description) {}

  /** The place of one of the file's parameters in a solution. */
  private record Parameter(StationSolution solution, int index) {}

  SinexParser(InputFile source, Lines lines) {
    this.source = source;
    this.lines = lines;
  }

  /** Has the matrix's elements between the solutions that begin in these lines kept as well. */
  double[][] keepMatrixOf(List<Integer> firstLines) {
    for (int line : firstLines) {
      kept.put(line, kept.size());
    }
    int size = StationSolution.PARAMETERS * kept.size();
    keptMatrix = new double[size][size];
    return keptMatrix;
  }

  /** The kind of the matrix that was read: COVA, CORR or INFO; empty if there was none. */
  String matrixKind() {
    return matrix;
  }

  List<StationSolution> parse(List<Phrase> remarks) throws IOException {
    String block = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("%ENDSNX")) {
        requireNothingAfter();
        if (matrix.equals("INFO")) {
          remarks.add(WORDS.get("information", source.name()));
        }
        return finished();
      } else if (line.startsWith("+")) {
        block = BLANKS.split(line, 2)[0].substring(1);
        if (block.equals("SOLUTION/MATRIX_ESTIMATE")) {
          matrix = line.substring(line.length() - 4);
        }
      } else if (line.startsWith("-")) {
        block = "";
      } else if (!line.isEmpty() && !line.startsWith("*")) {
        switch (block) {
          case "SITE/ID" -> site(line);
          case "SOLUTION/EPOCHS" -> window(fields(line));
          case "SOLUTION/ESTIMATE" -> estimate(fields(line));
          case "SOLUTION/MATRIX_ESTIMATE" -> elements(fields(line));
          default -> {}
        }
      }
    }
    throw source.truncated();
  }

  /** Of two files joined into one, the second would otherwise be lost without a word. */
  private void requireNothingAfter() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("%=SNX")) {
        throw lines.fault("sinex.second");
      }
    }
  }

  private static String[] fields(String line) {
    return BLANKS.split(line.strip());
  }

  /** The DOMES number may be blank and the description holds blanks, so columns count here. */
  private void site(String line) {
    String padded = line + " ".repeat(44);
    String domes = padded.substring(9, 18);
    boolean real = DOMES.matcher(domes).matches() && !domes.startsWith("00000");
    sites.putIfAbsent(
        padded.substring(1, 5).strip() + ' ' + padded.substring(6, 8).strip(),
        new Site(real ? domes : "", padded.substring(21, 43).strip()));
  }

  private void window(String[] fields) {
    if (fields.length < 6) {
      throw lines.fault("sinex.fields", "SOLUTION/EPOCHS");
    }
    windows.put(
        fields[0] + ' ' + fields[1] + ' ' + fields[2],
        new double[] {
          lines.time(fields[4], Double.NEGATIVE_INFINITY),
          lines.time(fields[5], Double.POSITIVE_INFINITY)
        });
  }

  /** Index, type, code, point, solution, epoch, unit, constraint, value, sigma. */
  private void estimate(String[] fields) {
    int index = fields.length < 2 ? -1 : TYPES.indexOf(fields[1]);
    if (index < 0) {
      return;
    } else if (fields.length < 10) {
      throw lines.fault("sinex.fields", "SOLUTION/ESTIMATE");
    }
    String point = fields[2] + ' ' + fields[3];
    StationSolution solution =
        solutions.computeIfAbsent(
            point + ' ' + fields[4],
            key -> new StationSolution(lines.number(), fields[2], fields[4]));
    points.put(solution, point);
    if (!Double.isNaN(solution.values[index])) {
      throw lines.fault("sinex.twice", fields[1], solution.code);
    } else if (!fields[6].matches(index < 3 ? "(?i)m" : "(?i)m/(y|yr|a)")) {
      throw lines.fault("sinex.unit", fields[6], fields[1]);
    }
    solution.values[index] = lines.decimal(fields[8]);
    solution.sigmas[index] = lines.decimal(fields[9]);
    if (solution.sigmas[index] < 0) {
      throw lines.fault("sigma", fields[9]);
    }
    if (index < 3) {
      solution.epoch = lines.time(fields[5], Double.NaN);
    }
    parameters.put(whole(fields[0]), new Parameter(solution, index));
  }

  /** A row, a first column, and up to three elements. */
  private void elements(String[] fields) {
    if (fields.length < 3) {
      throw lines.fault("sinex.fields", "SOLUTION/MATRIX_ESTIMATE");
    }
    Parameter row = parameters.get(whole(fields[0]));
    int first = whole(fields[1]);
    for (int i = 2; row != null && i < fields.length; i++) {
      Parameter column = parameters.get(first + i - 2);
      if (column != null && !kept.isEmpty()) {
        keep(row, column, fields[i]);
      }
      if (column != null && column.solution().equals(row.solution())) {
        double[][] block =
            covariances.computeIfAbsent(
                row.solution(),
                key -> new double[StationSolution.PARAMETERS][StationSolution.PARAMETERS]);
        block[row.index()][column.index()] = lines.decimal(fields[i]);
        block[column.index()][row.index()] = block[row.index()][column.index()];
      }
    }
  }

  private void keep(Parameter row, Parameter column, String value) {
    Integer first = kept.get(row.solution().line);
    Integer second = kept.get(column.solution().line);
    if (first != null && second != null) {
      int i = StationSolution.PARAMETERS * first + row.index();
      int j = StationSolution.PARAMETERS * second + column.index();
      keptMatrix[i][j] = lines.decimal(value);
      keptMatrix[j][i] = keptMatrix[i][j];
    }
  }

  private int whole(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw lines.fault("number", text);
    }
  }

  private List<StationSolution> finished() {
    for (Map.Entry<String, StationSolution> entry : solutions.entrySet()) {
      StationSolution solution = entry.getValue();
      boolean undated = solution.hasVelocity() && Double.isNaN(solution.epoch);
      if (solution.given(0) < 3 || solution.given(3) % 3 != 0 || undated) {
        throw source.atLine(solution.line, WORDS.get("sinex.incomplete", solution.code));
      }
      Site site = sites.getOrDefault(points.get(solution), new Site("", ""));
      solution.domes = site.domes();
      solution.site = site.description();
      double[] window = windows.get(entry.getKey());
      if (window != null) {
        solution.start = window[0];
        solution.end = window[1];
      }
    }
    if (matrix.equals("COVA") || matrix.equals("CORR")) {
      covariances.forEach(this::correlate);
    }
    return new ArrayList<>(solutions.values());
  }

  /**
   * Takes only correlations from the matrix. Some producers scale it by the variance factor and
   * some do not, but the printed sigmas are always the ones that are meant.
   */
  private void correlate(StationSolution solution, double[][] block) {
    for (int i = 0; i < StationSolution.PARAMETERS; i++) {
      for (int j = 0; j < StationSolution.PARAMETERS; j++) {
        double scale = matrix.equals("CORR") ? 1 : Math.sqrt(block[i][i] * block[j][j]);
        solution.correlations[i][j] = i != j && scale > 0 ? block[i][j] / scale : 0;
      }
    }
  }
}
