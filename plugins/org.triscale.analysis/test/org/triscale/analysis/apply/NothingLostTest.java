package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.Progress;

/**
 * For every pair of formats, all but the coordinates comes out as it went in, or a warning names
 * it. GDAL writes the made-up inputs, and reads both sides.
 */
class NothingLostTest {
  private static final List<String> INPUTS =
      List.of("csv", "xlsx", "gpkg", "geojson", "shp", "shp.zip", "kml");
  private static final List<String> OUTPUTS =
      List.of("csv", "tsv", "xlsx", "gpkg", "geojson", "shp", "kml");
  private static final List<String> WORDS =
      List.of("井", "a,b", "007", "say \"no\"", "Größe", "1 Mar 2024", "<b>", "it's", "x;y", "1e5");
  private static final Pattern VALUE = Pattern.compile("(?m)^  (\\S+) \\((\\S+)\\) = (.*)$");
  private static final int FEATURES = 70;

  @TempDir static Path folder;
  private static Solution solution;

  @BeforeAll
  static void solve() throws IOException {
    Survey survey = new Survey(folder, "EPSG:2435", "EPSG:4547");
    survey.latitude = 30.5;
    solution = survey.solve();
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT", "POINT ZM", "LINESTRING ZM", "LINESTRING M", "MULTIPOLYGON"})
  void everyPairOfFormats(String type) throws Exception {
    Path master = master(type, new Random(type.hashCode()));
    for (String from : INPUTS) {
      Path input = convert(master, from);
      String before = dump(input);
      for (String to : OUTPUTS) {
        // KML is on WGS 84, like the target; and the source's datum cannot be written as KML.
        if (from.equals("kml") && to.equals("kml")) {
          continue;
        }
        Path output = input.resolveSibling("from-" + from + "." + to);
        String warnings = apply(input, output);
        compare(
            type + " from " + from + " to " + to,
            before,
            dump(output),
            warnings,
            isGis(from) && isGis(to));
      }
      if (type.startsWith("POINT")) {
        Path output = input.resolveSibling("from-" + from + ".dat");
        assertThat(apply(input, output)).as(from).contains("\"note\"", "\"area\"", "\"late\"");
        assertThat(Files.readAllLines(output))
            .as(from)
            .hasSize(FEATURES)
            .last()
            .asString()
            .startsWith("P" + FEATURES + ",,");
      }
    }
  }

  @Test
  void aShapefileIsNotWrittenOverAnyPartOfTheInput() throws Exception {
    Path shp = convert(master("POINT Z", new Random(1)), "shp");
    assertThatThrownBy(() -> apply(shp.resolveSibling("in.dbf"), shp))
        .hasMessageContainingAll("in.dbf", "input");
  }

  /** Transforms a file, and returns the warnings of what the output could not hold. */
  private static String apply(Path input, Path output) {
    boolean inverse = input.toString().endsWith(".kml");
    Apply.Request request = new Apply.Request(input, output, inverse, ReadOptions.NONE);
    return Apply.run(solution, request, Progress.NONE).notices().stream()
        .filter(notice -> "format-limit".equals(notice.code()))
        .map(notice -> notice.text().in(Locale.ENGLISH))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isGis(String ending) {
    return List.of("gpkg", "geojson", "shp", "shp.zip").contains(ending);
  }

  private static void compare(
      String pair, String before, String after, String warnings, boolean gis) {
    String[] old = before.split("OGRFeature");
    String[] now = after.split("OGRFeature");
    assertThat(now).as(pair).hasSize(FEATURES + 1).hasSameSizeAs(old);
    for (int i = 1; i <= FEATURES; i++) {
      Map<String, MatchResult> written = new HashMap<>();
      VALUE.matcher(now[i]).results().forEach(value -> written.put(value.group(1), value));
      for (MatchResult value : VALUE.matcher(old[i]).results().toList()) {
        String column = value.group(1);
        if (column.equals("WKT") || plain(value).isEmpty()) {
          continue;
        }
        MatchResult kept =
            written.getOrDefault(column, column.equals("name") ? written.get("id") : null);
        if (warnings.contains('"' + column + "_2\"")) {
          kept = written.get(column + "_2");
        }
        assertThat(kept).as(pair + ": " + column).isNotNull();
        assertThat(plain(kept)).as(pair + ": " + column).isEqualTo(plain(value));
        if (gis && !warnings.contains('"' + column + '"')) {
          assertThat(family(kept)).as(pair + ": type of " + column).isEqualTo(family(value));
        }
      }
      String measure = (7000 + i) + ".25";
      if (old[i].contains(measure) && !warnings.contains("M values")) {
        assertThat(now[i]).as(pair).contains(measure);
      }
      if (gis && !pair.contains("shp")) {
        assertThat(now[i].lines().findFirst())
            .as(pair + ": layer and key")
            .isEqualTo(old[i].lines().findFirst());
        assertThat(geometryType(now[i])).as(pair).isEqualTo(geometryType(old[i]));
      }
    }
  }

  private static String geometryType(String feature) {
    return feature
        .strip()
        .lines()
        .reduce((a, b) -> b)
        .orElseThrow()
        .replaceAll("M? \\(.*", "")
        .strip();
  }

  private static String family(MatchResult value) {
    return value.group(2).replace("64", "");
  }

  /** A value without the differences in how GDAL shows it for each format. */
  private static String plain(MatchResult value) {
    return value
        .group(3)
        .replace("(null)", "")
        .replace('/', '-')
        .replace("true", "1")
        .replace("false", "0")
        .replaceAll("(\\.5)0+$", "$1");
  }

  private static String dump(Path file) throws Exception {
    String dump =
        Survey.run(
            "",
            List.of(
                "ogrinfo", "-al", "-q", "--config", "OGR_XLSX_HEADERS", "FORCE", file.toString()));
    // Before release 3.9, GDAL shows the logical values of a Shapefile as letters.
    dump =
        dump.replace("(String) = T\n", "(Integer(Boolean)) = 1\n")
            .replace("(String) = F\n", "(Integer(Boolean)) = 0\n");
    // GDAL gives every placemark these fields, whether the file has them or not.
    return dump.replace("  Name (", "  name (")
        .replaceAll("(?m)^  (tessellate|extrude|visibility) .*\\n", "");
  }

  private static Path master(String type, Random random) throws Exception {
    StringBuilder text =
        new StringBuilder("fid,name,note,lots,area,surveyed,paved,height,late,WKT\n");
    for (int i = 1; i <= FEATURES; i++) {
      String note = WORDS.get(random.nextInt(WORDS.size())).replace("\"", "\"\"");
      text.append(
          String.format(
              Locale.ROOT,
              "%d,P%d,\"%s\",%d,%d.5,2024-03-%02d,%d,%d.5,%s,\"%s\"\n",
              3 * i + random.nextInt(3),
              i,
              note,
              random.nextInt(-9, 9999),
              random.nextInt(9999),
              random.nextInt(1, 29),
              random.nextInt(2),
              random.nextInt(30),
              i == FEATURES ? "gas main" : "",
              geometry(type, i, random)));
    }
    Path own = Files.createDirectory(folder.resolve(type.replace(' ', '_')));
    Files.writeString(own.resolve("master.csv"), text);
    Files.writeString(
        own.resolve("master.csvt"),
        "Integer,String,String,Integer,Real,Date,Integer(Boolean),Real,String,WKT");
    Path master = own.resolve("master.gpkg");
    run(
        "ogr2ogr",
        master,
        own.resolve("master.csv"),
        "-nln",
        "parcels",
        "-nlt",
        type.replace(" ", ""),
        "-a_srs",
        "EPSG:2435",
        "-oo",
        "KEEP_GEOM_COLUMNS=NO");
    run("ogrinfo", master, "-sql", "ALTER TABLE parcels ADD photo BLOB");
    run("ogrinfo", master, "-sql", "UPDATE parcels SET photo = x'CAFE01'");
    return master;
  }

  private static String geometry(String type, int number, Random random) {
    int east = 500_000 + random.nextInt(5000);
    int north = 3_375_000 + random.nextInt(5000);
    String rest =
        (type.contains("Z") ? " 20" : "")
            + (type.endsWith("M") ? " " + (7000 + number) + ".25" : "");
    String first = east + " " + north + rest;
    String line = first + "," + (east + 9) + " " + north + rest;
    return type
        + switch (type.split(" ")[0]) {
          case "POINT" -> " (" + first + ")";
          case "LINESTRING" -> " (" + line + ")";
          default -> " (((" + line + "," + east + " " + (north + 9) + "," + first + ")))";
        };
  }

  private static Path convert(Path master, String ending) throws Exception {
    Path input = master.resolveSibling("in." + ending);
    switch (ending) {
      case "csv" -> run("ogr2ogr", input, master, "-lco", "GEOMETRY=AS_WKT");
      case "xlsx" ->
          run("ogr2ogr", input, master.resolveSibling("in.csv"), "-oo", "AUTODETECT_TYPE=YES");
      case "kml" ->
          run(
              "ogr2ogr",
              "-f",
              "LIBKML",
              input,
              master,
              "-t_srs",
              "EPSG:4326",
              "-select",
              "name,note,lots,area,paved,height,late");
      case "shp", "shp.zip" ->
          run(
              "ogr2ogr",
              input,
              master,
              "-lco",
              "ENCODING=UTF-8",
              "-select",
              "name,note,lots,area,surveyed,height,late");
      default -> run("ogr2ogr", input, master, "-preserve_fid");
    }
    return input;
  }

  private static void run(Object... words) throws Exception {
    Survey.run("", Stream.of(words).map(Object::toString).toList());
  }
}
