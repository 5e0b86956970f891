package org.limen.app.review;

import io.javalin.http.HttpStatus;

/** A request that the server declines, with words for the reader. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final String code;

  private Refusal(HttpStatus status, String code, String message) {
    super(message);
    this.status = status;
    this.code = code;
  }

  Refusal(HttpStatus status, String message) {
    this(status, "", message);
  }

  static Refusal invalid(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  /** Saving would replace a reading that the page has not seen. */
  static Refusal conflict(String message) {
    return new Refusal(HttpStatus.CONFLICT, "conflict", message);
  }

  /** The recording is no longer the one that the page shows. */
  static Refusal changed(String message) {
    return new Refusal(HttpStatus.CONFLICT, "changed", message);
  }

  HttpStatus status() {
    return status;
  }

  /** Tells the page which way out to offer; empty if there is none. */
  String code() {
    return code;
  }
}
