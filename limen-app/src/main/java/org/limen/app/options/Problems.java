package org.limen.app.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Words a failure for the user, who never sees a stack trace. */
public final class Problems {
  private Problems() {}

  /** The cause in a sentence. */
  public static String describe(Throwable problem) {
    if (problem instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return describe(wrapped.getCause());
    }
    if (problem instanceof NoSuchFileException) {
      return problem.getMessage() + ": There is no such file or folder.";
    }
    if (problem instanceof AccessDeniedException) {
      return problem.getMessage() + ": You lack the permission to use it.";
    }
    if (problem instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as in LIMEN_OPTS=-Xmx2g.";
    }
    return problem instanceof IOException
        ? String.valueOf(problem.getMessage())
        : "Limen failed through a fault of its own; please report it (" + problem + ").";
  }
}
