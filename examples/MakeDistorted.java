import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.triscale.engine.Frame;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Numbers;

/**
 * Makes distorted.csv and distorted-marks.csv: {@code releng/java examples/MakeDistorted.java
 * examples}.
 *
 * <p>The 60 common points are made up. One scale of 3 ppm is true, but the old network is smoothly
 * distorted by about 0.4 m, as a triangulation is. The eight marks are further points of the old
 * network, to be transformed.
 */
public final class MakeDistorted {
  private static final Vector3 TRANSLATION = new Vector3(16, -154, -82);
  private static final double SCALE = 3e-6;

  /** The standard deviations along each axis, and the distortion's range, in metres. */
  private static final double NOISE = 0.02;

  private static final double SIGNAL = 0.4;
  private static final double RANGE = 250e3;

  private static final int WAVES = 60;
  private static final Random RANDOM = new Random(1954);
  private static final Vector3[][] WAVE_NUMBERS = new Vector3[3][WAVES];

  private MakeDistorted() {}

  public static void main(String[] args) {
    for (Vector3[] own : WAVE_NUMBERS) {
      for (int k = 0; k < WAVES; k++) {
        // Wave numbers with long tails make the distortion a little rough.
        own[k] = gaussian().times(Math.sqrt(3) / gaussian().norm() / RANGE);
      }
    }
    StringBuilder common = new StringBuilder("id,x1,y1,z1,x2,y2,z2\n");
    for (int i = 0; i < 60; i++) {
      Vector3 old = place((i % 10 + RANDOM.nextDouble()) / 10, (i / 10 + RANDOM.nextDouble()) / 6);
      Vector3 error = distortion(old).plus(gaussian().times(NOISE));
      Vector3 now =
          old.times(1 + SCALE)
              .plus(TRANSLATION)
              .plus(Frame.GEOCENTRIC.eastNorthUp(old).transpose().times(error));
      common.append(String.format(Locale.ROOT, "D%02d%s%s\n", i + 1, cells(old), cells(now)));
    }
    StringBuilder marks = new StringBuilder("id,x,y,z\n");
    for (int i = 1; i <= 8; i++) {
      Vector3 old = place(RANDOM.nextDouble(0.1, 0.9), RANDOM.nextDouble(0.1, 0.9));
      marks.append("M").append(i).append(cells(old)).append('\n');
    }
    AtomicFile.writeText(Path.of(args[0], "distorted.csv"), common.toString());
    AtomicFile.writeText(Path.of(args[0], "distorted-marks.csv"), marks.toString());
  }

  /** A place in the network, by its shares of the way east and north. */
  private static Vector3 place(double east, double north) {
    double[] xyz =
        Crs.WGS84.toGeocentric(110 + 4.5 * east, 30 + 2.7 * north, RANDOM.nextDouble(30, 700));
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  private static Vector3 distortion(Vector3 place) {
    double[] sums = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      for (Vector3 wave : WAVE_NUMBERS[axis]) {
        sums[axis] += StrictMath.cos(wave.dot(place));
      }
    }
    return new Vector3(sums[0], sums[1], sums[2]).times(SIGNAL * Math.sqrt(2.0 / WAVES));
  }

  private static Vector3 gaussian() {
    return new Vector3(RANDOM.nextGaussian(), RANDOM.nextGaussian(), RANDOM.nextGaussian());
  }

  private static String cells(Vector3 point) {
    return ","
        + String.join(
            ",",
            Numbers.fixed(point.x(), 4),
            Numbers.fixed(point.y(), 4),
            Numbers.fixed(point.z(), 4));
  }
}
