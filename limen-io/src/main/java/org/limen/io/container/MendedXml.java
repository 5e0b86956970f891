package org.limen.io.container;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.limen.io.bytes.SizeLimits;

/**
 * XML on its way to the parser. Carts write it with tools of their own, so this mends space before
 * the declaration, control characters and a bare ampersand. It also bounds the size of one tag,
 * comment or CDATA section, which the parser would hold whole.
 */
final class MendedXml extends Reader {
  private static final int MAX_PIECE = 1_000_000;
  private static final int MAX_REFERENCE = 12;

  /** A character of private use, which carries a bare ampersand past the parser. */
  private static final char AMPERSAND = '\ue026';

  /** XML's own five entities, and the numbers of the characters that it allows. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(amp|lt|gt|quot|apos|#0*+(9|1[03]|3[2-9]|[4-9]\\d|\\d{3,})"
              + "|#x0*+(?i:[9ad]|[2-9a-f]\\p{XDigit}|\\p{XDigit}{3,}));");

  private final BufferedReader text;
  private int piece;

  MendedXml(BufferedReader text) throws IOException {
    this.text = text;
    do {
      text.mark(1);
    } while (Character.isWhitespace(text.read()));
    text.reset();
  }

  static String restore(String parsed) {
    return parsed.replace(AMPERSAND, '&');
  }

  void startPiece() {
    piece = 0;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int end = from + text.read(into, from, length);
    piece += end - from;
    if (piece > MAX_PIECE) {
      throw SizeLimits.past("32,767 characters in a cell, and a million in a tag of XML");
    }
    for (int i = from; i < end; i++) {
      if (into[i] == '&') {
        String ahead = new String(into, i, Math.min(end - i, MAX_REFERENCE));
        into[i] = REFERENCE.matcher(ahead + peek()).lookingAt() ? '&' : AMPERSAND;
      } else if (into[i] < ' ' && "\t\n\r".indexOf(into[i]) < 0) {
        into[i] = ' ';
      }
    }
    return end - from;
  }

  private String peek() throws IOException {
    StringBuilder next = new StringBuilder();
    text.mark(MAX_REFERENCE);
    for (int i = 0; i < MAX_REFERENCE; i++) {
      next.append((char) text.read());
    }
    text.reset();
    return next.toString();
  }

  /** The text is closed by whoever opened it. */
  @Override
  public void close() {}
}
