package org.limen.app.options;

import org.jspecify.annotations.Nullable;

/** The command line asks for something that cannot be done. The message says what to change. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(@Nullable String message) {
    super(message);
  }
}
