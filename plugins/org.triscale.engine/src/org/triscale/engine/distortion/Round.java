package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triscale.engine.distortion.Problem.Hypothesis;
import org.triscale.engine.internal.math.Sample;

/**
 * The errors, the tests and the surface for one choice of control points. The search for outliers
 * goes through a few such rounds, and the last is the confirmation.
 */
final class Round<M> {
  /** The surface rests on at most this many sites, which bounds its time and its stored size. */
  static final int SURFACE_SITES = 2500;

  /** A network too large to be solved whole is tested on the halves of this many cells. */
  static final int TEST_CELLS = 100;

  /** Where points are merged, this many are left out in turn; they give an RMS to about 2%. */
  private static final int VALIDATED = 1000;

  /** The gain in log-likelihood from which a signal counts as clear. */
  private static final double CLEAR_EVIDENCE = 4.5;

  final int[] control;
  final List<Grouping> groupings;
  final KenwardRoger adjustment;
  final Map<M, AdjustedTest> tests = new LinkedHashMap<>();
  final Hypothesis<M> selected;
  final Surface surface;
  final Validation validation;

  /** The control points that were left out in turn. */
  final List<Validation.Miss> misses;

  /** For each component, whether its signal is clearly more than chance. */
  final boolean[] clear = new boolean[2];

  private final Problem<M> problem;
  private final List<Sites> coarse;

  Round(Problem<M> problem, int[] control) {
    this.problem = problem;
    this.control = control;
    groupings = Grouping.of(problem.stations(), control, SURFACE_SITES);
    if (groupings.get(0).points.length < Confirmation.MINIMUM_POINTS) {
      throw new Unsolvable(Unsolvable.Reason.TOO_FEW_POINTS);
    }
    coarse = List.of(forTest(groupings.get(0)), forTest(groupings.get(1)));
    Equations equations = Equations.of(coarse, problem.design());
    ErrorEstimate estimate = new ErrorEstimate(equations, problem);
    adjustment =
        problem.stations().correlations().isPresent()
            ? withCorrelations()
            : new KenwardRoger(equations, estimate.errors(), problem.design().values());
    selected = decide();
    surface = surface(estimate);
    validation = new Validation(problem.stations(), groupings, surface);
    int[] tried = Sample.of(control, isMerged() ? VALIDATED : control.length);
    Validation.Miss[] found = new Validation.Miss[tried.length];
    Validation judge = validation;
    problem.each(tried.length, k -> found[k] = judge.leftOut(tried[k]));
    misses = List.of(found);
  }

  /** The design of the model that was selected. */
  Design design() {
    return problem.design().constrained(selected.rows());
  }

  /** The errors of single points. The means of cells do not show their noise, but the misses do. */
  Covariance errors(Component component) {
    Covariance covariance = surface.collocation(component).covariance;
    Grouping grouping = groupings.get(component.ordinal());
    if (!grouping.isMerged()) {
      return covariance;
    }
    double sum = 0;
    int count = 0;
    for (Validation.Miss miss : misses) {
      if (!Double.isNaN(miss.squared(component))) {
        sum += miss.squared(component) / grouping.variance(miss.point());
        count += component.axes;
      }
    }
    double noise = count == 0 ? covariance.noise() : Math.sqrt(sum / count);
    return new Covariance(covariance.shape(), noise, covariance.signal(), covariance.range());
  }

  /** How the same points are predicted by an ordinary fit of the selected model. */
  Accuracy withoutSurface() {
    List<Covariance> given = new ArrayList<>();
    for (Grouping grouping : groupings) {
      given.add(new Covariance(Shape.WHITE, Math.sqrt(grouping.unit), 0, 0));
    }
    Validation plain = new Validation(problem.stations(), groupings, surface(trend(given), given));
    List<Validation.Miss> plainMisses = new ArrayList<>();
    for (Validation.Miss miss : misses) {
      plainMisses.add(plain.leftOut(miss.point()));
    }
    return Validation.accuracy(plainMisses);
  }

  private boolean isMerged() {
    return groupings.get(0).isMerged() || groupings.get(1).isMerged();
  }

  private static Sites forTest(Grouping grouping) {
    return grouping.sites.size() <= Neighbourhoods.WHOLE
        ? grouping.sites
        : grouping.inHalves(TEST_CELLS);
  }

  /** The tests take the covariances between points. The surface, which is stored, does not. */
  private KenwardRoger withCorrelations() {
    List<Sites> sites = new ArrayList<>();
    for (Grouping grouping : Grouping.of(problem.stations(), control, Neighbourhoods.WHOLE)) {
      sites.add(grouping.correlated());
    }
    Equations equations = Equations.of(sites, problem.design());
    List<Covariance> errors = new ErrorEstimate(equations, problem).errors();
    return new KenwardRoger(equations, errors, problem.design().values());
  }

  /** Of the models that stand, the simplest; among equally simple ones, that of the greatest p. */
  private Hypothesis<M> decide() {
    List<Hypothesis<M>> family = problem.family();
    Hypothesis<M> best = family.get(family.size() - 1);
    double bestP = 0;
    for (Hypothesis<M> hypothesis : family.subList(0, family.size() - 1)) {
      AdjustedTest test = adjustment.test(hypothesis.rows(), problem.alpha());
      tests.put(hypothesis.model(), test);
      int simpler = test.q() - best.rows().length;
      boolean better = simpler > 0 || (simpler == 0 && test.p() > bestP);
      if (hypothesis.selectable() && !test.rejected() && better) {
        best = hypothesis;
        bestP = test.p();
      }
    }
    return best;
  }

  private Surface surface(ErrorEstimate estimate) {
    List<Covariance> errors = estimate.errors();
    Design trend = trend(errors);
    for (int b = 0; b < errors.size(); b++) {
      clear[b] = estimate.evidence(b) > CLEAR_EVIDENCE;
    }
    problem.each(errors.size(), b -> refine(b, errors, trend, estimate.diameter()));
    return surface(trend, errors);
  }

  /** Replaces one component's errors by a better estimate, if the network is a large one. */
  private void refine(int component, List<Covariance> errors, Design trend, double diameter) {
    Sites sites = groupings.get(component).sites;
    if (sites.size() > Neighbourhoods.WHOLE) {
      Optional<Covariance> local =
          LocalEstimate.improve(
              errors.get(component), sites, trend.fitted(), diameter, problem.checkpoint());
      if (local.isPresent()) {
        errors.set(component, local.get());
        clear[component] = local.get().hasSignal();
      }
    }
  }

  private Design trend(List<Covariance> errors) {
    Design design = design();
    return Equations.of(coarse, design).solve(design, errors);
  }

  private Surface surface(Design trend, List<Covariance> errors) {
    return new Surface(
        problem.stations().frame(),
        trend,
        new Surface.Part(errors.get(0), groupings.get(0).sites.list),
        new Surface.Part(errors.get(1), groupings.get(1).sites.list));
  }
}
