import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;

/**
 * {@code MakePoints N FOLDER [distorted]} writes N made-up common points for the benchmarks:
 * geocentric in one file, and the same points as a grid list and a GNSS list.
 */
public final class MakePoints {
  private static final double[] SHIFT = {16, -154, -82};
  private static final double[] SCALE = {1.7e-6, 1.1e-6, 1.1e-6};

  private MakePoints() {}

  public static void main(String[] args) throws IOException {
    Crs beijing = Crs.epsg(2435);
    Crs cgcs = Crs.epsg(4490);
    Random random = new Random(7);
    try (PrintWriter both = open(args, "points", "id,x1,y1,z1,x2,y2,z2");
        PrintWriter grid = open(args, "grid", "id,easting,northing,height");
        PrintWriter gnss = open(args, "gnss", "id,longitude,latitude,height")) {
      for (int i = 0; i < Integer.parseInt(args[0]); i++) {
        double[] map =
            beijing.fromGeodetic(
                random.nextDouble(112.5, 115.5),
                random.nextDouble(24, 42),
                random.nextDouble(2000));
        double[] old = beijing.toGeocentric(map[0], map[1], map[2]);
        double[] now = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          now[axis] = old[axis] * (1 + SCALE[axis]) + SHIFT[axis] + random.nextGaussian(0, 0.05);
          if (args.length > 2) {
            now[axis] += 0.3 * Math.cos(old[axis] / 3e5 + old[(axis + 1) % 3] / 2e5);
          }
        }
        both.print("P" + i + cells(old, 4) + cells(now, 4) + "\n");
        grid.print("P" + i + cells(map, 4) + "\n");
        gnss.print("P" + i + cells(cgcs.fromGeocentric(now[0], now[1], now[2]), 9) + "\n");
      }
    }
  }

  private static PrintWriter open(String[] args, String kind, String header) throws IOException {
    Path file = Path.of(args[1], kind + "-" + args[0] + ".csv");
    return new PrintWriter(Files.newBufferedWriter(file)).append(header + "\n");
  }

  private static String cells(double[] point, int decimals) {
    return ","
        + String.join(
            ",",
            Numbers.fixed(point[0], decimals),
            Numbers.fixed(point[1], decimals),
            Numbers.fixed(point[2], 4));
  }
}
