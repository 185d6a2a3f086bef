package org.triscale.analysis;

import java.util.Optional;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.Phrase;

/**
 * The test of one region's points on their own.
 *
 * @param analysis what the test gives for these points alone, with the same options and roles. It
 *     can be applied and exported like any other. Empty where the points have no answer
 * @param verdict a few words for a label: the model selected, or why there is none
 */
public record RegionResult(
    Region region, int controlCount, Optional<Analysis> analysis, Phrase verdict) {
  /** The fits and tests of {@link #analysis}. */
  public Optional<TestResult> result() {
    return analysis.map(Analysis::result);
  }
}
