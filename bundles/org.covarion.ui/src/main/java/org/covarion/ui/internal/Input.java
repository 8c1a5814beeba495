package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.covarion.workflow.internal.host.SavedModel;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/**
 * What an editor is opened on.
 *
 * @param file a table, a baseline or a plan; nothing, for the start page
 * @param saved what the file holds, if it is no table
 */
record Input(Optional<Path> file, Optional<SavedModel> saved) implements IEditorInput {
  @Override
  public boolean exists() {
    return file.filter(Files::exists).isPresent();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return file.map(each -> each.getFileName().toString()).orElse(text("start.name"));
  }

  @Override
  public String getToolTipText() {
    return file.map(Path::toString).orElse(getName());
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
