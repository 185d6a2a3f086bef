package org.triscale.engine.distortion;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What a confirmation is asked.
 *
 * @param design of the most general model
 * @param family the models, simplest first; the last is the most general one and has no rows
 * @param alpha the significance level
 * @param checkpoint is called every few milliseconds, from any thread, and may throw to cancel the
 *     work
 */
public record Problem<M>(
    Stations stations,
    Design design,
    List<Hypothesis<M>> family,
    double alpha,
    Runnable checkpoint) {
  /**
   * One model of a family, as the constraint H·β = 0 on the parameters of a {@link Design}.
   *
   * @param model what the caller calls it
   * @param rows H, with independent rows; none for the most general model
   * @param selectable whether it can be the verdict, or is only tested
   */
  @SuppressWarnings("ArrayRecordComponent") // Hypotheses are never compared.
  public record Hypothesis<M>(M model, double[][] rows, boolean selectable) {}

  /** Copies the list. */
  public Problem {
    family = List.copyOf(family);
  }

  /**
   * Does independent pieces of work, with the checkpoint before each. Only a large network is worth
   * sharing among the processors.
   */
  void each(int count, IntConsumer piece) {
    if (stations.size() > Round.SURFACE_SITES) {
      IntStream.range(0, count).parallel().forEach(index -> checked(piece, index));
    } else {
      for (int index = 0; index < count; index++) {
        checked(piece, index);
      }
    }
  }

  private void checked(IntConsumer piece, int index) {
    checkpoint.run();
    piece.accept(index);
  }
}
