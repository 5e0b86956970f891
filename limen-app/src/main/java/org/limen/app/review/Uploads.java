package org.limen.app.review;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.limen.io.csv.PlainCsv;
import org.limen.io.output.AtomicFiles;
import org.limen.io.review.Reviews;
import org.limen.simulate.Simulator;

/** Copies dropped files into the folder, where their reviews can lie beside them. */
final class Uploads {
  /** Room for a day of ECG. */
  static final long MAX_BYTES = 256L << 20;

  /** Leaves room for the review file's ending within the 255 bytes that file systems allow. */
  private static final int MAX_NAME_BYTES = 200;

  private static final Pattern PLAIN_NAME =
      Pattern.compile("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*");
  private static final String EXAMPLE = "simulated-example.csv";

  private final Folder folder;
  private final long maxBytes;

  Uploads(Folder folder, long maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /** Adds a simulated test, and gives its name. */
  String addExample() throws IOException {
    StringBuilder csv = new StringBuilder();
    PlainCsv.write(Simulator.withDefaults().simulate().recording(), csv);
    byte[] bytes = csv.toString().getBytes(StandardCharsets.UTF_8);
    return add(EXAMPLE, bytes.length, new ByteArrayInputStream(bytes));
  }

  /**
   * Adds a file whole or not at all, never over another, and gives the name that it got.
   *
   * @param statedBytes the length that the request announces; -1 if it announces none
   */
  String add(String name, long statedBytes, InputStream content) throws IOException {
    requirePlain(name);
    requireFits(statedBytes);
    Path draft = folder.root().resolve("." + UUID.randomUUID() + AtomicFiles.DRAFT_SUFFIX);
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
          total += count;
          requireFits(total);
          out.write(buffer, 0, count);
        }
      }
      String given = settle(draft, name);
      folder.include(given);
      return given;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The same bytes keep their name and so their reviews; other bytes get a number. */
  private synchronized String settle(Path draft, String name) throws IOException {
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    for (int copy = 1; ; copy++) {
      String candidate =
          copy == 1 ? name : name.substring(0, dot) + " (" + copy + ")" + name.substring(dot);
      Path target = folder.root().resolve(candidate);
      if (Files.notExists(target, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(draft, target);
        return candidate;
      }
      if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)
          && Files.mismatch(draft, target) < 0) {
        return candidate;
      }
      if (isPartOfEcg(name, dot)) {
        throw Refusal.invalid(
            "The folder has another file of this name. An ECG's header names its signal file, so a"
                + " renamed copy would be paired with the wrong one. Review it in another folder.");
      }
    }
  }

  /** Some carts write .dat files too, but none has a header beside it. */
  private boolean isPartOfEcg(String name, int dot) {
    return name.matches("(?i).*\\.(hea|dat)")
        && Files.exists(folder.root().resolve(name.substring(0, dot) + ".hea"));
  }

  private void requirePlain(String name) {
    try {
      if (PLAIN_NAME.matcher(name).matches()
          && name.getBytes(StandardCharsets.UTF_8).length <= MAX_NAME_BYTES
          && folder.root().equals(folder.root().resolve(name).getParent())
          && !Reviews.isReviewFile(Path.of(name.toLowerCase(Locale.ROOT)))) {
        return;
      }
    } catch (InvalidPathException unusable) {
      throw Refusal.invalid("This computer cannot store a file of that name. Rename it.");
    }
    throw Refusal.invalid(
        "Limen takes recordings with plain names, and no hidden or review files.");
  }

  private void requireFits(long bytes) {
    if (bytes > maxBytes) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "The page takes files of up to "
              + (maxBytes >> 20)
              + " MB. Copy a larger one into the folder.");
    }
  }
}
