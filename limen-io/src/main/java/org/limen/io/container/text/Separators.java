package org.limen.io.container.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.limen.io.number.NumberParser;

/** Finds the character between the fields of a text. */
final class Separators {
  /** Stands for a text with one field a line; no text holds it. */
  static final char NONE = '\u001f';

  /** Stands for runs of spaces. */
  static final char SPACES = ' ';

  /** In the order of trust: a comma or a space may also be part of a number. */
  private static final String CANDIDATES = "\t;|, ";

  private static final int SAMPLE_LINES = 12;
  private static final int MAX_LINE = 400;

  private Separators() {}

  /** The separator that most lines of numbers have, in lines spread over the text. */
  static char of(String text) {
    if (text.regionMatches(true, 0, "sep=", 0, 4)
        && text.length() > 4
        && CANDIDATES.indexOf(text.charAt(4)) >= 0) {
      return text.charAt(4);
    }
    List<String> lines = sample(text);
    int[] all = new int[CANDIDATES.length() + 1];
    int[] numeric = new int[all.length];
    int numericLines = 0;
    for (String line : lines) {
      int best = bestIn(line);
      all[best]++;
      if (isMostlyDigits(line)) {
        numeric[best]++;
        numericLines++;
      }
    }
    int[] votes = numericLines > 1 ? numeric : all;
    int winner = 0;
    for (int i = 1; i < votes.length; i++) {
      winner = votes[i] > votes[winner] ? i : winner;
    }
    char found = winner < CANDIDATES.length() ? CANDIDATES.charAt(winner) : NONE;
    if (found != ',' && !lines.isEmpty() && isInsideCommaFields(found, lines)) {
      return ',';
    }
    boolean single = found == ',' && isOneColumnWithDecimalCommas(lines);
    return single || (found == SPACES && numericLines == 0 && !hasEvenWords(lines)) ? NONE : found;
  }

  /**
   * Whether each line has as many words as the first, or one more for its name, as a table of words
   * has.
   */
  private static boolean hasEvenWords(List<String> lines) {
    int[] counts =
        lines.stream().mapToInt(line -> new SpacedLine(line, 0).words().size()).toArray();
    return counts.length > 1
        && counts[0] > 1
        && (counts[1] == counts[0] || counts[1] == counts[0] + 1)
        && Arrays.stream(counts).skip(1).allMatch(count -> count == counts[1]);
  }

  private static List<String> sample(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() < 2 * SAMPLE_LINES) {
      int end = lineEnd(text, start);
      String line = text.substring(start, Math.min(end, start + MAX_LINE));
      if (line.isBlank()) {
        start = end + 1;
      } else {
        lines.add(line);
        start = lineEnd(text, Math.max(end, start + text.length() / SAMPLE_LINES)) + 1;
      }
    }
    return lines;
  }

  private static int lineEnd(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static int bestIn(String line) {
    int best = CANDIDATES.length();
    boolean quoted = false;
    String fields = line.trim();
    for (int i = 0; i < fields.length(); i++) {
      char c = fields.charAt(i);
      quoted ^= c == '"';
      int candidate = quoted || (c >= '0' && c <= '9') ? -1 : CANDIDATES.indexOf(c);
      if (candidate >= 0) {
        best = Math.min(best, candidate);
      }
    }
    if (best == CANDIDATES.indexOf(',') && isSpacedWithDecimalCommas(fields)) {
      return CANDIDATES.indexOf(SPACES);
    }
    return best == CANDIDATES.length() && line.indexOf('\t') >= 0 ? 0 : best;
  }

  /** Whether the line is like "12 1034 28,5": no number holds two spaces in a row. */
  private static boolean isSpacedWithDecimalCommas(String line) {
    return line.contains("  ")
        && Stream.of(line.split(" +", -1)).allMatch(cell -> cell.matches("[^,]+(,[^,]+)?"));
  }

  private static boolean isMostlyDigits(String line) {
    int balance = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      balance += c >= 'A' ? -1 : c >= '0' && c <= '9' ? 2 : 0;
    }
    return balance > 0;
  }

  /** Whether a sign is only part of the text under a header with commas, as in "a.csv,b;c". */
  private static boolean isInsideCommaFields(char sign, List<String> lines) {
    int fields = lines.get(0).split(",", -1).length;
    if (fields == 1 || lines.get(0).indexOf(sign) >= 0) {
      return false;
    }
    boolean besideText = false;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      if (cells.length < fields) {
        return false;
      }
      for (int i = 1; i < cells.length; i++) {
        besideText |= cells[i].isEmpty() || !Character.isDigit(cells[i].charAt(0));
      }
    }
    return besideText;
  }

  /** Whether the lines are like "0,812", or like "812,5" under a header that has no comma. */
  private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
    boolean headed = lines.get(0).indexOf(',') < 0 && !isMostlyDigits(lines.get(0));
    for (String line : lines.subList(headed ? 1 : 0, lines.size())) {
      String cell = line.trim();
      int comma = cell.indexOf(',');
      if (Double.isNaN(NumberParser.lenient(cell))
          || comma != cell.lastIndexOf(',')
          || cell.indexOf('.') >= 0
          || (comma > 1 && !(headed && (comma == 3 || comma == 4)))) {
        return false;
      }
    }
    return true;
  }
}
