package org.covarion.ui.internal;

import static org.covarion.ui.internal.Messages.text;

import java.nio.file.Path;
import java.util.Optional;
import org.covarion.ui.internal.study.Export;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for files. */
public final class FileDialogs {
  private static final String TABLES = "*.csv;*.tsv;*.txt;*.xlsx";

  private FileDialogs() {}

  /** Asks for a table, starting in the folder of a file. */
  public static Optional<Path> table(Shell shell, Optional<Path> near) {
    return ask(
        new FileDialog(shell, SWT.OPEN), text("files.table"), near, text("files.tables"), TABLES);
  }

  static Optional<Path> anything(Shell shell) {
    return ask(
        new FileDialog(shell, SWT.OPEN),
        text("files.open"),
        Optional.empty(),
        text("files.known"),
        TABLES + ";*.json");
  }

  static Optional<Path> save(Shell shell, Export what, Path suggestion) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFileName(suggestion.getFileName().toString());
    String pattern = "*." + what.extension();
    return ask(dialog, Messages.of("save.", what), Optional.of(suggestion), pattern, pattern);
  }

  private static Optional<Path> ask(
      FileDialog dialog, String title, Optional<Path> near, String kind, String pattern) {
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind, text("files.all")});
    dialog.setFilterExtensions(new String[] {pattern, "*"});
    // The example lies in a folder of the workspace that no user would look in.
    near.filter(file -> !file.startsWith(UiPlugin.folder()))
        .or(() -> Preferences.recent().stream().findFirst())
        .map(Path::getParent)
        .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
