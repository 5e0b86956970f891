package org.limen.io.waveform;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The first bytes of a file, and what they show. Every file passes here, so it does little. */
final class FileStart {
  private static final int MAX_LINES = 64;
  private static final Pattern NUMBER_START = Pattern.compile("[-\"'\\[+. ]*\\d");

  private final byte[] bytes;
  private final List<String> lines = new ArrayList<>();

  FileStart(byte[] bytes, boolean whole) {
    this.bytes = bytes;
    String text = new String(bytes, charset());
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    for (int to; lines.size() < MAX_LINES && (to = text.indexOf('\n', from)) >= 0; from = to + 1) {
      lines.add(text.substring(from, to).strip());
    }
    if (whole && lines.size() < MAX_LINES) {
      lines.add(text.substring(from).strip());
    }
  }

  /** The encoding, if the file is text. */
  Charset charset() {
    boolean marked = bytes.length > 1 && bytes[0] + bytes[1] == -3 && bytes[0] * bytes[1] == 2;
    return marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }

  /** The first whole lines, without the space at their ends. */
  List<String> lines() {
    return lines;
  }

  /** Whether it starts as EDF or BDF does: a version, and later a date with its two stops. */
  boolean isEdf() {
    String start = new String(bytes, 0, Math.min(bytes.length, 176), StandardCharsets.ISO_8859_1);
    return start.startsWith("\u00ffBIOSEMI")
        || (start.startsWith("0       ") && start.length() == 176 && start.indexOf('\n') < 0);
  }

  /** Whether it starts with a record's name and size, and then a file's name and its format. */
  boolean isWfdbHeader() {
    int seen = 0;
    for (String line : lines) {
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      int space = line.indexOf(' ');
      if (space < 1 || !Character.isDigit(line.charAt(space + 1))) {
        return false;
      }
      if (++seen == 2) {
        return line.startsWith(".dat", space - 4);
      }
    }
    return false;
  }

  /** Whether it is text that names a lead or speaks of samples, or has numbers and no names. */
  boolean mayBeSamples() {
    if (lines.size() < MAX_LINES / 4 || !startsWithNumber(lines.get(lines.size() - 2))) {
      return false;
    }
    boolean lead = false;
    boolean hint = startsWithNumber(lines.get(0));
    boolean other = false;
    for (int i = 0; !startsWithNumber(lines.get(i)); i++) {
      String line = lines.get(i).toLowerCase(Locale.ROOT);
      if (line.contains("vo2") || line.contains("v'o2")) {
        return false;
      }
      hint |= line.contains("sampl") || line.contains("hertz") || line.contains("volt");
      for (String cell : line.split("[,;\t]", -1)) {
        String name = LeadNames.letters(cell);
        lead |= LeadNames.isLead(name);
        // Straps and oximeters state a sampling rate too: that of the signal behind their rows.
        other |= name.startsWith("rr") || name.startsWith("ibi") || name.contains("o2");
      }
    }
    return lead || (hint && !other);
  }

  /** Whether a line is one of values, and not of names. */
  static boolean startsWithNumber(String line) {
    return NUMBER_START.matcher(line).lookingAt();
  }
}
