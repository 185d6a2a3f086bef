package org.triscale.analysis.plane;

import java.util.ArrayList;
import java.util.List;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/**
 * Which of a local frame's columns x and y is north. Surveyors in China and in much of Europe take
 * x as north, and others as east. Against a side whose axes are known, the wrong reading is a
 * mirror image, so three points off a line decide.
 */
public final class LetteredAxes {
  private LetteredAxes() {}

  /** Returns the pairs under each reading that is worth trying, the likeliest first. */
  public static List<PairedPoints> readings(PairedPoints paired) {
    PairedPoints likeliest = paired;
    List<Side> open = new ArrayList<>();
    for (Side side : Side.values()) {
      if (isOpen(paired.side(side))) {
        open.add(side);
        likeliest = suggestsNorthFirst(paired.side(side)) ? exchanged(likeliest, side) : likeliest;
      }
    }
    if (open.size() == 1) {
      return List.of(likeliest, exchanged(likeliest, open.get(0)));
    }
    // Between two such frames a mirror image does not show which is meant the other way round.
    return likeliest.equals(paired) ? List.of(paired) : List.of(likeliest, paired);
  }

  /** Whether a side is a local frame whose file leaves open which column is north. */
  public static boolean isOpen(PairedSide side) {
    return side.crs().kind() == Crs.Kind.CARTESIAN && side.coordinates().readings().size() == 2;
  }

  /** Returns the pairs with one open side read the other way round. */
  public static PairedPoints exchanged(PairedPoints paired, Side side) {
    return paired.withReading(side, paired.side(side).coordinates().readings().get(1));
  }

  /** A Chinese header, or an x of seven digits beside a y of six or, with its zone, eight. */
  private static boolean suggestsNorthFirst(PairedSide side) {
    double x = side.x()[0];
    double y = side.y()[0];
    if (Math.min(x, y) > 1e5 && hasSevenDigits(x) != hasSevenDigits(y)) {
      return hasSevenDigits(x);
    }
    return String.join("", side.layer().header()).codePoints().anyMatch(Character::isIdeographic);
  }

  private static boolean hasSevenDigits(double value) {
    return value >= 1e6 && value < 1e7;
  }
}
