package org.triscale.formats.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** How the rows of one file are to be parsed, as decided from its first rows. Immutable. */
public final class Layout {
  private static final Phrases WORDS = Phrases.of(Layout.class);

  /** Heights in metres. */
  private static final double LOWEST_LAND = -500;

  private static final double HIGHEST_LAND = 9000;

  private final Sheet sheet;
  private final Side side;
  private final Body body;
  private final ColumnRole[] roles;
  private final List<Heading> headings;
  private final List<SetLayout> sets = new ArrayList<>();
  private final NumberStyle style;

  /** The columns that the first rows have; any further ones are first filled later. */
  private final int usualWidth;

  /** Decides, or refuses a file in which no coordinates are to be found. */
  public Layout(Sheet sheet, ReadOptions options, Side side) {
    this(sheet, options, side, 0);
  }

  private Layout(Sheet sheet, ReadOptions options, Side side, int leastWidth) {
    this.sheet = sheet;
    this.side = side;
    body = new Body(sheet);
    if (body.data().isEmpty()) {
      throw new InputException(WORDS.get("rows.none", side.flag(""), sheet.file()));
    }
    RoleGuess guess = new RoleGuess(sheet, body, options, side);
    ColumnRole[] usual = guess.roles();
    usualWidth = usual.length;
    body.widen(leastWidth);
    roles = Roles.none(Math.max(leastWidth, usualWidth));
    System.arraycopy(usual, 0, roles, 0, usualWidth);
    headings = guess.headings();
    headings.addAll(Collections.nCopies(roles.length - usualWidth, Heading.UNKNOWN));
    if (!Roles.hasSet(roles, false)) {
      throw new InputException(WORDS.get("columns.none", side.flag(""), sheet.file()));
    }
    sets.add(set(false, options, side));
    if (Roles.hasSet(roles, true)) {
      ReadOptions second = options.second() == null ? ReadOptions.NONE : options.second();
      sets.add(set(true, second, Side.TARGET));
    }
    style = NumberStyle.of(numbersAsText());
  }

  /**
   * Whether cells beyond the last column would be columns of their own. In text, they are instead
   * the rest of a final remark where the header or the blanks say so.
   */
  public boolean admitsLateColumns() {
    boolean endsInRemark = roles[roles.length - 1].kind() == Kind.OTHER;
    return switch (form()) {
      case GRID -> true;
      case FEATURES -> false;
      case BLANKS -> !endsInRemark;
      case DELIMITED, CASS -> !endsInRemark || body.header().isEmpty() || body.hasUnnamedColumns();
    };
  }

  /**
   * The columns that a row needs: more than {@link #width} only if it is a point with further
   * cells.
   */
  public int widthFor(Cells row) {
    if (row.size() <= width() || row.line() < body.firstLine() || isComment(row)) {
      return width();
    }
    int filled = row.size();
    while (filled > width() && row.text(filled - 1).isEmpty()) {
      filled--;
    }
    for (int column : sets.get(0).axes().subList(0, 2)) {
      if (filled > width()
          && Double.isNaN(row.number(column))
          && !new SampleRow(row).isNumber(column)) {
        return width();
      }
    }
    return form() == Form.BLANKS ? Math.min(filled, width() + 1) : filled;
  }

  /** This layout with further attributes, up to so many columns. */
  public Layout widened(int columns) {
    return columns <= width() ? this : new Layout(sheet, sets.get(0).options(), side, columns);
  }

  int usualWidth() {
    return usualWidth;
  }

  private SetLayout set(boolean second, ReadOptions options, Side flags) {
    int[] axes = Roles.axes(roles, second);
    List<Profile> profiles = body.profiles();
    Crs crs = options.crs() != null || second ? options.crs() : sheet.crs();
    HeaderUnit unit = headings.get(axes[0]).unit();
    double metres =
        unit.isLength()
            ? unit.size()
            : crs != null && crs.kind() == Crs.Kind.GEOCENTRIC ? crs.unit().factor() : 1;
    boolean atRadius =
        axes[2] >= 0
            && profiles
                .get(axes[0])
                .isAtEarthRadius(profiles.get(axes[1]), profiles.get(axes[2]), metres);
    boolean tall =
        axes[2] >= 0 && profiles.get(axes[2]).magnitude() * metres > Profile.GREATEST_HEIGHT;
    boolean xyz =
        axes[2] >= 0 && roles[axes[0]].kind() == Kind.X && roles[axes[2]].kind() == Kind.Z;
    if (crs == null && xyz && atRadius && !couldBeGrid(axes)) {
      crs = Crs.GEOCENTRIC;
    }
    Angles notation = options.angles() == null ? notationInHeader(axes) : options.angles();
    boolean angular =
        crs == null
            ? notation != Angles.PACKED || profiles.get(axes[0]).isWithin(-361, 361)
            : crs.kind() == Crs.Kind.GEOGRAPHIC;
    return new SetLayout(
        second,
        List.of(axes[0], axes[1], axes[2]),
        flags,
        options,
        crs,
        atRadius,
        tall,
        angular ? notation : Angles.DEGREES);
  }

