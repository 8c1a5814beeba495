package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.covarion.ui.internal.study.Step;
import org.covarion.ui.internal.widgets.Controls;
import org.covarion.ui.internal.widgets.Scroller;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;

/** The first thing that a user sees: what the work is, and the ways to begin it. */
public final class StartEditor extends EditorPart {
  static final String ID = "org.covarion.ui.startPage";

  private @Nullable Composite recent;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    Opener opener = new Opener(getSite().getWorkbenchWindow());
    Composite page = new Scroller(parent, 4 * Controls.MARGIN).content();
    ((GridLayout) page.getLayout()).verticalSpacing = 2 * Controls.MARGIN;
    Composite head = Controls.row(page, 2);
    ((GridLayout) head.getLayout()).horizontalSpacing = 2 * Controls.MARGIN;
    new Label(head, SWT.NONE).setImage(UiPlugin.icon("covarion64"));
    Composite titles = Controls.wide(Controls.row(head, 1));
    Controls.paragraph(titles, text("start.title"))
        .setFont(
            JFaceResources.getResources()
                .create(
                    JFaceResources.getDialogFontDescriptor()
                        .setStyle(SWT.BOLD)
                        .increaseHeight(10)));
    Controls.paragraph(titles, text("start.about"));
    Composite ways = grid(page);
    addWay(ways, text("start.example"), opener::example, text("start.exampleHint"));
    addWay(ways, text("start.open"), opener::ask, text("start.openHint"));
    Controls.heading(page, text("start.steps"));
    Composite steps = grid(page);
    for (Step step : Step.values()) {
      new Label(steps, SWT.NONE).setText(step.title());
      Controls.paragraph(steps, Messages.of("purpose.", step));
    }
    recent = Controls.row(page, 1);
  }

  private static Composite grid(Composite parent) {
    Composite grid = Controls.row(parent, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(2 * Controls.MARGIN, Controls.MARGIN)
        .applyTo(grid);
    return grid;
  }

  private static void addWay(Composite parent, String label, Runnable action, String about) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .applyTo(Controls.button(parent, label, action));
    Controls.paragraph(parent, about);
  }

  @Override
  public void setFocus() {
    if (recent == null) {
      return;
    }
    List<Path> files = Preferences.recent().stream().filter(Files::exists).toList();
    if (!files.equals(recent.getData())) {
      recent.setData(files);
      Controls.empty(recent);
      Controls.heading(recent, files.isEmpty() ? "" : text("start.recent"));
      for (Path file : files) {
        Link link = new Link(recent, SWT.NONE);
        link.setText(
            "<a>" + LegacyActionTools.escapeMnemonics(file.toString().replace('<', '‹')) + "</a>");
        link.addListener(
            SWT.Selection, event -> new Opener(getSite().getWorkbenchWindow()).open(file));
      }
      Controls.reflow(recent);
    }
    recent.getParent().setFocus();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }
}
