package org.limen.io.grid;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a text from its bytes. */
final class Encodings {
  private static final int SAMPLE_BYTES = 4096;

  private Encodings() {}

  /** UTF-32 or UTF-16 by mark or by zero bytes, UTF-8 by mark or if valid, else Windows-1252. */
  static Charset of(byte[] bytes) {
    if (Signatures.startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (Signatures.startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i & 1]++;
      }
    }
    if (Signatures.startsWith(bytes, 0xff, 0xfe) || zeros[1] > length / 4 + zeros[0]) {
      return StandardCharsets.UTF_16LE;
    }
    if (Signatures.startsWith(bytes, 0xfe, 0xff) || zeros[0] > length / 4 + zeros[1]) {
      return StandardCharsets.UTF_16BE;
    }
    return Signatures.startsWith(bytes, 0xef, 0xbb, 0xbf) || isUtf8(bytes)
        ? StandardCharsets.UTF_8
        : western();
  }

  static Charset western() {
    return Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] bytes) {
    int i = 0;
    while (i < bytes.length) {
      int lead = bytes[i++];
      if (lead >= 0) {
        continue;
      }
      lead &= 0xff;
      if (lead < 0xc2 || lead > 0xf4) {
        return false;
      }
      for (int more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3; more > 0; more--) {
        if (i == bytes.length || (bytes[i++] & 0xc0) != 0x80) {
          return false;
        }
      }
    }
    return true;
  }
}
