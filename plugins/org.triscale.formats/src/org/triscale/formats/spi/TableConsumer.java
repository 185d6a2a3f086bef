package org.triscale.formats.spi;

import org.triscale.layers.support.Progress;

/** Takes the tables of a file one after another. */
@FunctionalInterface
public interface TableConsumer {
  /** Takes the next table, and returns whether more are wanted. */
  boolean accept(Table table);

  /**
   * Throws a {@code CancellationException} once the work is cancelled. A reader asks between rows.
   */
  default void checkCancelled() {}

  /** This consumer, for work that {@code progress} may cancel. */
  default TableConsumer cancelledBy(Progress progress) {
    TableConsumer consumer = this;
    return new TableConsumer() {
      @Override
      public boolean accept(Table table) {
        return consumer.accept(table);
      }

      @Override
      public void checkCancelled() {
        progress.checkCancelled();
      }
    };
  }
}
