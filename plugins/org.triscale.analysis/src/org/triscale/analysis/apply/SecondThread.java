package org.triscale.analysis.apply;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs tasks in order on another thread, one at a time, so that a part of a file is written while
 * the next is read. A task's failure is thrown by the call that follows it.
 */
final class SecondThread implements AutoCloseable {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "TriScale writer"));
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

  /** Waits for the task before, and starts this one. */
  void start(Runnable task) {
    await();
    pending = CompletableFuture.runAsync(task, thread);
  }

  /** Waits for the last task. */
  void await() {
    try {
      pending.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** Waits for the last task to end in whichever way, so that its file can be closed. */
  @Override
  public void close() {
    pending.exceptionally(failure -> null).join();
    thread.shutdown();
  }
}
