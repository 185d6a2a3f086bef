package org.triscale.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Numbers;

/** One list of the made-up county example, to be spoilt on purpose. */
final class County {
  static final Path GRID = Run.ROOT.resolve("examples/county-grid.csv");
  static final Path GNSS = Run.ROOT.resolve("examples/county-gnss.csv");
  static final List<String> CRS = List.of("--source-crs", "EPSG:2435", "--target-crs", "EPSG:4490");

  private String header;
  final List<String[]> rows = new ArrayList<>();

  County(Path file) {
    try {
      List<String> lines = Files.readAllLines(file);
      header = lines.get(0);
      lines.subList(1, lines.size()).forEach(line -> rows.add(line.split(",")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  County header(String line) {
    header = line;
    return this;
  }

  /** Multiplies some columns, counted from 0. */
  County times(double factor, int... columns) {
    for (String[] row : rows) {
      for (int column : columns) {
        row[column] = Numbers.fixed(factor * Double.parseDouble(row[column]), 7);
      }
    }
    return this;
  }

  /** Adds to one cell. */
  County plus(int row, int column, double amount) {
    rows.get(row)[column] = Numbers.fixed(Double.parseDouble(rows.get(row)[column]) + amount, 9);
    return this;
  }

  /** Gives each row the name of the next, and drops the last. */
  County slipped() {
    for (int i = 0; i + 1 < rows.size(); i++) {
      rows.get(i)[0] = rows.get(i + 1)[0];
    }
    rows.remove(rows.size() - 1);
    return this;
  }

  /** Puts a prefix before every name. */
  County renamed(String prefix) {
    rows.forEach(row -> row[0] = prefix + row[0]);
    return this;
  }

  Path write(Path file) {
    List<String> lines = new ArrayList<>(List.of(header));
    rows.forEach(row -> lines.add(String.join(",", row)));
    try {
      return Files.write(file, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tests two files for JSON. A flag in {@code more} replaces the same flag in {@code flags}. */
  static Run test(Path source, Path target, List<String> flags, String... more) {
    List<Object> args = new ArrayList<>(List.of("test", source, target, "--format", "json"));
    for (int i = 0; i < flags.size(); i += 2) {
      if (!List.of(more).contains(flags.get(i))) {
        args.addAll(flags.subList(i, i + 2));
      }
    }
    args.addAll(List.of(more));
    return Run.of(args.toArray());
  }

  /** The scale of the seven-parameter model, in ppm. */
  static double scale(Json result) {
    return result.get("models").get("single").get("scale").numbers()[0];
  }
}
