package org.limen.io.input;

import java.io.IOException;
import java.nio.file.Path;

/** A file was refused. The message names the file, the place, the cause and the way out. */
public class UnreadableFileException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A refusal; the reason is one or more sentences that do not repeat the file's name. */
  public UnreadableFileException(Path file, String reason) {
    super(file + ": " + reason);
    this.reason = reason;
  }

  /** The message without the file's name. */
  public String reason() {
    return reason;
  }
}
