package org.limen.io.container.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;

/**
 * Takes the quotation marks off a text whose every line stands in one pair. A spreadsheet saves a
 * table so after it was opened with another separator.
 */
final class QuotedLines extends Reader {
  private static final int SAMPLE_LINES = 60;

  private final Reader text;
  private boolean lineStart = true;
  private boolean wrapped;
  private boolean afterQuote;

  QuotedLines(Reader text) {
    this.text = text;
  }

  /** Whether the lines that have a separator are nearly all in one pair of quotation marks. */
  static boolean areIn(String head) {
    if (head.indexOf('"') < 0) {
      return false;
    }
    int wrapped = 0;
    int others = 0;
    for (String line : head.lines().limit(SAMPLE_LINES).toList()) {
      int end = line.length();
      while (end > 0 && ",; \t".indexOf(line.charAt(end - 1)) >= 0) {
        end--;
      }
      if (line.substring(0, end).chars().anyMatch(c -> ",;\t|".indexOf(c) >= 0)) {
        boolean whole =
            end > 2
                && line.charAt(0) == '"'
                && line.charAt(end - 1) == '"'
                && line.substring(1, end - 1).replace("\"\"", "").indexOf('"') < 0;
        wrapped += whole ? 1 : 0;
        others += whole ? 0 : 1;
      }
    }
    return wrapped > 1 && wrapped >= 9 * others;
  }

  static String unwrapped(String head) throws IOException {
    StringWriter plain = new StringWriter();
    new QuotedLines(new StringReader(head)).transferTo(plain);
    return plain.toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0 && length > 0) {
      int count = text.read(buffer, offset, length);
      if (count < 0) {
        return count;
      }
      for (int i = 0; i < count; i++) {
        if (keeps(buffer[offset + i])) {
          buffer[offset + kept++] = buffer[offset + i];
        }
      }
    }
    return kept;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean keeps(char c) {
    boolean first = lineStart;
    lineStart = c == '\n' || c == '\r';
    if (first || lineStart) {
      wrapped = c == '"';
      afterQuote = false;
      return !wrapped;
    }
    if (wrapped && c == '"') {
      // Of a doubled mark the second is kept.
      afterQuote = !afterQuote;
      return !afterQuote;
    }
    return !afterQuote || ",; \t".indexOf(c) < 0;
  }
}
