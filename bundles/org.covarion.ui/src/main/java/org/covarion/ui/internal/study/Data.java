package org.covarion.ui.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.TableOptions;
import org.covarion.workflow.Samples;

/**
 * Samples that have been read.
 *
 * @param name what messages call them
 * @param variables the names of their values
 * @param samples the samples, in time order
 */
public record Data(String name, List<String> variables, List<Subgroup> samples) {
  /** Reads at most so many samples of a table. */
  static Data read(Path file, TableOptions options, int most, Task<?> task) throws IOException {
    try (Samples table = Samples.of(file, options)) {
      List<Subgroup> samples = new ArrayList<>();
      table.tap(samples::add);
      while (samples.size() < most && table.next().isPresent()) {
        if (task.isCancelled()) {
          throw new CancellationException();
        }
      }
      table.advise(task.advice());
      return new Data(table.name(), table.variables(), samples);
    }
  }
}
