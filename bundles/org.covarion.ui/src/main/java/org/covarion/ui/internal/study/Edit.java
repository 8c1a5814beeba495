package org.covarion.ui.internal.study;

import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;

/** A change of choices, in Eclipse's history of operations. */
final class Edit extends AbstractOperation {
  private final Runnable forwards;
  private final Runnable backwards;

  Edit(String label, Runnable forwards, Runnable backwards) {
    super(label);
    this.forwards = forwards;
    this.backwards = backwards;
  }

  @Override
  public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
    PlatformUI.getWorkbench().getDisplay().syncExec(forwards);
    return Status.OK_STATUS;
  }

  @Override
  public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
    return execute(monitor, info);
  }

  @Override
  public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
    PlatformUI.getWorkbench().getDisplay().syncExec(backwards);
    return Status.OK_STATUS;
  }
}
