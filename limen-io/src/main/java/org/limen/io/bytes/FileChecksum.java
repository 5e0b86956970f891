package org.limen.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.limen.text.Sha256;

/** The checksum by which a result names its file, taken without holding the file in memory. */
public final class FileChecksum {
  private FileChecksum() {}

  /** The SHA-256 of a file's bytes, in hexadecimal. */
  public static String sha256(Path file) throws IOException {
    return sha256(Files.newInputStream(file));
  }

  /** Reads the stream to its end, and closes it. */
  static String sha256(InputStream stream) throws IOException {
    try (stream) {
      MessageDigest digest = Sha256.newDigest();
      new DigestInputStream(stream, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    }
  }
}
