package org.triscale.formats.points;

import java.util.ArrayList;
import java.util.List;
import org.triscale.layers.LayerFactory;
import org.triscale.layers.Reading;
import org.triscale.layers.SetColumns;
import org.triscale.layers.crs.Area;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/** Weighs the readings of a coordinate set by where they put its points. */
final class AreaEvidence {
  /** Enough points for a majority to mean something. */
  private static final int POINTS = 100;

  /** Degrees beyond the area of use: a survey may cross a border, and a grid a zone or two. */
  private static final double[] MARGINS = {1, 6};

  /** How well a reading fits: 0 and 1 for the two margins, then these. */
  private static final int OUTSIDE = 2;

  private static final int OTHER_ZONE = 3;
  private static final int NOWHERE = 4;

  private AreaEvidence() {}

  /** Up to a hundred rows, evenly spread. */
  static int[] spread(int size) {
    int[] rows = new int[Math.min(size, POINTS)];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (int) ((long) i * size / rows.length);
    }
    return rows;
  }

  /**
   * The readings, the likely ones first. Impossible ones are dropped, unless all are.
   *
   * @param conventional whether the format prescribes the first reading's order of columns
   */
  static List<Reading> rank(
      SetColumns columns, List<Reading> readings, Phrase label, boolean conventional) {
    int[] rows = spread(columns.names().size());
    int[] misfits = new int[readings.size()];
    double[][][] places = new double[readings.size()][][];
    int best = 0;
    for (int i = 0; i < misfits.length; i++) {
      Reading reading = readings.get(i);
      places[i] = LayerFactory.sample(columns, reading, rows);
      misfits[i] = misfit(reading, places[i]);
      best = misfits[i] < misfits[best] ? i : best;
    }
    // A grid with another zone's prefix is a better explanation than one far from home.
    for (int i = 0; i < misfits.length && misfits[best] >= OUTSIDE; i++) {
      best =
          misfits[i] == OTHER_ZONE && hasPlausibleNorthing(readings.get(i), columns, rows)
              ? i
              : best;
    }
    if (misfits[best] > OUTSIDE) {
      return List.of(readings.get(best));
    }
    List<Reading> likely = new ArrayList<>();
    List<Reading> unlikely = new ArrayList<>();
    for (int i = 0; i < misfits.length; i++) {
      Reading reading = readings.get(i);
      boolean fits =
          reading.likely()
              && misfits[i] == misfits[best]
              && !(conventional && reading.swapped() != readings.get(best).swapped());
      if (misfits[i] <= OUTSIDE) {
        (fits ? likely : unlikely)
            .add(
                reading.judged(
                    fits, misfits[i] == OUTSIDE ? outside(reading, places[i], label) : List.of()));
      }
    }
    likely.addAll(unlikely);
    return likely;
  }

  /** Converts the points to longitude and latitude, and says how far from home most are. */
  private static int misfit(Reading reading, double[][] points) {
    int[] counts = new int[NOWHERE + 1];
    int given = 0;
    boolean[] present = new boolean[points[0].length];
    for (int i = 0; i < present.length; i++) {
      present[i] = !Double.isNaN(points[0][i]);
    }
    reading.crs().toGeodetic(points[0], points[1], points[2]);
    Area area = reading.crs().expectedArea();
    for (int i = 0; i < present.length; i++) {
      int misfit = 0;
      while (misfit < OUTSIDE && !area.contains(points[0][i], points[1][i], MARGINS[misfit])) {
        misfit++;
      }
      counts[Double.isNaN(points[0][i]) ? NOWHERE : misfit] += present[i] ? 1 : 0;
      given += present[i] ? 1 : 0;
    }
    int misfit = 0;
    for (int within = counts[0]; 2 * within < given; within += counts[misfit]) {
      misfit++;
    }
    return reading.obstacle() == null ? misfit : OTHER_ZONE;
  }

  private static boolean hasPlausibleNorthing(Reading reading, SetColumns columns, int[] rows) {
    double[][] points = LayerFactory.sample(columns, reading, rows);
    double[] place = reading.crs().toGeodetic(reading.crs().falseEasting(), points[1][0], 0);
    return reading.crs().expectedArea().contains(place[0], place[1], MARGINS[0]);
  }

  private static List<Notice> outside(Reading reading, double[][] places, Phrase label) {
    Phrase text =
        Phrases.of(AreaEvidence.class)
            .get(
                "area.outside",
                label,
                Numbers.fixed(places[0][0], 2),
                Numbers.fixed(places[1][0], 2),
                reading.crs().label());
    return List.of(new Notice("outside-area", text));
  }
}
