package org.covarion.service;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** What a command needs to run until the process is told to end. */
public final class Foreground {
  private Foreground() {}

  /** Sends the libraries' warnings to a log, and drops their chatter, unless the user has said. */
  public static void redirectLibraries(Consumer<String> log) {
    if (System.getProperty("java.util.logging.config.file") != null) {
      return;
    }
    Logger root = Logger.getLogger("");
    Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
    root.setLevel(Level.WARNING);
    root.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            Throwable cause = entry.getThrown();
            log.accept(entry.getMessage() + (cause == null ? "" : " (" + cause + ")"));
          }

          @Override
          public void flush() {
            // The log keeps nothing back.
          }

          @Override
          public void close() {
            // The log is the host's.
          }
        });
  }

  /** Waits until something has ended by itself. If the process is told to end first, stops it. */
  public static void await(CountDownLatch ended, Runnable stop) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(stop, "covarion-stop"));
    ended.await();
  }
}
