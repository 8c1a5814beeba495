package org.covarion.ui.internal.widgets;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.covarion.ui.internal.UiPlugin;
import org.covarion.ui.internal.study.Stage;
import org.covarion.ui.internal.study.Study;
import org.eclipse.swt.graphics.Image;

/**
 * Something to tell the user.
 *
 * @param tone how much it matters
 * @param words what it says
 */
public record Notice(Tone tone, String words) {
  /** How much a notice matters, which its icon shows. */
  public enum Tone {
    ERROR,
    WARNING,
    NOTE,
    PASSED;

    /** Returns its icon. */
    public Image icon() {
      return UiPlugin.icon(name().toLowerCase(Locale.ROOT));
    }
  }

  /** Returns the warnings and then the notes of some stages. */
  public static List<Notice> of(Study study, Stage<?>... stages) {
    return Stream.concat(
            Stream.of(stages)
                .flatMap(stage -> stage.warnings().stream())
                .map(words -> new Notice(Tone.WARNING, study.plain(words))),
            Stream.of(stages)
                .flatMap(stage -> stage.notes().stream())
                .map(words -> new Notice(Tone.NOTE, study.plain(words))))
        .distinct()
        .toList();
  }
}
