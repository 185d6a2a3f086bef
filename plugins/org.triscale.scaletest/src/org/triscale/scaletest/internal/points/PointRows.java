package org.triscale.scaletest.internal.points;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Job;
import org.triscale.analysis.Terms;
import org.triscale.analysis.ToleranceCheck;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.analysis.table.DisplayUnit;
import org.triscale.engine.Fit;
import org.triscale.engine.Role;
import org.triscale.formats.columns.Heading;
import org.triscale.layers.PointNames;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.live.Sides;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.TableRows;

/**
 * The rows of the point table: every pair, then the points that only the source has, then those
 * that only the target has. Cells are worked out when asked for. Immutable and thread safe.
 */
final class PointRows implements TableRows {
  private static final Phrases WORDS = Phrases.of(PointRows.class);

  /** The table's columns. */
  enum Column {
    POINT,
    ROLE,
    EAST,
    NORTH,
    UP,
    LENGTH,
    REDUNDANCY,
    OUTLIER_TEST,
    TOLERANCE,
    REMARK;

    boolean isNumeric() {
      return this != POINT && this != ROLE && this != TOLERANCE && this != REMARK;
    }
  }

  private static final Color OUTLIER = Forms.color(0xC04A00);
  private static final Color FAINT = Forms.color(0x7D858C);

  private final Sides sides;
  private final Job job;
  private final @Nullable PairedPoints paired;
  private final @Nullable Analysis analysis;
  private final @Nullable ToleranceCheck tolerance;
  private final List<Column> columns = new ArrayList<>(List.of(Column.values()));
  private final DisplayUnit unit;
  private final PointNames sourceNames;
  private final PointNames targetNames;
  private final int pairs;
  private final int[] sourceOnly;
  private final int[] targetOnly;

  /** The rows for an outcome that has layers, with or without pairs and figures. */
  PointRows(Sides sides, Job job, Outcome outcome) {
    this.sides = sides;
    this.job = job;
    PairedPoints found = outcome.paired();
    paired = found;
    analysis = outcome instanceof Outcome.Tested tested ? tested.analysis() : null;
    tolerance = analysis == null ? null : analysis.tolerance().orElse(null);
    columns.remove(Column.TOLERANCE);
    if (tolerance != null) {
      columns.add(columns.indexOf(Column.REDUNDANCY), Column.TOLERANCE);
    }
    unit = analysis == null ? new DisplayUnit("m", 1, 3) : DisplayUnit.ofResiduals(analysis);
    pairs = found == null ? 0 : found.size();
    sourceNames =
        found == null
            ? Sides.names(sides.sourcePoints(), job.pairing())
            : found.source().layer().names();
    targetNames =
        found == null
            ? Sides.names(sides.targetPoints(), job.pairing())
            : found.target().layer().names();
    sourceOnly = unpaired(sourceNames.size(), found == null ? null : found.source());
    targetOnly =
        sides.isOneLayer()
            ? new int[0]
            : unpaired(targetNames.size(), found == null ? null : found.target());
  }

  private static int[] unpaired(int rows, @Nullable PairedSide side) {
    return IntStream.range(0, rows).filter(row -> side == null || side.pair(row) < 0).toArray();
  }

  @Override
  public int size() {
    return pairs + sourceOnly.length + targetOnly.length;
  }

  Sides sides() {
    return sides;
  }

  @Override
  public List<Heading> headings() {
    return columns.stream()
        .map(
            column -> new Heading(heading(column), column.isNumeric(), tip(column), widest(column)))
        .toList();
  }

  private static String tip(Column column) {
    return switch (column) {
      case EAST, NORTH, UP, LENGTH -> WORDS.text("residualTip");
      case REDUNDANCY -> WORDS.text("redundancyTip");
      case OUTLIER_TEST -> WORDS.text("outlierTestTip");
      default -> "";
    };
  }

  private static String widest(Column column) {
    return switch (column) {
      case ROLE -> WORDS.text("unmatched");
      case TOLERANCE -> ToleranceCheck.Mark.FAILED_BOTH.label().toString();
      case REMARK -> WORDS.text("outlier") + "; " + WORDS.text("weight", "0.00");
      default -> "";
    };
  }

  String heading(Column column) {
    return switch (column) {
      case POINT -> WORDS.text("point");
      case ROLE -> WORDS.text("role");
      case EAST -> WORDS.text("east", unit.symbol());
      case NORTH -> WORDS.text("north", unit.symbol());
      case UP -> WORDS.text("up", unit.symbol());
      case LENGTH ->
          WORDS.text(
              analysis != null && analysis.result().isPlane() ? "lengthInPlane" : "length",
              unit.symbol());
      case REDUNDANCY -> WORDS.text("redundancy");
      case OUTLIER_TEST -> WORDS.text("outlierTest");
      case TOLERANCE -> WORDS.text("tolerance");
      case REMARK -> WORDS.text("remark");
    };
  }

  /** A row's role; null for a point without a partner. */
  @Nullable Role role(int row) {
    if (paired == null || row >= pairs) {
      return null;
    }
    return analysis == null ? job.setup().role(paired.id(row)) : analysis.role(row);
  }

