package org.covarion.ui.internal.views;

import static org.covarion.ui.internal.Messages.text;

import java.util.Objects;
import org.covarion.ui.internal.StudyEditor;
import org.covarion.ui.internal.study.Study;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Scroller;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * Says of the signal that is selected in the active study when its change began, and what moved.
 */
public final class DiagnosisView extends ViewPart implements IPartListener2 {
  /** Its id. */
  public static final String ID = "org.covarion.ui.diagnosis";

  private final Runnable refresh = this::refresh;
  private @Nullable Composite panel;
  private @Nullable Study study;
  private @Nullable DiagnosisPane pane;

  @Override
  public void createPartControl(Composite parent) {
    panel = new Scroller(parent, Controls.MARGIN).content();
    getSite().getPage().addPartListener(this);
    follow();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    getSite().getShell().getDisplay().asyncExec(this::follow);
  }

  private void follow() {
    if (panel == null || panel.isDisposed()) {
      return;
    }
    Study active =
        getSite().getPage().getActiveEditor() instanceof StudyEditor editor ? editor.study() : null;
    if (Objects.equals(active, study) && panel.getChildren().length > 0) {
      return;
    }
    leave();
    Controls.empty(panel);
    study = active;
    pane = active == null ? null : new DiagnosisPane(panel, active);
    if (active == null) {
      Controls.paragraph(panel, text("diagnosis.idle"));
    } else {
      active.listeners().add(refresh);
    }
    refresh();
    Controls.reflow(panel);
  }

  private void refresh() {
    if (pane != null) {
      pane.refresh();
    }
  }

  private void leave() {
    if (study != null) {
      study.listeners().remove(refresh);
    }
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(panel).setFocus();
  }

  @Override
  public void dispose() {
    leave();
    getSite().getPage().removePartListener(this);
    super.dispose();
  }
}
