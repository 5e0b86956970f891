package org.limen.app.review.http;

import io.javalin.http.HttpStatus;

/** A request that the server declines, with words for the reader. */
public final class RequestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final String code;

  private RequestException(HttpStatus status, String code, String message) {
    super(message);
    this.status = status;
    this.code = code;
  }

  public RequestException(HttpStatus status, String message) {
    this(status, "", message);
  }

  public static RequestException invalid(String message) {
    return new RequestException(HttpStatus.BAD_REQUEST, message);
  }

  /** Saving would replace a reading that the page has not seen. */
  public static RequestException conflict(String message) {
    return new RequestException(HttpStatus.CONFLICT, "conflict", message);
  }

  /** The recording is no longer the one that the page shows. */
  public static RequestException changed(String message) {
    return new RequestException(HttpStatus.CONFLICT, "changed", message);
  }

  public HttpStatus status() {
    return status;
  }

  /** Tells the page which way out to offer; empty if there is none. */
  public String code() {
    return code;
  }
}
