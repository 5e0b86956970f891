package org.limen.io.container;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.limen.io.bytes.FileBytes;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.bytes.TextEncoding;
import org.limen.io.message.RefusalException;

/** The XML parts of a zip archive, unpacked within the size limits. */
public final class ZipParts {
  /** Reads something from an open archive. */
  public interface Reading<T> {
    T from(ZipParts parts) throws IOException;
  }

  private final ZipFile zip;
  private final SizeLimits limits;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  private ZipParts(ZipFile zip, SizeLimits limits) {
    this.zip = zip;
    this.limits = limits;
    zip.stream().forEach(entry -> entries.putIfAbsent(key("", entry.getName()), entry));
  }

  public static boolean isZip(FileBytes file) {
    return file.startsWith("PK\3\4") || file.startsWith("PK\5\6");
  }

  /** Opens the archive for one reading. Throws a refusal if it is damaged. */
  public static <T> T open(FileBytes file, SizeLimits limits, Reading<T> reading) {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      return reading.from(new ZipParts(zip, limits));
    } catch (IOException | IllegalArgumentException problem) {
      throw RefusalException.damaged("its zip archive cannot be unpacked");
    }
  }

  /** Whether there is a part with this {@link #key}. */
  public boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Hands a part's XML to its reader, if the workbook has the part. */
  public void read(String part, Consumer<XmlReader> reader) throws IOException {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      return;
    }
    limits.bytes(entry.getSize() < 0 ? Long.MAX_VALUE : entry.getSize());
    CRC32 checksum = new CRC32();
    // The bound holds an archive to the size that it states.
    InputStream unpacked =
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(entry.getSize())
            .get();
    try (InputStream stream = new BufferedInputStream(new CheckedInputStream(unpacked, checksum))) {
      stream.mark(TextEncoding.SAMPLE_BYTES);
      Optional<Charset> charset =
          TextEncoding.shownBy(stream.readNBytes(TextEncoding.SAMPLE_BYTES));
      stream.reset();
      reader.accept(
          new XmlReader(TextEncoding.reader(stream, charset.orElse(StandardCharsets.UTF_8))));
      stream.transferTo(OutputStream.nullOutputStream());
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw RefusalException.damaged("a part of the workbook does not match its checksum");
    }
  }

  /** One spelling for a part, whatever its letter case, slashes, escapes and steps upward. */
  public static String key(String folder, String name) {
    String path = name.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
