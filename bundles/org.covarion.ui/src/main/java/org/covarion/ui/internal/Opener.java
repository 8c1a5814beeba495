package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.covarion.ui.internal.study.Task;
import org.covarion.workflow.internal.host.SavedModel;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Opens editors in a window. */
final class Opener {
  private final IWorkbenchWindow window;

  Opener(IWorkbenchWindow window) {
    this.window = window;
  }

  void start() {
    show(new Input(Optional.empty(), Optional.empty()), StartEditor.ID);
  }

  void ask() {
    FileDialogs.anything(window.getShell()).ifPresent(this::open);
  }

  /** Opens a table, or else the baseline or plan in a JSON file. */
  void open(Path named) {
    Path file = named.toAbsolutePath().normalize();
    List<SavedModel> saved = new ArrayList<>();
    try {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
        window
            .getWorkbench()
            .getProgressService()
            .busyCursorWhile(monitor -> saved.add(SavedModel.read(file)));
      }
      Preferences.remember(file);
      study(file, saved.stream().findAny());
    } catch (InvocationTargetException e) {
      refuse(e.getTargetException());
    } catch (InterruptedException e) {
      // The user cancelled.
    }
  }

  /** Opens the example, with its new data chosen. Its files are copied out of this bundle. */
  void example() {
    try {
      Path reference = extract("etch-reference.csv");
      Path fresh = extract("etch-new.csv");
      study(reference, Optional.empty()).ifPresent(editor -> editor.study().monitor(fresh));
    } catch (IOException e) {
      refuse(e);
    }
  }

  private static Path extract(String name) throws IOException {
    Path file = UiPlugin.folder().resolve(name);
    try (InputStream in =
        Objects.requireNonNull(Opener.class.getResourceAsStream("/examples/" + name))) {
      Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  private Optional<StudyEditor> study(Path file, Optional<SavedModel> saved) {
    IWorkbenchPage page = window.getActivePage();
    for (IEditorReference each : page.getEditorReferences()) {
      if (each.getEditor(false) instanceof StudyEditor editor && editor.file().equals(file)) {
        page.activate(editor);
        return Optional.of(editor);
      }
    }
    return show(new Input(Optional.of(file), saved), StudyEditor.ID)
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast);
  }

  private Optional<IEditorPart> show(Input input, String editor) {
    try {
      return Optional.ofNullable(
          window
              .getActivePage()
              .openEditor(
                  input,
                  editor,
                  true,
                  input.file().isPresent()
                      ? IWorkbenchPage.MATCH_NONE
                      : IWorkbenchPage.MATCH_INPUT));
    } catch (PartInitException e) {
      refuse(e);
      return Optional.empty();
    }
  }

  private void refuse(Throwable fault) {
    MessageDialog.openError(
        window.getShell(), text("files.refused"), Messages.forWorkbench(Task.explain(fault)));
  }
}
