package org.triscale.engine.distortion;

/**
 * An F test under estimated errors.
 *
 * @param q the number of constraints
 * @param df the degrees of freedom of the denominator. They are no whole number, and are fewer the
 *     less surely the errors are known
 * @param p the probability of a larger F if the hypothesis holds
 */
public record AdjustedTest(int q, double df, double f, double p, boolean rejected) {}
