package org.triscale.formats.columns;

import java.nio.file.Path;
import java.util.ArrayList;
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

  /** Decides, or refuses a file in which no coordinates are to be found. */
  public Layout(Sheet sheet, ReadOptions options, Side side) {
    this.sheet = sheet;
    this.side = side;
    body = new Body(sheet);
    if (body.data().isEmpty()) {
      throw new InputException(WORDS.get("rows.none", side.flag(""), sheet.file()));
    }
    RoleGuess guess = new RoleGuess(sheet, body, options, side);
    roles = guess.roles();
    headings = guess.headings();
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
    boolean angular =
        crs == null
            ? options.angles() == null || profiles.get(axes[0]).isWithin(-361, 361)
            : crs.kind() == Crs.Kind.GEOGRAPHIC;
    boolean packed =
        angular
            && (options.angles() == null
                ? unit == HeaderUnit.PACKED
                : options.angles() == Angles.PACKED);
    return new SetLayout(
        second, List.of(axes[0], axes[1], axes[2]), flags, options, crs, atRadius, tall, packed);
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
    return sheet.roles() != null;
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
