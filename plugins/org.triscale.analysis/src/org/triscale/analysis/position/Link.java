package org.triscale.analysis.position;

/**
 * Two points, one of each side, that are or may be the same.
 *
 * @param distance in metres between them, once the datum shift is taken out
 */
public record Link(int source, int target, double distance) {
  Link reversed() {
    return new Link(target, source, distance);
  }
}
