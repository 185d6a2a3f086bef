package org.triscale.formats.stations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triscale.formats.common.DecimalYears;
import org.triscale.formats.common.InputFile;
import org.triscale.formats.common.Sidecar;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The coordinates of the Bernese GNSS Software, with the velocities of the .VEL file of the same
 * name if there is one. Both files have a title, a line with the datum, a header, and rows.
 *
 * <pre>
 * number  name, which is often a code and a DOMES number  three values  [flag  [more]]
 * </pre>
 */
final class BerneseParser {
  private static final Phrases WORDS = Phrases.of(BerneseParser.class);
  private static final Pattern EPOCH = Pattern.compile("EPOCH:\\s*(\\S+(?: +[\\d:]{5,8})?)");
  private static final String VALUE = "(-?\\d*\\.\\d+)";
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*(\\d+)\\s+(\\S.*?)\\s+"
              + VALUE
              + "\\s+"
              + VALUE
              + "\\s+"
              + VALUE
              + "(?:\\s+(\\S+).*)?");

  /** A DOMES number may have the number of a solution joined to it. */
  private static final Pattern NAME = Pattern.compile("(\\S+) +(\\d{5}[A-Z]\\d{3})\\w?");

  private final InputFile source;
  private final Lines lines;
  private double epoch = Double.NaN;

  BerneseParser(InputFile source, Lines lines) {
    this.source = source;
    this.lines = lines;
  }

  List<StationSolution> parse(List<Phrase> remarks) throws IOException {
    List<StationSolution> stations = rows();
    stations.removeIf(station -> Arrays.stream(station.values, 0, 3).allMatch(value -> value == 0));
    Path file = Sidecar.find(source.file(), "vel");
    if (file != null && !Double.isNaN(epoch)) {
      InputFile velocities = new InputFile(file, source.format());
      Map<String, double[]> rates = new HashMap<>();
      try (Lines more = new Lines(velocities)) {
        for (StationSolution row : new BerneseParser(velocities, more).rows()) {
          rates.put(row.code + ' ' + row.domes, row.values);
        }
      }
      for (StationSolution station : stations) {
        double[] rate = rates.get(station.code + ' ' + station.domes);
        if (rate != null) {
          System.arraycopy(rate, 0, station.values, 3, 3);
        }
      }
      if (!rates.isEmpty()) {
        remarks.add(WORDS.get("bernese.velocities", source.name(), velocities.name()));
      }
    }
    return stations;
  }

  private List<StationSolution> rows() throws IOException {
    List<StationSolution> rows = new ArrayList<>();
    boolean inTitle = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (inTitle) {
        Matcher time = EPOCH.matcher(line);
        if (line.contains("LOCAL GEODETIC DATUM") && time.find()) {
          epoch = DecimalYears.parse(time.group(1));
        }
        inTitle = !line.contains("STATION NAME");
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.matches("\\s*[-*]+")) {
        Matcher row = ROW.matcher(line);
        if (row.matches()) {
          rows.add(station(row));
        } else if (!source.name().matches("(?i).*\\.vel") || line.contains(".")) {
          // A row of velocities may name a plate and give no values.
          throw lines.fault("bernese.row");
        }
      }
    }
    return rows;
  }

  private StationSolution station(Matcher row) {
    if (row.group(2).matches(".*\\s-?\\d+\\.\\d+")) {
      throw lines.fault("bernese.row");
    }
    Matcher name = NAME.matcher(row.group(2));
    boolean numbered = name.matches();
    String code = numbered ? name.group(1) : row.group(2).replaceFirst("^(\\S+) +\\1$", "$1");
    StationSolution station = new StationSolution(lines.number(), code, row.group(1));
    station.domes = numbered ? name.group(2) : "";
    station.flag = row.group(6) == null ? "" : row.group(6);
    station.epoch = epoch;
    for (int axis = 0; axis < 3; axis++) {
      station.values[axis] = lines.decimal(row.group(3 + axis));
    }
    return station;
  }
}
