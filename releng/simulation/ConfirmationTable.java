import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Confirmation;
import org.triscale.engine.distortion.Confirmations;
import org.triscale.engine.distortion.Design;
import org.triscale.engine.distortion.Problem;
import org.triscale.engine.distortion.Problem.Hypothesis;
import org.triscale.engine.distortion.Unsolvable;

/**
 * {@code ConfirmationTable [DRAWS [SIZE...]]} prints the confirmation's rates on made-up networks
 * with one true scale. The draws are seeded; networks above 100 points get a fifth as many.
 *
 * <p>A cell holds three percentages: how often the paper's test asks for more scales, how often the
 * confirmation does, and the confirmation's power. The power is against a difference of the X scale
 * that a test knowing the true covariance finds four times in five.
 */
public final class ConfirmationTable {
  private static final double ALPHA = 0.1;
  private static final double NOISE = 0.02;
  private static final double SIGNAL = 0.1;
  private static final double RADIUS = 6_371_000;

  /** The non-centrality at which χ²(2) at the 10% level has a power of 80%. */
  private static final double NONCENTRALITY = 7.711;

  private static final DoubleUnaryOperator NONE = t -> 0;
  private static final DoubleUnaryOperator MATERN =
      t -> (1 + Math.sqrt(3) * t) * Math.exp(-Math.sqrt(3) * t);

  /**
   * The range is a share of the network's extent, and the heights' noise a multiple of the rest.
   */
  private record Errors(
      String name, DoubleUnaryOperator shape, double range, double heights, boolean clustered) {}

  private static final List<Errors> ROWS =
      List.of(
          new Errors("equal and independent", NONE, 1, 1, false),
          new Errors("heights ten times noisier", NONE, 1, 10, false),
          new Errors("Matérn, range 0.1", MATERN, 0.1, 1, false),
          new Errors("Matérn, range 0.3", MATERN, 0.3, 1, false),
          new Errors("Matérn, range 1", MATERN, 1, 1, false),
          new Errors("exponential, range 0.3", t -> Math.exp(-t), 0.3, 1, false),
          new Errors("Gaussian, range 0.3", t -> Math.exp(-t * t), 0.3, 1, false),
          new Errors(
              "spherical, range 0.5", t -> t < 1 ? 1 - 1.5 * t + t * t * t / 2 : 0, 0.5, 1, false),
          new Errors("Matérn, range 0.3, in five clusters", MATERN, 0.3, 1, true));

  private ConfirmationTable() {}

  public static void main(String[] args) {
    int draws = args.length > 0 ? Integer.parseInt(args[0]) : 800;
    List<String> sizes =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("10", "20", "40", "200");
    System.out.println(
        "| errors | " + String.join(" points | ", sizes) + " points | outliers | surface helps |");
    System.out.println("|---".repeat(sizes.size() + 3) + "|");
    for (int row = 0; row < ROWS.size(); row++) {
      StringBuilder line = new StringBuilder("| " + ROWS.get(row).name);
      double outliers = 0;
      double helps = 0;
      for (String size : sizes) {
        int n = Integer.parseInt(size);
        double[] rates = rates(ROWS.get(row), n, n > 100 ? draws / 5 : draws, 1000L * n + row);
        line.append(
            String.format(Locale.ROOT, " | %.0f, %.0f, %.0f", rates[0], rates[1], rates[2]));
        outliers += rates[3] / sizes.size();
        helps += rates[4] / sizes.size();
      }
      System.out.println(line + String.format(Locale.ROOT, " | %.1f | %.0f |", outliers, helps));
    }
  }

  private static double[] rates(Errors errors, int n, int draws, long seed) {
    Random random = new Random(seed);
    double[] rates = new double[5];
    for (int draw = 0; draw < draws; draw++) {
      double extent = 50e3 * Math.pow(60, random.nextDouble());
      List<Vector3> source = places(random, n, extent, errors.clustered);
      DMatrixRMaj level = factor(source, errors, extent, NOISE);
      DMatrixRMaj up =
          errors.heights == 1 ? level : factor(source, errors, extent, NOISE * errors.heights);
      DMatrixRMaj[] factors = {level, level, up};
      ScaleTest.Result result =
          ScaleTest.atLevel(ALPHA).run(CommonPoints.of(source, targets(random, source, factors)));
      Problem<ModelKind> problem = Confirmations.problem(result, null, null, () -> {});
      rates[0] += result.test(Model.SINGLE).rejected() ? 100.0 / draws : 0;
      try {
        Confirmation<ModelKind> confirmation =
            new Confirmation<>(
                withFalseHypothesis(problem, detectable(problem, source, factors)),
                Confirmations.suspects(result, null));
        rates[1] += confirmation.selected() != Model.SINGLE ? 100.0 / draws : 0;
        rates[2] += confirmation.tests().get(Model.ZERO).rejected() ? 100.0 / draws : 0;
        rates[3] += confirmation.outliers().isEmpty() ? 0 : 100.0 / draws;
        rates[4] += confirmation.helps() ? 100.0 / draws : 0;
      } catch (Unsolvable none) {
        System.err.println("A network of " + n + " points has no confirmation: " + none.reason());
      }
    }
    return rates;
  }

