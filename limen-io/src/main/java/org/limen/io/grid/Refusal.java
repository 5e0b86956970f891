package org.limen.io.grid;

/** Stops the reading of a file. Whoever knows the file's name passes the message to the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A refusal in whole sentences: the place, the cause and the way out. */
  public Refusal(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** The refusal of a container that breaks its own format. */
  static Refusal damaged(String fault) {
    return new Refusal("The file is damaged or cut short: " + fault + ". Export or copy it again.");
  }

  /** The sentences. */
  public String reason() {
    return reason;
  }
}
