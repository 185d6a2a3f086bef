package org.triscale.formats.points;

import java.util.ArrayList;
import java.util.List;
import org.triscale.formats.columns.Columns;
import org.triscale.formats.columns.HeaderUnit;
import org.triscale.formats.columns.Layout;
import org.triscale.formats.columns.SetLayout;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Unit;

/** Reconciles the units that a coordinate set's headers name with those of its CRS. */
final class SetUnits {
  /** The feet of all countries lie this close together, relatively. */
  private static final double FEET = 1e-3;

  private final Layout layout;
  private final SetLayout set;
  private final Columns columns;

  SetUnits(Layout layout, SetLayout set, Columns columns) {
    this.layout = layout;
    this.set = set;
    this.columns = columns;
  }

  /** The unit in an axis' header; one that is named once counts for its neighbours too. */
  HeaderUnit named(int axis) {
    int column = set.axes().get(axis);
    HeaderUnit unit = column < 0 ? HeaderUnit.NONE : layout.heading(column).unit();
    if (column >= 0 && layout.role(column).kind() == Kind.HEIGHT_METRES) {
      return HeaderUnit.METRE;
    } else if (column >= 0 && layout.role(column).kind() == Kind.HEIGHT_FEET) {
      return HeaderUnit.FOOT;
    } else if (unit != HeaderUnit.NONE) {
      return unit;
    }
    HeaderUnit other = layout.heading(set.axes().get(axis == 0 ? 1 : 0)).unit();
    return axis == 2 && (other.isAngle() || other == HeaderUnit.KILOMETRE && !set.tall())
        ? unit
        : other;
  }

  private static boolean isFoot(Unit unit) {
    return Math.abs(unit.factor() / Unit.FOOT.factor() - 1) < FEET;
  }

  /** Whether the header says "ft" and the CRS does not say which: they differ by 2 ppm. */
  boolean hasUnknownFoot(Crs crs) {
    return named(0) == HeaderUnit.FOOT && crs.kind() != Crs.Kind.GEOGRAPHIC && !isFoot(crs.unit());
  }

  /** The CRS with heights in the unit that the header names. */
  Crs withHeights(Crs crs) {
    if (crs.kind() == Crs.Kind.GEOCENTRIC || crs.kind() == Crs.Kind.CARTESIAN) {
      return crs;
    }
    return switch (named(2)) {
      case METRE -> crs.withHeightUnit(Unit.METRE);
      case FOOT ->
          isFoot(crs.heightUnit())
              ? crs
              : crs.withHeightUnit(isFoot(crs.unit()) ? crs.unit() : Unit.FOOT);
      case INTERNATIONAL_FOOT -> crs.withHeightUnit(Unit.FOOT);
      case US_SURVEY_FOOT -> crs.withHeightUnit(Unit.US_SURVEY_FOOT);
      default -> crs;
    };
  }

  /** Whether nothing says if the heights of a grid in feet are in feet too. */
  boolean areHeightsOpen(Crs crs) {
    return crs.kind() == Crs.Kind.PROJECTED
        && crs.unit().factor() != 1
        && !crs.statesHeightUnit()
        && set.axes().get(2) >= 0
        && !named(2).isLength();
  }

  /** From each axis' numbers to the CRS's unit. */
  List<Double> scales(Crs crs) {
    List<Double> scales = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      HeaderUnit named = named(axis);
      Unit unit = axis == 2 ? crs.heightUnit() : crs.unit();
      double size;
      if (axis < 2 && crs.kind() == Crs.Kind.GEOGRAPHIC) {
        boolean degrees =
            columns.has(set.axes().get(axis), Columns.IN_DEGREES)
                || set.options().angles() == Angles.DEGREES;
        size =
            degrees
                ? 1
                : named.isAngle() && named != HeaderUnit.GRAD ? named.size() : unit.factor();
      } else {
        size =
            !named.isLength() || (named == HeaderUnit.FOOT && isFoot(unit))
                ? unit.factor()
                : named.size();
      }
      scales.add(size / unit.factor());
    }
    return scales;
  }

  /** The metres in a sigma whose header names no unit: the unit of the heights. */
  double sigmaMetres(Crs crs) {
    return isFoot(crs.heightUnit()) ? crs.heightUnit().factor() : 1;
  }
}