  /** A notation that one of the two angles' headers names holds for both. */
  private Angles notationInHeader(int[] axes) {
    List<HeaderUnit> units = List.of(headings.get(axes[0]).unit(), headings.get(axes[1]).unit());
    if (units.contains(HeaderUnit.DDMM)) {
      return Angles.DDMM;
    } else if (!units.contains(HeaderUnit.PACKED)) {
      return Angles.DEGREES;
    }
    List<Profile> profiles = body.profiles();
    double size = Math.max(profiles.get(axes[0]).magnitude(), profiles.get(axes[1]).magnitude());
    return size > 361 ? Angles.DDMMSS : Angles.PACKED;
  }

  /** A northing of 6300 km puts a grid's points at the Earth's radius too. */
  private boolean couldBeGrid(int[] axes) {
    List<Profile> profiles = body.profiles();
    Profile third = profiles.get(axes[2]);
    return profiles.get(axes[0]).most() > 0
        && profiles.get(axes[1]).most() > 0
        && third.most() > LOWEST_LAND
        && third.magnitude() < HIGHEST_LAND;
  }

  private List<String> numbersAsText() {
    List<String> cells = new ArrayList<>();
    for (Cells row : sheet.rows()) {
      for (int column = 0; column < roles.length && row.line() >= body.firstLine(); column++) {
        if (roles[column].kind().isOfSet() && Double.isNaN(row.number(column)) && !isComment(row)) {
          cells.add(row.text(column));
        }
      }
    }
    return cells;
  }

  boolean isComment(Cells row) {
    return row.mayBeComment()
        && SampleRow.isComment(row.text(0))
        && body.isComment(new SampleRow(row));
  }

  public Path file() {
    return sheet.file();
  }

  public Form form() {
    return sheet.form();
  }

  /** Whether the format itself says what the columns mean. */
  public boolean hasFixedRoles() {
    return sheet.roles() != null && form() != Form.DELIMITED;
  }

  /** The number of columns. */
  public int width() {
    return roles.length;
  }

  public List<ColumnRole> roles() {
    return List.of(roles);
  }

  public ColumnRole role(int column) {
    return roles[column];
  }

  /** The first column of a kind that belongs to the row or to the first set; -1 if none. */
  public int column(Kind kind) {
    return Roles.find(roles, kind, false);
  }

  /** The column's name; empty if it has none. */
  public String header(int column) {
    return column < body.header().size() ? body.header().get(column) : "";
  }

  public Heading heading(int column) {
    return headings.get(column);
  }

  /** A column that could as well be a set's height as the one that was guessed; -1 if none. */
  public int rivalHeight(SetLayout set) {
    return isGuessed(set) && set.axes().get(2) >= 0 && !set.tall()
        ? HeightChoice.rival(this, set)
        : -1;
  }

  private boolean isGuessed(SetLayout set) {
    return !hasFixedRoles()
        && set.options().columns() == null
        && sets.get(0).options().columns() == null;
  }

  /**
   * Whether a column's cells are passed on as they stand. So are those of a column that was taken
   * for the height although its header does not say so, in case it is none.
   */
  public boolean isAttribute(int column) {
    Kind kind = roles[column].kind();
    SetLayout set = sets.get(0);
    boolean doubtful =
        column == set.axes().get(2)
            && isGuessed(set)
            && !set.tall()
            && !header(column).isEmpty()
            && !headings.get(column).isVertical();
    return (kind == Kind.OTHER && !isMargin(column)) || kind == Kind.DOMES || doubtful;
  }

  /** Whether a column is one of the empty ones to the left of a sheet's table. */
  private boolean isMargin(int column) {
    boolean margin = form() == Form.GRID && !body.header().isEmpty();
    for (int left = 0; margin && left <= column; left++) {
      margin = header(left).isEmpty() && body.profiles().get(left).isBlank();
    }
    // Beyond the sample the column may yet be filled.
    return margin && sheet.rows().size() < Sheet.SAMPLE_ROWS;
  }

  /** The first column of "errors" that could be sigmas, but was not taken for them; else -1. */
  public int unusedErrors(SetLayout set) {
    int found = -1;
    for (int column = roles.length - 1; column >= 0 && isGuessed(set) && !set.second(); column--) {
      Profile profile = body.profiles().get(column);
      if (headings.get(column).isBareError() && profile.isNumeric()) {
        if (profile.least() < 0) {
          return -1;
        }
        found = column;
      }
    }
    return found;
  }

  /** Whether a column is headed as a sigma, but has no role because its first rows are empty. */
  public boolean isEmptySigma(int column) {
    return roles[column].kind() == Kind.OTHER
        && headings.get(column).kind().isPrecision()
        && body.profiles().get(column).isBlank();
  }

  /** The column for a message: its number, and its name or else its role. */
  public Phrase describe(int column) {
    String name = header(column).isEmpty() ? roles[column].token() : header(column);
    return WORDS.get("column", column + 1, name);
  }

  public List<SetLayout> sets() {
    return List.copyOf(sets);
  }

  public NumberStyle style() {
    return style;
  }

  /** The number of title rows that are passed over. */
  public int titles() {
    return body.titles();
  }

  Side side() {
    return side;
  }

  Body body() {
    return body;
  }
}
