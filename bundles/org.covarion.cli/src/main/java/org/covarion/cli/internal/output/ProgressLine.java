package org.covarion.cli.internal.output;

import org.covarion.api.Progress;
import org.covarion.cli.Terminal;

/**
 * Shows long work on standard error, with the time that is left. Short work shows nothing. It
 * cancels the work once nobody reads the output, as at the far end of a closed pipe.
 */
public final class ProgressLine implements Progress {
  private static final double QUIET_SECONDS = 2;
  private static final double REDRAW_SECONDS = 0.25;
  private static final double LOG_SECONDS = 10;

  private final Terminal terminal;
  private boolean running;
  private long start;
  private double due;
  private int drawn;

  /** Shows progress on a terminal. */
  public ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void report(String task, double fraction) {
    if (fraction >= 1) {
      running = false;
      redraw("");
      return;
    }
    if (!running) {
      running = true;
      start = System.nanoTime();
      due = QUIET_SECONDS;
    }
    double elapsed = (System.nanoTime() - start) / 1e9;
    if (elapsed < due) {
      return;
    }
    due = elapsed + (terminal.interactive() ? REDRAW_SECONDS : LOG_SECONDS);
    String left =
        fraction > 0 ? ", about " + duration(elapsed * (1 - fraction) / fraction) + " left" : "";
    String line = task + ": " + (int) (100 * fraction) + "%" + left;
    if (terminal.interactive()) {
      redraw(line);
    } else {
      terminal.err().println(line);
      terminal.err().flush();
    }
  }

  @Override
  public boolean isCancelled() {
    return terminal.out().checkError();
  }

  private void redraw(String line) {
    if (drawn > 0 || !line.isEmpty()) {
      terminal.err().append("\r" + " ".repeat(drawn) + "\r" + line).flush();
      drawn = line.length();
    }
  }

  private static String duration(double seconds) {
    if (seconds < 90) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 5400 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }
}
