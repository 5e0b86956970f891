package org.limen.io.container.excel;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.bytes.TextEncoding;
import org.limen.io.container.XmlReader;
import org.limen.io.message.RefusalException;

/** The XML parts in the zip archive of a workbook, and the relationships that lead to them. */
final class XlsxParts {
  /** A link to a part; its type is the last word of its address. */
  record Relationship(String id, String type, String part) {}

  private final ZipFile zip;
  private final SizeLimits limits;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  XlsxParts(ZipFile zip, SizeLimits limits) {
    this.zip = zip;
    this.limits = limits;
    zip.stream().forEach(entry -> entries.putIfAbsent(key("", entry.getName()), entry));
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** The links of a part; those of "" are the archive's own. */
  List<Relationship> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relationship> links = new ArrayList<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.nextInside(0)) {
            String type = xml.attribute("Type");
            links.add(
                new Relationship(
                    xml.attribute("Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    key(folder, xml.attribute("Target"))));
          }
        });
    return links;
  }

  /** The part that a link of this type leads to, or else the one where Excel puts it. */
  static String ofType(List<Relationship> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Relationship::part)
        .findFirst()
        .orElse(usual);
  }

  /** Hands a part's XML to its reader, if the workbook has the part. */
  void read(String part, Consumer<XmlReader> reader) throws IOException {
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
  private static String key(String folder, String name) {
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
