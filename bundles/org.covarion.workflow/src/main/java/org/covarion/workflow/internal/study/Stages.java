package org.covarion.workflow.internal.study;

import java.util.Collection;
import java.util.function.Consumer;
import org.covarion.api.Progress;

/** Shows many short pieces of work as one task, so that its time can be foretold. */
final class Stages implements Progress {
  private final Progress host;
  private String task = "";
  private int count = 1;
  private int done;

  Stages(Progress host) {
    this.host = host;
  }

  /** Does a job for each item, as one task. */
  <T> void forEach(String name, Collection<T> items, Consumer<T> job) {
    task = name;
    count = items.size();
    done = 0;
    try {
      for (T item : items) {
        job.accept(item);
        done++;
      }
    } finally {
      host.report(task, 1);
    }
  }

  @Override
  public void report(String piece, double fraction) {
    host.report(task, (double) done / count);
  }

  @Override
  public boolean isCancelled() {
    return host.isCancelled();
  }
}
