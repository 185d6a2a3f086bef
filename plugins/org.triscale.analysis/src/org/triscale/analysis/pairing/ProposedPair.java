package org.triscale.analysis.pairing;

/**
 * Two points, by their names, that their positions suggest are the same.
 *
 * @param distance in metres between them, once the datum shift is taken out
 */
public record ProposedPair(String source, String target, double distance, Certainty certainty) {
  /** How far the positions settle the pair. */
  public enum Certainty {
    /** The points coincide with each other and with no third. */
    SURE,
    /** A third point is as close. */
    CROWDED,
    /** They lie much further apart than the sure pairs do. */
    DISTANT
  }
}