  /**
   * Puts in the place of {@code zero} the hypothesis that the X scale differs by this much. Adding
   * a scale to the points would not change their estimated errors, so one run gives both rates.
   */
  private static Problem<ModelKind> withFalseHypothesis(
      Problem<ModelKind> problem, double difference) {
    List<Design.Parameter> factors = new ArrayList<>();
    for (Design.Parameter p : problem.design().parameters()) {
      factors.add(new Design.Parameter(1 + p.value(), p.shift(), p.deformation()));
    }
    double[][] rows = new double[2][9];
    rows[0][0] = 1;
    rows[0][1] = -(1 + difference);
    rows[1][1] = 1;
    rows[1][2] = -1;
    List<Hypothesis<ModelKind>> family = new ArrayList<>(problem.family());
    family.set(0, new Hypothesis<>(Model.ZERO, rows, false));
    Design design = new Design(problem.design().fitted(), problem.design().origin(), factors);
    return new Problem<>(problem.stations(), design, family, ALPHA, problem.checkpoint());
  }

  /** The difference of the X scale that generalized least squares finds with a power of 80%. */
  private static double detectable(
      Problem<ModelKind> problem, List<Vector3> source, DMatrixRMaj[] factors) {
    Design design = problem.design();
    int n = source.size();
    DMatrixRMaj white = new DMatrixRMaj(9, 3 * n);
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < 9; k++) {
        Design.Parameter p = design.parameters().get(k);
        double[] column = new double[n];
        for (int i = 0; i < n; i++) {
          Vector3 offset = source.get(i).minus(design.origin()).times(1e-6);
          Vector3 direction = Frame.GEOCENTRIC.eastNorthUp(source.get(i)).row(axis);
          column[i] = p.shift().plus(p.deformation().times(offset)).dot(direction);
        }
        TriangularSolver_DDRM.solveL(factors[axis].data, column, n);
        System.arraycopy(column, 0, white.data, (3 * k + axis) * n, n);
      }
    }
    DMatrixRMaj covariance = CommonOps_DDRM.multTransB(white, white, null);
    CommonOps_DDRM.invert(covariance);
    DMatrixRMaj h = new DMatrixRMaj(problem.family().get(Model.SINGLE.ordinal()).rows());
    DMatrixRMaj weight =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(h, covariance, null), h, null);
    CommonOps_DDRM.invert(weight);
    return 1e-6 * Math.sqrt(NONCENTRALITY / weight.get(0, 0));
  }

  /** A square of this side somewhere in the middle latitudes, with heights of up to 900 m. */
  private static List<Vector3> places(Random random, int n, double extent, boolean clustered) {
    double longitude = random.nextDouble(2 * Math.PI);
    double latitude = random.nextDouble(0.35, 0.95);
    double[] clusters = random.doubles(10, -0.5, 0.5).toArray();
    List<Vector3> places = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double east = random.nextDouble(-0.5, 0.5);
      double north = random.nextDouble(-0.5, 0.5);
      if (clustered) {
        east = clusters[2 * (i % 5)] + east / 8;
        north = clusters[2 * (i % 5) + 1] + north / 8;
      }
      double lon = longitude + east * extent / RADIUS / Math.cos(latitude);
      double lat = latitude + north * extent / RADIUS;
      Vector3 up =
          new Vector3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
      places.add(up.times(RADIUS + random.nextDouble(900)));
    }
    return places;
  }

  /** The Cholesky factor of the true covariance along one axis. */
  private static DMatrixRMaj factor(
      List<Vector3> places, Errors errors, double extent, double noise) {
    DMatrixRMaj matrix = new DMatrixRMaj(places.size(), places.size());
    for (int i = 0; i < places.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double t = places.get(i).minus(places.get(j)).norm() / (errors.range * extent);
        double value =
            SIGNAL * SIGNAL * errors.shape.applyAsDouble(t) + (i == j ? noise * noise : 0);
        matrix.set(i, j, value);
        matrix.set(j, i, value);
      }
    }
    new CholeskyDecompositionInner_DDRM(true).decompose(matrix);
    return matrix;
  }

  private static List<Vector3> targets(Random random, List<Vector3> source, DMatrixRMaj[] factors) {
    double[][] errors = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      DMatrixRMaj white = new DMatrixRMaj(source.size(), 1);
      for (int i = 0; i < source.size(); i++) {
        white.set(i, random.nextGaussian());
      }
      errors[axis] = CommonOps_DDRM.mult(factors[axis], white, null).data;
    }
    List<Vector3> targets = new ArrayList<>();
    for (int i = 0; i < source.size(); i++) {
      Matrix3 back = Frame.GEOCENTRIC.eastNorthUp(source.get(i)).transpose();
      Vector3 error = back.times(new Vector3(errors[0][i], errors[1][i], errors[2][i]));
      targets.add(source.get(i).times(1 + 5e-6).plus(new Vector3(16, -154, -82)).plus(error));
    }
    return targets;
  }
}
