package org.triscale.workbench.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;
import org.triscale.workbench.api.Background;
import org.triscale.workbench.api.Registration;
import org.triscale.workbench.internal.model.Listeners;

/** Runs work on other threads, and hands the outcome to the UI thread. */
public final class BackgroundTasks implements Background {
  private static final Phrases WORDS = Phrases.of(BackgroundTasks.class);

  private final Executor workers = Executors.newCachedThreadPool(BackgroundTasks::daemon);
  private final Executor ui;
  private final Consumer<InputException> refusals;
  private final List<Task> running = new ArrayList<>();
  private final Listeners<Runnable> starts = new Listeners<>();
  private final Listeners<Consumer<String>> announcements = new Listeners<>();

  /** One piece of work, as the status bar sees it. */
  public final class Task implements Progress, Registration {
    private final String title;
    private final Consumer<InputException> failed;
    private final long started = System.nanoTime();
    private volatile double fraction;
    private volatile boolean cancelled;

    private Task(String title, Consumer<InputException> failed) {
      this.title = title;
      this.failed = failed;
    }

    public String title() {
      return title;
    }

    public double fraction() {
      return fraction;
    }

    public long milliseconds() {
      return (System.nanoTime() - started) / 1_000_000;
    }

    @Override
    public void report(double done) {
      fraction = done;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void cancel() {
      cancelled = true;
      running.remove(this);
    }

    /** Cancels for the user, and so tells the one who waits for the work. */
    public void stop() {
      finish(() -> failed.accept(new Stopped()));
      cancel();
    }

    private void finish(Runnable outcome) {
      if (running.remove(this)) {
        outcome.run();
      }
    }
  }

  /** The refusal that stands for the user's cancelling. */
  private static final class Stopped extends InputException {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super(WORDS.get("cancelled"));
    }
  }

  /**
   * @param ui runs things later on the UI thread
   * @param refusals shows the refusals that callers do not show themselves
   */
  public BackgroundTasks(Executor ui, Consumer<InputException> refusals) {
    this.ui = ui;
    this.refusals = refusals;
  }

  /** Whether a refusal only says that the user cancelled. */
  public static boolean isCancellation(InputException refusal) {
    return refusal instanceof Stopped;
  }

  @Override
  public <T> Registration run(String title, Function<Progress, T> work, Consumer<T> done) {
    return run(
        title,
        work,
        done,
        refusal -> {
          if (isCancellation(refusal)) {
            announce(WORDS.text("cancelled"));
          } else {
            refusals.accept(refusal);
          }
        });
  }

  @Override
  public <T> Registration run(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<InputException> failed) {
    Task task = new Task(title, failed);
    running.add(task);
    workers.execute(
        () -> {
          Runnable outcome = attempt(task, work, done);
          ui.execute(() -> task.finish(outcome));
        });
    starts.each(Runnable::run);
    return task;
  }

  private <T> Runnable attempt(Task task, Function<Progress, T> work, Consumer<T> done) {
    try {
      T result = work.apply(task);
      return () -> done.accept(result);
    } catch (CancellationException e) {
      return () -> task.failed.accept(new Stopped());
    } catch (InputException e) {
      return () -> task.failed.accept(e);
    } catch (OutOfMemoryError e) {
      return () -> task.failed.accept(new InputException(WORDS.get("outOfMemory")));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      // Whoever waits must hear of a fault too, or would wait for ever.
      ILog.of(BackgroundTasks.class).error(task.title, e);
      return () -> task.failed.accept(new InputException(WORDS.get("fault", e)));
    }
  }

  @Override
  public void announce(String message) {
    announcements.each(listener -> listener.accept(message));
  }

  public boolean isIdle() {
    return running.isEmpty();
  }

  public Optional<Task> oldest() {
    return running.stream().findFirst();
  }

  public Registration onStart(Runnable listener) {
    return starts.add(listener);
  }

  public Registration onAnnouncement(Consumer<String> listener) {
    return announcements.add(listener);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "TriScale background work");
    thread.setDaemon(true);
    return thread;
  }
}
