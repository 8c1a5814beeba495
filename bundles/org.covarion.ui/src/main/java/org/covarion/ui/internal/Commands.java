package org.covarion.ui.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.covarion.ui.internal.study.Export;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the workbench's commands. Those that need a file ask for one unless it is a
 * parameter.
 */
public final class Commands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    String name = event.getCommand().getId().substring(UiPlugin.ID.length() + 1);
    Optional<Path> file = Optional.ofNullable(event.getParameter("file")).map(Path::of);
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Opener opener = new Opener(window);
    switch (name) {
      case "open" -> file.ifPresentOrElse(opener::open, opener::ask);
      case "example" -> opener.example();
      case "start" -> opener.start();
      default -> {
        if (window.getActivePage().getActiveEditor() instanceof StudyEditor editor) {
          execute(name, editor, file);
        }
      }
    }
    return null;
  }

  private static void execute(String name, StudyEditor editor, Optional<Path> file) {
    Study study = editor.study();
    switch (name) {
      case "next" -> study.turn(1);
      case "back" -> study.turn(-1);
      case "monitor" ->
          file.or(() -> FileDialogs.table(editor.getSite().getShell(), Optional.of(editor.file())))
              .ifPresent(
                  chosen -> {
                    study.monitor(chosen.toAbsolutePath());
                    study.show(Step.MONITOR);
                  });
      default -> editor.export(Export.valueOf(name.toUpperCase(Locale.ROOT)), file);
    }
  }
}
