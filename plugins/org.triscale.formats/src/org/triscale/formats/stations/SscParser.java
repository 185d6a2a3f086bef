package org.triscale.formats.stations;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The "sets of station coordinates" of the ITRF and of EUREF: a title with the epoch, then two
 * lines for each solution.
 *
 * <pre>
 * DOMES  site name  technique  code  X Y Z  three sigmas  [solution  [start  end  [epoch]]]
 * DOMES                              Vx Vy Vz  three sigmas
 * </pre>
 *
 * The ITRF2000 gives a later solution's window as "AFTER 98:361" or "BETWEEN 97:144-98:158". Column
 * widths differ between releases and names hold blanks, so a line is read from its end.
 */
final class SscParser {
  private static final Pattern EPOCH =
      Pattern.compile("(?i)EPOCH(?: OF)?[ :=]+(\\d{4}(?:\\.\\d+)?)");
  static final Pattern DOMES = Pattern.compile("\\d{5}[A-Z]\\d{3}");

  /** Blanks, or the place where a minus sign has filled the blank between two numbers. */
  private static final Pattern GAP = Pattern.compile("\\s++|(?<=\\.\\d{1,9})(?=-)");

  /** What tells a station's line, even a damaged one, from the rest of a header or a footer. */
  private static final Pattern STATION_DATA =
      Pattern.compile("^\\d{5}|\\d{5}\\.\\d|\\.\\d+\\s+-?\\d*\\.\\d+\\s+-?\\d*\\.\\d");

  private static final Pattern WINDOW =
      Pattern.compile("(?i)\\s(AFTER|BEFORE|BETWEEN)\\s+([\\d:]+)(?:\\s*(?:-|AND)\\s*([\\d:]+))?$");

  private final InputFile source;
  private final Lines lines;
  private double epoch = Double.NaN;
  private boolean roundedToZero;

  SscParser(InputFile source, Lines lines) {
    this.source = source;
    this.lines = lines;
  }

  List<StationSolution> parse(List<Phrase> remarks) throws IOException {
    List<StationSolution> solutions = new ArrayList<>();
    boolean inTitle = true;
    for (String line = next(); !line.isEmpty(); line = next()) {
      Matcher title = EPOCH.matcher(line);
      if (title.find()) {
        epoch = Double.parseDouble(title.group(1));
        inTitle = true;
      } else if (line.contains("X/Vx")) {
        inTitle = false;
      } else if (!inTitle && STATION_DATA.matcher(line).find()) {
        StationSolution solution = position(line);
        velocity(solution, next());
        solutions.add(solution);
      }
    }
    if (roundedToZero) {
      remarks.add(Phrases.of(SscParser.class).get("rounded", source.name()));
    }
    return solutions;
  }

  /** The next line that is not blank, a comment or a rule; empty at the end. */
  private String next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      boolean rule = text.startsWith("---") && text.chars().noneMatch(Character::isDigit);
      if (text.length() > 1 && !rule && !text.startsWith("#") && !text.startsWith("*")) {
        return text;
      }
    }
    return "";
  }

  private StationSolution position(String line) {
    Matcher window = WINDOW.matcher(line);
    if (!window.find()) {
      return position(GAP.split(line));
    }
    StationSolution solution = position(GAP.split(line.substring(0, window.start())));
    if (window.group(1).equalsIgnoreCase("BETWEEN") == (window.group(3) == null)) {
      throw lines.fault("ssc.position");
    } else if (window.group(1).equalsIgnoreCase("BEFORE")) {
      solution.end = lines.time(window.group(2), solution.end);
    } else {
      solution.start = lines.time(window.group(2), solution.start);
    }
    if (window.group(3) != null) {
      solution.end = lines.time(window.group(3), solution.end);
    }
    solution.overrides = true;
    return solution;
  }

  private StationSolution position(String[] words) {
    int end = words.length;
    while (end > 0 && words[end - 1].contains(":")) {
      end--;
    }
    String[] times = Arrays.copyOfRange(words, end, words.length);
    String number = end > 0 && !words[end - 1].contains(".") ? words[--end] : "";
    int first = end - StationSolution.PARAMETERS;
    if (first < 2 || times.length == 1 || times.length > 3) {
      throw lines.fault("ssc.position");
    }
    StationSolution solution = new StationSolution(lines.number(), words[first - 1], number);
    boolean numbered = DOMES.matcher(words[0]).matches();
    solution.domes = numbered ? words[0] : "";
    int name = numbered ? 1 : 0;
    solution.site = String.join(" ", Arrays.copyOfRange(words, name, Math.max(name, first - 2)));
    numbers(solution, 0, Arrays.copyOfRange(words, first, end));
    if (times.length > 0) {
      solution.start = lines.time(times[0], solution.start);
      solution.end = lines.time(times[1], solution.end);
    }
    solution.epoch = times.length > 2 ? lines.time(times[2], epoch) : epoch;
    if (Double.isNaN(solution.epoch)) {
      throw lines.fault("ssc.epoch");
    }
    return solution;
  }

  private void velocity(StationSolution solution, String line) {
    if (line.isEmpty()) {
      throw source.truncated();
    }
    String[] words = GAP.split(line);
    int first = words.length - StationSolution.PARAMETERS;
    if (first < 0 || first > 1) {
      throw lines.fault("ssc.velocity", solution.code);
    } else if (first == 1 && !solution.domes.isEmpty() && !solution.domes.equals(words[0])) {
      throw lines.fault("ssc.velocity", solution.code);
    }
    numbers(solution, 3, Arrays.copyOfRange(words, first, words.length));
  }

  private void numbers(StationSolution solution, int first, String[] six) {
    for (String word : six) {
      if (word.indexOf('.') < 0 || word.endsWith(".")) {
        throw lines.fault("number", word);
      }
    }
    for (int i = 0; i < 3; i++) {
      solution.values[first + i] = lines.decimal(six[i]);
      double sigma = lines.decimal(six[i + 3]);
      if (sigma < 0) {
        throw lines.fault("sigma", six[i + 3]);
      }
      // A printed 0.000 means "below 0.0005". Taken as it stands, its weight would be infinite.
      int decimals = six[i + 3].length() - six[i + 3].indexOf('.') - 1;
      solution.sigmas[first + i] = sigma > 0 ? sigma : 0.5 * Math.pow(10, -decimals);
      roundedToZero |= sigma == 0 && first == 0;
    }
  }
}
