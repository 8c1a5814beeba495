package org.covarion.ui.internal;

import java.util.List;
import org.covarion.ui.internal.views.CatalogueView;
import org.covarion.ui.internal.views.DiagnosisView;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * A study in the middle, with its diagnosis and the catalogue beside it. It opens on the start
 * page.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout side =
        layout.createFolder("side", IPageLayout.RIGHT, 0.74f, layout.getEditorArea());
    for (String view : List.of(DiagnosisView.ID, CatalogueView.ID)) {
      side.addView(view);
      layout.addShowViewShortcut(view);
    }
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
              if (window != null
                  && window.getActivePage() != null
                  && !(window.getActivePage().getActiveEditor() instanceof StudyEditor)) {
                new Opener(window).start();
              }
            });
  }
}
