package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.covarion.ui.internal.study.Export;
import org.covarion.ui.internal.study.Saving;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.study.Task;
import org.covarion.ui.internal.widgets.Notice;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** The editor of a study. What it saves are the baseline and the plan. */
public final class StudyEditor extends EditorPart {
  static final String ID = "org.covarion.ui.study";

  private @Nullable Study study;
  private @Nullable Saving saving;
  private @Nullable Steps steps;
  private @Nullable UndoRedoActionGroup undo;
  private Path file = Path.of("");
  private boolean dirty;

  @Override
  public void init(IEditorSite site, IEditorInput given) throws PartInitException {
    if (!(given instanceof Input input)) {
      throw new PartInitException(text("error.input"));
    }
    setSite(site);
    setInput(input);
    file = input.file().orElseThrow();
    study = new Study(file, input.saved());
    saving = new Saving(study, file, input.saved());
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    steps = new Steps(parent, study(), what -> export(what, Optional.empty()));
    undo = new UndoRedoActionGroup(getSite(), study().undoContext(), true);
    undo.fillActionBars(getEditorSite().getActionBars());
    getSite().getService(IContextService.class).activateContext("org.covarion.ui.studyScope");
    study().listeners().add(this::markDirty);
    UiPlugin.onCatalogueChange(parent, study()::catalogueChanged);
    study().advance();
  }

  /** The study that it edits. */
  public Study study() {
    return Objects.requireNonNull(study);
  }

  private Saving saving() {
    return Objects.requireNonNull(saving);
  }

  private Steps steps() {
    return Objects.requireNonNull(steps);
  }

  /** The file that it is named after. */
  Path file() {
    return file;
  }

  private void markDirty() {
    if (dirty == saving().due().isEmpty()) {
      dirty = !dirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  /**
   * Writes a file, and says whether it did.
   *
   * @param named the file; nothing, to ask for it
   */
  boolean export(Export what, Optional<Path> named) {
    try {
      if (!saving().prepare(what)) {
        study().show(what.source(study().step()));
        steps().tell(Notice.Tone.WARNING, text("export.nothing"), Optional.empty());
        return false;
      }
      Optional<Path> chosen =
          named
              .or(() -> FileDialogs.save(getSite().getShell(), what, suggestion(what)))
              .map(Path::toAbsolutePath);
      if (chosen.isPresent()) {
        saving().write(what, chosen.get());
        written(what, chosen.get());
      }
      return chosen.isPresent();
    } catch (InvocationTargetException e) {
      steps().tell(Notice.Tone.ERROR, Task.explain(e.getTargetException()), Optional.empty());
      return false;
    } catch (InterruptedException e) {
      return false;
    }
  }

  private void written(Export what, Path to) {
    if (what == Export.PLAN || what == Export.BASELINE) {
      file = saving().file(Export.PLAN).orElse(to);
      setInputWithNotify(new Input(Optional.of(file), Optional.empty()));
      setPartName(getEditorInput().getName());
    }
    markDirty();
    steps()
        .tell(
            Notice.Tone.PASSED,
            text("export.done", to),
            Optional.of(to).filter(each -> what == Export.REPORT));
  }

  private Path suggestion(Export what) {
    Path near =
        what.source(study().step()) == Step.MONITOR
            ? study().watch().table().file().orElse(file)
            : file;
    String stem = near.getFileName().toString().replaceFirst("(-baseline|-plan)?\\.[^.]*$", "");
    return saving()
        .file(what)
        .orElse(
            near.resolveSibling(
                stem + "-" + what.name().toLowerCase(Locale.ROOT) + "." + what.extension()));
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    for (Export what : saving().due()) {
      if (!export(what, saving().file(what))) {
        monitor.setCanceled(true);
        return;
      }
    }
  }

  @Override
  public void doSaveAs() {
    export(
        study().step().compareTo(Step.CHARTS) < 0 ? Export.BASELINE : Export.PLAN,
        Optional.empty());
  }

  @Override
  public boolean isDirty() {
    return dirty;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void setFocus() {
    // Editors of one kind share their action bars, so each puts its own undo there in turn.
    Objects.requireNonNull(undo).fillActionBars(getEditorSite().getActionBars());
    getEditorSite().getActionBars().updateActionBars();
    steps().setFocus();
  }

  @Override
  public void dispose() {
    Optional.ofNullable(undo).ifPresent(UndoRedoActionGroup::dispose);
    Optional.ofNullable(study).ifPresent(Study::close);
    super.dispose();
  }
}
