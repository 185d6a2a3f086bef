package org.triscale.analysis;

import java.util.Optional;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.Phrase;

/**
 * The test of one region's points on their own.
 *
 * @param result empty where the points have no answer
 * @param verdict a few words for a label: the model selected, or why there is none
 */
public record RegionResult(
    Region region, int controlCount, Optional<TestResult> result, Phrase verdict) {}
