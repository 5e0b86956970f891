package org.limen.app.review.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import org.limen.report.ReviewPage;

/** Lets in only the page whose address Limen printed: not other users, and not other websites. */
public final class AccessGuard {
  private static final int TOKEN_BYTES = 16;

  private final String token;
  private final String policy = ReviewPage.contentSecurityPolicy();

  public AccessGuard() {
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  public String token() {
    return token;
  }

  public void check(Context request) {
    request.header("Content-Security-Policy", policy);
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Referrer-Policy", "same-origin");
    request.header("Cache-Control", "no-store");

    // A website that points its own name at this computer still sends that name.
    String host = Objects.toString(request.header("Host"), "");
    int port = request.req().getLocalPort();
    if (!host.equals("127.0.0.1:" + port) && !host.equals("localhost:" + port)) {
      throw new RequestException(
          HttpStatus.FORBIDDEN, "Limen answers only at the address that it printed.");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw new RequestException(HttpStatus.FORBIDDEN, "Limen answers only its own page.");
    }
    String given = Objects.toString(request.queryParam("token"), "");
    if (!MessageDigest.isEqual(
        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
      throw new RequestException(
          HttpStatus.FORBIDDEN,
          "Open the whole address that Limen printed when it started. It is a new one each time.");
    }
  }
}
