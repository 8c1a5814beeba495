package org.covarion.io.internal.files;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Puts a failure into words for users. Java tells the usual ones only by their class. */
public final class Faults {
  private Faults() {}

  /** Returns why a file could not be used, without its name. */
  public static String reason(Exception fault) {
    if (fault instanceof NoSuchFileException) {
      return "it is not there";
    }
    if (fault instanceof AccessDeniedException) {
      return "access denied";
    }
    if (fault instanceof NotDirectoryException || fault instanceof FileAlreadyExistsException) {
      return "it is not a folder";
    }
    String reason =
        fault instanceof FileSystemException known ? known.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, "no reason is given");
  }
}
