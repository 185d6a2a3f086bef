package org.triscale.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.triscale.engine.internal.solver.Statistic;

/**
 * The tests of the simpler models against the three-scale model, and the verdict drawn from them.
 *
 * @param tests by model, simplest first
 * @param selected of the models not rejected, the one with the fewest parameters; among two-scale
 *     models, the one with the smallest F; {@link Model#THREE} when all are rejected
 */
public record Decision(Map<Model, FTest> tests, Model selected) {

  /** Copies the tests. */
  public Decision {
    Map<Model, FTest> copy = new EnumMap<>(Model.class);
    copy.putAll(tests);
    tests = Collections.unmodifiableMap(copy);
  }

  static Decision of(Map<Model, Statistic> statistics) {
    Map<Model, FTest> tests = new EnumMap<>(Model.class);
    statistics.forEach((model, test) -> tests.put(model, FTest.of(test)));
    List<Model> candidates = new ArrayList<>(statistics.keySet());
    candidates.add(Model.THREE);
    return new Decision(
        tests, candidates.get(Statistic.simplest(List.copyOf(statistics.values()))));
  }
}
