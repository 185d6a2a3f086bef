package org.triscale.formats.points;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.Columns.Reason;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.formats.columns.Sheet.Form;
import org.triscale.layers.Attributes;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.PointLayer;
import org.triscale.layers.PointNames;
import org.triscale.layers.Reading;
import org.triscale.layers.Side;
import org.triscale.layers.crs.geoid.Geoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Makes point layers of one file's parsed rows: one of them all, or one of each part in turn. */
public final class PointLayers {
  private static final Phrases WORDS = Phrases.of(PointLayers.class);
  private static final int LISTED_LINES = 10;

  private final Layout layout;
  private final Side side;
  private final @Nullable Phrase obstacle;
  private final @Nullable Geoid[] geoids = new Geoid[2];
  private @Nullable Reading settled;
  private long rowsBefore;

  public PointLayers(Layout layout, Side side, @Nullable Phrase obstacle) {
    this.layout = layout;
    this.side = side;
    this.obstacle = obstacle;
    for (SetLayout set : layout.sets()) {
      Path geoid = set.options().geoid();
      geoids[set.second() ? 1 : 0] = geoid == null ? null : Geoid.read(geoid);
    }
  }

  /** The layer of a whole file. */
  public PointLayer whole(
      Layer.Origin origin, Columns columns, List<Attributes.Column> attributes) {
    if (columns.size() == 0) {
      throw empty();
    }
    PointNames names = names(columns);
    List<CoordinateSet> sets = new ArrayList<>();
    List<Attributes.Column> dated = attributes;
    for (SetLayout set : layout.sets()) {
      MotionColumns motion = new MotionColumns(layout, set, names, attributes);
      sets.add(reader(set, columns, names, motion).read());
      dated = motion.updated(dated);
    }
    return LayerFactory.points(
        remarked(origin, columns, attributes), header(), names, withSigmas(dated, columns), sets);
  }

  /** The layer of the next part, which must have rows, with one set that is fit for use. */
  public PointLayer part(Layer.Origin origin, Columns columns, List<Attributes.Column> attributes) {
    PointNames names = names(columns);
    SetLayout chosen = layout.sets().get(side == Side.TARGET ? layout.sets().size() - 1 : 0);
    MotionColumns motion = new MotionColumns(layout, chosen, names, attributes);
    SetReader reader = reader(chosen, columns, names, motion);
    CoordinateSet set = (settled == null ? reader.read() : reader.readAs(settled)).settled(side);
    settled = LayerFactory.reading(set);
    PointLayer layer =
        LayerFactory.points(
            remarked(origin, columns, attributes),
            header(),
            names,
            withSigmas(motion.updated(attributes), columns),
            List.of(set));
    rowsBefore += columns.size();
    return layer;
  }

  /** Refuses a stream that has ended without a point. */
  public void finish() {
    if (rowsBefore == 0) {
      throw empty();
    }
  }

  private List<String> header() {
    List<String> header = new ArrayList<>();
    for (int column = 0; column < layout.width(); column++) {
      header.add(layout.header(column));
    }
    return header;
  }

  public InputException empty() {
    return noPoints(layout.file(), side);
  }

  /** The refusal of a file in which no point was found. */
  public static InputException noPoints(Path file, Side side) {
    return new InputException(WORDS.get("points.none", file, side.flag("columns")));
  }

  private SetReader reader(SetLayout set, Columns columns, PointNames names, MotionColumns motion) {
    return new SetReader(
        layout, set, columns, names, geoids[set.second() ? 1 : 0], motion, obstacle);
  }

  private PointNames names(Columns columns) {
    int name = layout.column(Kind.ID);
    int domes = layout.column(Kind.DOMES);
    return LayerFactory.names(
        name < 0 ? null : columns.texts(name),
        domes < 0 ? null : columns.texts(domes),
        name < 0 ? "" : layout.header(name),
        columns.lines(),
        rowsBefore);
  }

  /** The name under which a column is an attribute. */
  public String attributeName(int column) {
    if (!layout.header(column).isEmpty()) {
      return layout.header(column);
    }
    return layout.form() == Form.CASS && column == 1 ? "code" : "column" + (column + 1);
  }

  private Attributes withSigmas(List<Attributes.Column> attributes, Columns columns) {
    List<Attributes.Column> all = new ArrayList<>(attributes);
    for (int column = 0; column < layout.width(); column++) {
      ColumnRole role = layout.role(column);
      if (role.kind().isPrecision() && (!role.second() || layout.sets().size() == 2)) {
        all.add(
            new Attributes.Column(
                attributeName(column), Double.class, new Boxed(columns.numbers(column))));
      }
    }
    return LayerFactory.attributes(all);
  }

  /** Warns of each column of sigmas that is first filled below the rows that settled the roles. */
  private List<Notice> lateSigmas(String file, List<Attributes.Column> attributes) {
    List<Notice> notices = new ArrayList<>();
    for (int column = 0; column < layout.width(); column++) {
      String name = attributeName(column);
      if (layout.isEmptySigma(column)
          && attributes.stream().anyMatch(own -> own.name().equals(name) && hasNumber(own))) {
        Phrase text = WORDS.get("sigmas.late", file, layout.describe(column), side.flag("columns"));
        notices.add(new Notice("sigmas-unused", text));
      }
    }
    return notices;
  }

  private static boolean hasNumber(Attributes.Column column) {
    return column.values().stream()
        .anyMatch(value -> value != null && value.toString().chars().anyMatch(Character::isDigit));
  }

  private Layer.Origin remarked(
      Layer.Origin origin, Columns columns, List<Attributes.Column> attributes) {
    List<Notice> notices = new ArrayList<>(origin.notices());
    // The first letter beyond ASCII, and with it a doubt of the encoding, may come in any part.
    notices.removeIf(notice -> rowsBefore > 0 && !"encoding-assumed".equals(notice.code()));
    String name = String.valueOf(origin.file().getFileName());
    if (rowsBefore == 0 && layout.titles() > 0) {
      notices.add(Notice.remark(WORDS.get("read.titles", name, layout.titles())));
    }
    notices.addAll(lateSigmas(name, attributes));
    int lastPoint = columns.lines()[columns.size() - 1];
    for (Reason reason : Reason.values()) {
      StringJoiner lines = new StringJoiner(", ");
      int count = 0;
      boolean amongPoints = false;
      for (Columns.Remark remark : columns.remarks()) {
        if (remark.reason() == reason) {
          amongPoints |= remark.line() <= lastPoint && remark.line() >= columns.lines()[0];
          if (count++ <= LISTED_LINES) {
            lines.add(count > LISTED_LINES ? "…" : Integer.toString(remark.line()));
          }
        }
      }
      if (count > 0) {
        String code =
            switch (reason) {
              case CUT_SHORT -> "file-truncated";
              case FURTHER_CELLS -> "cells-ignored";
              case TEXT -> amongPoints ? "rows-skipped" : null;
              case COMMENT, FORMULA, SUMMARY -> "rows-skipped";
            };
        notices.add(new Notice(code, WORDS.get("rows." + reason.name(), name, lines.toString())));
      }
    }
    return new Layer.Origin(origin.file(), origin.format(), origin.options(), notices);
  }

  /** Numbers as attribute values. */
  private static final class Boxed extends AbstractList<@Nullable Double> {
    private final double[] values;

    Boxed(double[] values) {
      this.values = values;
    }

    @Override
    public @Nullable Double get(int row) {
      return Double.isNaN(values[row]) ? null : values[row];
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
