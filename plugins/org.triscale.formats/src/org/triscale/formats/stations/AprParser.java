package org.triscale.formats.stations;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.triscale.formats.common.DecimalYears;
import org.triscale.formats.common.InputFile;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The a priori coordinates of GAMIT and GLOBK.
 *
 * <pre>
 *  name  X Y Z  Vx Vy Vz  epoch  [three sigmas  [three of the velocity]]  [DOMES or a comment]
 *  EXTENDED  name  type  year month day hour minute  days  amplitudes  [further terms]
 * </pre>
 *
 * To GAMIT, a line that does not begin with a blank is a comment. A file in which no station's line
 * begins with one has lost its blanks on the way, and is read all the same.
 */
final class AprParser {
  private static final Phrases WORDS = Phrases.of(AprParser.class);
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern COMMENT = Pattern.compile("[!#].*");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d*\\.\\d+([eEdD][-+]?\\d+)?");
  private static final Pattern STATION =
      Pattern.compile(
          "\\s*(Unc\\.\\s+)?[^\\s*#!]\\S*(\\s+-?\\d+\\.\\d*){3}(\\s+-?\\d?\\.\\d+){3}"
              + "\\s+(19|20)\\d\\d(\\.\\d*)?(\\s.*)?");

  /** The words of a station's line up to its epoch. */
  private static final int STATION_WORDS = 8;

  /** The words of a term before its amplitudes: the type, five of the date, and the days. */
  private static final int TERM_WORDS = 7;

  private final InputFile source;
  private final Lines lines;
  private final List<StationSolution> indented = new ArrayList<>();
  private final List<StationSolution> flush = new ArrayList<>();
  private final Map<String, List<ExtendedTerm>> terms = new HashMap<>();

  AprParser(InputFile source, Lines lines) {
    this.source = source;
    this.lines = lines;
  }

  /** Whether a file's head has a station's line, or nothing yet but comments. */
  static boolean recognises(String head) {
    List<String> rows = head.substring(0, head.lastIndexOf('\n') + 1).lines().toList();
    return head.lines().anyMatch(row -> STATION.matcher(row).matches())
        || (rows.size() > 1 && rows.stream().allMatch(row -> row.matches("[*#+].*|\\s*")));
  }

  List<StationSolution> parse(List<Phrase> remarks) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = COMMENT.matcher(line).replaceFirst("").strip().replaceFirst("^Unc\\.\\s+", "");
      if (text.isEmpty() || "*+".indexOf(text.charAt(0)) >= 0) {
        continue;
      }
      String[] words = BLANKS.split(text);
      boolean isIndented = Character.isWhitespace(line.charAt(0));
      if (words[0].equalsIgnoreCase("EXTENDED")) {
        if (isIndented || indented.isEmpty()) {
          extended(words);
        }
      } else if (isIndented && !words[0].equalsIgnoreCase("REFERENCE_FRAME")) {
        indented.add(station(words));
      } else if (STATION.matcher(text).matches() || (!flush.isEmpty() && indented.isEmpty())) {
        flush.add(station(words));
      }
    }
    if (!indented.isEmpty() && !flush.isEmpty()) {
      remarks.add(WORDS.get("apr.commented", source.name(), flush.size(), flush.get(0).line));
    }
    List<StationSolution> stations = indented.isEmpty() ? flush : indented;
    complete(stations, remarks);
    return stations;
  }

  private void complete(List<StationSolution> stations, List<Phrase> remarks) {
    int extended = 0;
    int weighted = 0;
    for (StationSolution station : stations) {
      station.terms.addAll(terms.getOrDefault(station.code.toUpperCase(Locale.ROOT), List.of()));
      extended += station.terms.isEmpty() ? 0 : 1;
      weighted += station.sigmas[0] > 0 ? 1 : 0;
    }
    if (extended > 0) {
      remarks.add(WORDS.get("apr.extended", source.name(), extended));
    }
    if (weighted > 0 && weighted < stations.size()) {
      stations.forEach(station -> Arrays.fill(station.sigmas, 0));
      remarks.add(WORDS.get("apr.sigmas", source.name()));
    }
  }

  private StationSolution station(String[] words) {
    if (words.length < STATION_WORDS) {
      throw lines.fault("apr.station");
    }
    StationSolution station = new StationSolution(lines.number(), words[0], "");
    station.site = words[0].matches("\\w{4}_\\w{3}") ? words[0].substring(0, 4) : words[0];
    for (int i = 0; i < StationSolution.PARAMETERS; i++) {
      station.values[i] = lines.decimal(words[1 + i]);
    }
    station.epoch = lines.decimal(words[STATION_WORDS - 1]);
    if (!DecimalYears.isPlausible(station.epoch)) {
      throw lines.fault("apr.station");
    }
    int end = STATION_WORDS;
    while (end < words.length && DECIMAL.matcher(words[end]).matches()) {
      end++;
    }
    int sigmas = end - STATION_WORDS;
    for (int i = 0; (sigmas == 3 || sigmas == 6) && i < sigmas; i++) {
      // GLOBK writes -1 for a station that it did not estimate.
      station.sigmas[i] = Math.max(0, lines.decimal(words[STATION_WORDS + i]));
    }
    if (end < words.length && SscParser.DOMES.matcher(words[end]).matches()) {
      station.domes = words[end];
    }
    return station;
  }

  private void extended(String[] words) {
    if (words.length < 2 + TERM_WORDS) {
      throw lines.fault("apr.term");
    }
    List<ExtendedTerm> own =
        terms.computeIfAbsent(words[1].toUpperCase(Locale.ROOT), name -> new ArrayList<>());
    int at = 2;
    do {
      ExtendedTerm term = term(words, at);
      own.removeIf(term::replaces);
      own.add(term);
      at += TERM_WORDS + term.amplitudes().size();
    } while (at < words.length && !types(words[at]).isEmpty());
  }

  /** The type that a word names, in full or shortened, as a list of one or none. */
  private static List<ExtendedTerm.Type> types(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return Arrays.stream(ExtendedTerm.Type.values())
        .filter(type -> type.name().startsWith(upper) || upper.startsWith(type.name()))
        .toList();
  }

  private ExtendedTerm term(String[] words, int first) {
    List<ExtendedTerm.Type> types = types(words[first]);
    if (types.isEmpty() || words.length < first + TERM_WORDS + types.get(0).amplitudeCount()) {
      throw lines.fault("apr.term");
    }
    ExtendedTerm.Type type = types.get(0);
    List<Double> numbers =
        Arrays.stream(words, first + 1, first + TERM_WORDS + type.amplitudeCount())
            .map(lines::decimal)
            .toList();
    double days = numbers.get(5);
    if (days <= 0 && type != ExtendedTerm.Type.OFFSET) {
      throw lines.fault("apr.term");
    }
    int[] date = numbers.stream().limit(5).mapToInt(Double::intValue).toArray();
    try {
      LocalDateTime start =
          LocalDateTime.of(DecimalYears.fullYear(date[0]), date[1], date[2], date[3], date[4]);
      return new ExtendedTerm(
          type, DecimalYears.of(start), days, numbers.subList(TERM_WORDS - 1, numbers.size()));
    } catch (DateTimeException e) {
      throw lines.fault("apr.term");
    }
  }
}
