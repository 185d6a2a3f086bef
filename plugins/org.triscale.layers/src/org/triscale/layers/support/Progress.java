package org.triscale.layers.support;

import java.util.concurrent.CancellationException;

/** How long work tells of its progress and learns that it is no longer wanted. Thread safe. */
public interface Progress {
  /** Nobody is watching, and nobody cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void report(double fraction) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Says that {@code fraction} of the work, from 0 to 1, is done. */
  void report(double fraction);

  boolean isCancelled();

  /** Throws {@link CancellationException} once the work has been cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** The progress of a step that takes the work from one fraction to another. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(double fraction) {
        whole.report(from + fraction * (to - from));
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** Reports, and throws {@link CancellationException} once the work has been cancelled. */
  default void step(double fraction) {
    checkCancelled();
    report(fraction);
  }
}
