import java.nio.file.Path;
import java.util.Random;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Numbers;

/**
 * Makes site-gnss.csv, site-grid.csv and site-rover.csv: {@code releng/java examples/MakeSite.java
 * examples}.
 *
 * <p>The points are made up. Twelve control points on a building site 4 km across are listed as
 * CGCS2000 latitude, longitude and height (EPSG:4490), and in the site's own grid, which is turned
 * by 23° and has x as north. Seven of them have a levelled height. The true scale is 42 ppm, and
 * the heights differ by an inclined plane. Six more points have only GNSS coordinates.
 */
public final class MakeSite {
  private static final double TURN = Math.toRadians(23);
  private static final double SCALE = 1 + 42e-6;
  private static final int CONTROL = 12;
  private static final int ROVER = 6;

  /** The standard deviation of each site coordinate, in metres. */
  private static final double NOISE = 0.004;

  private MakeSite() {}

  public static void main(String[] args) {
    Crs plane = Crs.fromDefinition("tm:ellipsoid=CGCS2000,central-meridian=114.35,false-easting=0");
    Random random = new Random(2000);
    String header = "name,latitude,longitude,height\n";
    StringBuilder gnss = new StringBuilder(header);
    StringBuilder rover = new StringBuilder(header);
    StringBuilder grid = new StringBuilder("name,x,y,h\n");
    for (int i = 0; i < CONTROL + ROVER; i++) {
      boolean control = i < CONTROL;
      double east =
          control
              ? 1000 * (i % 4 - 2 + 0.8 * random.nextDouble())
              : 1800 * (random.nextDouble() - 0.5);
      double north =
          control
              ? 1100 * (i / 4 - 1.4 + 0.8 * random.nextDouble())
              : 1200 * (random.nextDouble() - 0.5);
      double height = 20 + 25 * random.nextDouble();
      double[] place = plane.toGeodetic(east, 3_380_000 + north, height);
      String name = control ? "K" + (i + 1) : "R" + (i + 1 - CONTROL);
      (control ? gnss : rover)
          .append(
              row(
                  name,
                  Numbers.fixed(place[1], 9),
                  Numbers.fixed(place[0], 9),
                  Numbers.fixed(height, 3)));
      if (control) {
        double x = 5000 + SCALE * (north * Math.cos(TURN) - east * Math.sin(TURN));
        double y = 8000 + SCALE * (north * Math.sin(TURN) + east * Math.cos(TURN));
        double level = height + 14.2 + 25e-6 * east - 12e-6 * north;
        boolean levelled = i % 2 == 0 || i == CONTROL - 1;
        grid.append(
            row(name, noisy(x, random), noisy(y, random), levelled ? noisy(level, random) : ""));
      }
    }
    AtomicFile.writeText(Path.of(args[0], "site-gnss.csv"), gnss.toString());
    AtomicFile.writeText(Path.of(args[0], "site-grid.csv"), grid.toString());
    AtomicFile.writeText(Path.of(args[0], "site-rover.csv"), rover.toString());
  }

  private static String noisy(double metres, Random random) {
    return Numbers.fixed(metres + NOISE * random.nextGaussian(), 3);
  }

  private static String row(String... cells) {
    return String.join(",", cells) + "\n";
  }
}
