package org.covarion.ui.internal.study;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import java.util.List;
import org.covarion.io.internal.files.TablePreview;

/** A table as its page shows it: the first rows as text, and what the reader makes of them. */
public final class Source {
  private static final int PREVIEW_ROWS = 200;

  private final Stage<TablePreview> preview;
  private final Stage<Data> data;

  Source(Step step, Runnable changed) {
    preview = new Stage<>(text("job.preview"), step, changed);
    data = new Stage<>(text("job.read"), step, changed);
  }

  /**
   * Reads the table that is chosen, if any.
   *
   * @param expected the variables of a baseline, for new data. Only the top of those is read here.
   */
  void want(TableChoice choice, List<String> expected, boolean now) {
    if (choice.file().isEmpty()) {
      stages().forEach(Stage::clear);
      return;
    }
    Path file = choice.file().get();
    TableChoice format = choice.withVariables(List.of());
    preview.want(
        List.of(format), now, task -> TablePreview.of(file, format.options(), PREVIEW_ROWS));
    int most = expected.isEmpty() ? Integer.MAX_VALUE : PREVIEW_ROWS;
    data.want(
        List.of(choice, expected),
        now,
        task -> Data.read(file, choice.options().expecting(expected), most, task));
  }

  /** Reads the file again, as it may have changed. */
  public void reload() {
    preview.clear();
    data.retry();
  }

  List<Stage<?>> stages() {
    return List.of(data, preview);
  }

  public Stage<TablePreview> preview() {
    return preview;
  }

  public Stage<Data> data() {
    return data;
  }
}