  boolean isOutlier(int row) {
    return analysis != null && row < pairs && analysis.flag(row).isPresent();
  }

  @Override
  public void decorate(TableItem item, int row) {
    if (isOutlier(row) || mark(row).isFailure()) {
      item.setForeground(OUTLIER);
    } else if (role(row) == null || job.setup().role(name(row)) == Role.EXCLUDED) {
      item.setForeground(FAINT);
    }
  }

  @Override
  public String text(int row, int column) {
    return text(row, columns.get(column));
  }

  String text(int row, Column column) {
    Role role = role(row);
    if (column == Column.ROLE && analysis != null && role != null) {
      return analysis.roleName(row).toString();
    }
    return switch (column) {
      case POINT -> name(row);
      case ROLE ->
          role != null
              ? Terms.role(role).toString()
              : paired == null ? "" : WORDS.text("unmatched");
      case TOLERANCE -> mark(row).label().toString();
      case REMARK -> remark(row);
      default -> figure(row, column);
    };
  }

  private ToleranceCheck.Mark mark(int row) {
    return tolerance == null || row >= pairs ? ToleranceCheck.Mark.NOT_JUDGED : tolerance.mark(row);
  }

  private String name(int row) {
    if (paired != null && row < pairs) {
      return paired.id(row);
    }
    return sourceRow(row) >= 0 ? sourceNames.get(sourceRow(row)) : targetNames.get(targetRow(row));
  }

  private String figure(int row, Column column) {
    double value = number(row, column);
    if (Double.isNaN(value)) {
      return "";
    }
    return column.compareTo(Column.LENGTH) <= 0 ? unit.format(value) : Numbers.fixed(value, 2);
  }

  @Override
  public double number(int row, int column) {
    return number(row, columns.get(column));
  }

  private double number(int row, Column column) {
    if (analysis == null || row >= pairs) {
      return Double.NaN;
    }
    Fit fit = analysis.fit();
    return switch (column) {
      case EAST -> fit.residualEnu(row).x();
      case NORTH -> fit.residualEnu(row).y();
      case UP -> analysis.residualEnu(row).z();
      case LENGTH -> fit.residual(row).norm();
      case REDUNDANCY -> fit.redundancy(row);
      case OUTLIER_TEST -> analysis.result().diagnostics().pointTest(row).statistic();
      default -> Double.NaN;
    };
  }

  private String remark(int row) {
    List<String> remarks = new ArrayList<>();
    if (row >= pairs && !sides.isOneLayer()) {
      remarks.add(sourceRow(row) >= 0 ? WORDS.text("inSource") : WORDS.text("inTarget"));
    }
    if (analysis != null && row < pairs) {
      analysis.flag(row).ifPresent(flag -> remarks.add(flag.toString()));
    }
    if (analysis != null && row < pairs) {
      double weight = analysis.result().robustWeights().map(w -> w.weight(row)).orElse(1.0);
      if (weight < 1) {
        remarks.add(WORDS.text("weight", Numbers.fixed(weight, 2)));
      }
    }
    if (role(row) == Role.EXCLUDED && !job.details().reason(name(row)).isEmpty()) {
      remarks.add(job.details().reason(name(row)));
    }
    String partner =
        paired == null || row >= pairs ? null : paired.target().otherName(row, paired.source());
    if (partner != null) {
      remarks.add(WORDS.text("pairedWith", partner));
    }
    return String.join("; ", remarks);
  }

  private int sourceRow(int row) {
    if (paired != null && row < pairs) {
      return paired.source().row(row);
    }
    return row - pairs < sourceOnly.length ? sourceOnly[row - pairs] : -1;
  }

  private int targetRow(int row) {
    if (paired != null && row < pairs) {
      return paired.target().row(row);
    }
    int index = row - pairs - sourceOnly.length;
    return index >= 0 ? targetOnly[index] : -1;
  }

  /** A row's point on the map: the source's, if it has one. */
  @Override
  public Optional<LayerPoint> place(int row) {
    return Optional.of(
        sourceRow(row) >= 0
            ? new LayerPoint(sides.source().id(), sourceRow(row))
            : new LayerPoint(sides.target().id(), targetRow(row)));
  }

  /** The rows of which either point is selected. */
  @Override
  public BitSet rowsOf(Selection selection) {
    BitSet source = selection.rows(sides.source().id());
    BitSet target = selection.rows(sides.target().id());
    BitSet rows = paired == null ? new BitSet() : sides.selectedPairs(paired, selection);
    for (int row = pairs; row < size(); row++) {
      rows.set(row, sourceRow(row) >= 0 ? source.get(sourceRow(row)) : target.get(targetRow(row)));
    }
    return rows;
  }

  /** Both points of each of these rows. */
  @Override
  public Selection selectionOf(int[] rows) {
    BitSet source = new BitSet();
    BitSet target = sides.isOneLayer() ? source : new BitSet();
    IntStream.of(rows).map(this::sourceRow).filter(row -> row >= 0).forEach(source::set);
    IntStream.of(rows).map(this::targetRow).filter(row -> row >= 0).forEach(target::set);
    return Selection.EMPTY.with(sides.source().id(), source).with(sides.target().id(), target);
  }
}
