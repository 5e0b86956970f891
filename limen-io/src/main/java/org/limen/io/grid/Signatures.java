package org.limen.io.grid;

import java.nio.charset.StandardCharsets;

/** Knows files by their first bytes. */
final class Signatures {
  private static final String SAVE_AS = " Export the measurements as CSV, text, xlsx or xls.";

  private Signatures() {}

  static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != start[i]) {
        return false;
      }
    }
    return true;
  }

  static boolean isZip(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 'P', 'K', 5, 6);
  }

  static boolean isOle2(byte[] bytes) {
    return startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
  }

  /** Whether the bytes open with the record that begins an Excel stream. */
  static boolean isBiff(byte[] bytes) {
    return bytes.length > 8
        && bytes[0] == 9
        && (bytes[1] == 0 || bytes[1] == 2 || bytes[1] == 4 || bytes[1] == 8)
        && bytes[2] >= 4
        && bytes[2] <= 20
        && bytes[3] == 0;
  }

  /** Whether the bytes are an Excel stream from before Excel 97. */
  static boolean isOldBiff(byte[] bytes) {
    return isBiff(bytes) && (bytes[1] != 8 || bytes[5] != 6);
  }

  /** The refusal of a workbook that is encrypted. */
  static Refusal locked() {
    return new Refusal("It is locked with a password. Save a copy without one.");
  }

  /** Refuses what is no text, by its name if it has a well-known one. */
  static void requireText(byte[] bytes, String head) {
    if (head.startsWith("%PDF")) {
      throw new Refusal("It is a PDF, which holds a report and not the measurements." + SAVE_AS);
    }
    if (startsWith(bytes, 0x1f, 0x8b)) {
      throw new Refusal("It is packed with gzip. Unpack it first.");
    }
    if (bytes.length > 12 && new String(bytes, 8, 4, StandardCharsets.US_ASCII).equals(".FIT")) {
      throw new Refusal("It is a FIT file, which Limen does not read." + SAVE_AS);
    }
    int end = Math.min(head.length(), 1024);
    while (end > 0 && head.charAt(end - 1) == 0) {
      end--;
    }
    int controls = 0;
    for (int i = 0; i < end; i++) {
      char c = head.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ' && c != 0x1a)) {
        controls++;
      }
    }
    if (controls > 1 + end / 50) {
      throw unknown("binary data of a kind that Limen does not know");
    }
  }

  /** The refusal of a file that is something else than a table. */
  static Refusal unknown(String what) {
    return new Refusal("It holds no table, but " + what + "." + SAVE_AS);
  }
}
