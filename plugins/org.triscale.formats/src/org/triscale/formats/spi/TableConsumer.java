package org.triscale.formats.spi;

/** Takes the tables of a file one after another. */
@FunctionalInterface
public interface TableConsumer {
  /** Takes the next table, and returns whether more are wanted. */
  boolean accept(Table table);
}
