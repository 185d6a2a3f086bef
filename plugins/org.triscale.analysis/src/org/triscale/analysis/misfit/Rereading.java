package org.triscale.analysis.misfit;

import java.util.List;
import java.util.function.Supplier;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Phrase;

/**
 * Another way to read one side.
 *
 * @param places where its points would then lie
 * @param advice says what was wrong and how to read it so; worded only if the trial succeeds
 */
record Rereading(List<Vector3> places, Supplier<Phrase> advice) {}
