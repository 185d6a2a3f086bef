package org.triscale.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * A command's long work. After a second it shows its progress on standard error, if that is a
 * terminal. When the user interrupts the program, the work is cancelled and given time to undo what
 * it has begun to write.
 */
final class Work implements Progress, AutoCloseable {
  private static final Phrases WORDS = Phrases.of(Work.class);
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 200;
  private static final long UNDO_MILLIS = 10_000;

  private final Console console;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread onInterrupt = new Thread(this::cancelAndWait, "TriScale interrupt");
  private volatile boolean cancelled;
  private volatile double done;
  private int shown;

  /** Starts the work; {@code visible} says whether to show its progress. */
  Work(Console console, boolean visible) {
    this.console = console;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    if (visible) {
      Thread painter = new Thread(this::paintUntilEnded, "TriScale progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  static Work start(Console console) {
    return new Work(console, StandardStreams.messagesGoToATerminal());
  }

  @Override
  public void report(double fraction) {
    done = fraction;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  private void paintUntilEnded() {
    long start = System.nanoTime();
    for (long pause = QUIET_MILLIS; !endsWithin(pause); pause = REDRAW_MILLIS) {
      paint(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
    }
  }

  private synchronized void paint(long seconds) {
    if (ended.getCount() > 0) {
      String line = WORDS.get("progress", (int) (100 * done), seconds).in(console.locale());
      // A Chinese character takes two columns.
      shown = Math.max(shown, 2 * line.length());
      console.err().print('\r' + line);
      console.err().flush();
    }
  }

  /** Prints between two showings of the progress, on a clean line. */
  synchronized void print(Runnable printing) {
    if (shown > 0) {
      console.err().print('\r' + " ".repeat(shown) + '\r');
      console.err().flush();
      shown = 0;
    }
    printing.run();
  }

  private void cancelAndWait() {
    cancelled = true;
    endsWithin(UNDO_MILLIS);
  }

  private boolean endsWithin(long millis) {
    try {
      return ended.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() {
    print(ended::countDown);
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException interrupted) {
      // Java is ending already, and has run the hook.
    }
  }
}
