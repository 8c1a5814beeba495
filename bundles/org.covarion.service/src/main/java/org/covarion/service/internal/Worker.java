package org.covarion.service.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.covarion.service.Chore;

/** A thread that repeats a chore. After each failure it waits twice as long, up to a limit. */
public final class Worker {
  private static final long LONGEST_PAUSE_MILLISECONDS = 10_000;

  private final Thread thread;
  private final CountDownLatch stop = new CountDownLatch(1);

  /** Starts it. */
  public Worker(String name, Duration pause, Chore chore, Consumer<String> log) {
    Trouble trouble = new Trouble(name, log);
    thread = new Thread(() -> run(pause.toMillis(), chore, trouble), "covarion-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Gives every item its turn, and returns whether any has more to do. */
  public static <T> boolean each(Collection<T> items, Predicate<T> turn) {
    boolean more = false;
    for (T item : items) {
      more |= turn.test(item);
    }
    return more;
  }

  private void run(long pause, Chore chore, Trouble trouble) {
    long wait = 0;
    try {
      while (!stop.await(wait, TimeUnit.MILLISECONDS)) {
        try {
          wait = chore.run() ? 0 : pause;
          trouble.clear();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          wait = Math.min(LONGEST_PAUSE_MILLISECONDS, Math.max(pause, 2 * wait));
          if (stop.getCount() > 0) {
            trouble.report(e);
          }
        }
      }
    } catch (InterruptedException e) {
      // That is how it is stopped in the middle of a wait.
    }
  }

  /** Stops it, and waits a while for it to end. */
  public void close() {
    stop.countDown();
    thread.interrupt();
    try {
      thread.join(LONGEST_PAUSE_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
