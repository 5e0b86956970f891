package org.limen.io.input;

import java.io.IOException;
import java.nio.file.Path;
import org.limen.recording.Message;

/** A file was refused. The message names the file, the place, the cause and the way out. */
public class UnreadableFileException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String file;
  private final transient Message message;

  /** A refusal; the reason is one or more sentences that do not repeat the file's name. */
  public UnreadableFileException(Path file, String reason) {
    this(file, Message.of(reason));
  }

  /** A refusal that may have a remedy. */
  public UnreadableFileException(Path file, Message message) {
    super(file + ": " + message.text());
    this.reason = message.text();
    this.file = file.toString();
    this.message = message;
  }

  /** The message without the file's name. */
  public String reason() {
    return reason;
  }

  /** The reason with its remedy. */
  public Message reasonMessage() {
    return message;
  }

  /** The file's name and the reason, with its remedy. */
  public Message fullMessage() {
    return message.after(file + ": ");
  }
}
