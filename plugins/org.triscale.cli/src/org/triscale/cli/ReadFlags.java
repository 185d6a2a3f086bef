package org.triscale.cli;

import java.util.List;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/** The flags that say how to read one side, such as {@code --source-crs}. */
record ReadFlags(
    Flag crs, Flag columns, Flag angles, Flag geoid, Flag encoding, Flag delimiter, Flag sheet) {
  static final ReadFlags SOURCE = of(Side.SOURCE);
  static final ReadFlags TARGET = of(Side.TARGET);

  static final Flag MISSING_HEIGHTS = new Flag("--missing-heights", "ignore|skip|zero");
  static final Flag EPOCH = new Flag("--epoch", "YEAR");
  static final Flag NAME_FIELD = new Flag("--name-field", "HEADER");

  /** The flags that hold for both sides. */
  static final List<Flag> SHARED = List.of(MISSING_HEIGHTS, EPOCH, NAME_FIELD);

  private static ReadFlags of(Side side) {
    return new ReadFlags(
        flag(side, "crs", "CRS"),
        flag(side, "columns", "LIST"),
        flag(side, "angles", "FORM"),
        flag(side, "geoid", "FILE"),
        flag(side, "encoding", "NAME"),
        flag(side, "delimiter", "CHAR"),
        flag(side, "sheet", "NAME"));
  }

  private static Flag flag(Side side, String option, String value) {
    return new Flag(
        side.flag(option), value, side == Side.SOURCE ? "flag." + option : "flag.target");
  }

  List<Flag> all() {
    return List.of(crs, columns, angles, geoid, encoding, delimiter, sheet);
  }

  /** This side's options, with {@link #MISSING_HEIGHTS} and {@link #EPOCH}. */
  ReadOptions read(Arguments arguments) {
    return ReadOptions.NONE
        .withCrs(arguments.get(crs, Crs::parse))
        .withColumns(arguments.get(columns, ColumnRole::parseList))
        .withAngles(arguments.get(angles, ReadOptions.Angles::parse))
        .withGeoid(arguments.get(geoid, Arguments::path))
        .withEncoding(arguments.text(encoding))
        .withDelimiter(arguments.get(delimiter, text -> text.equals("tab") ? "\t" : text))
        .withSheet(arguments.text(sheet))
        .withMissingHeights(arguments.get(MISSING_HEIGHTS, ReadOptions.MissingHeights::parse))
        .withEpoch(arguments.get(EPOCH, Arguments::number));
  }
}
