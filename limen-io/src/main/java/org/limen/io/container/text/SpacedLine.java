package org.limen.io.container.text;

import java.util.ArrayList;
import java.util.List;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.header.Heading;
import org.limen.io.header.Vocabulary;

/**
 * One line of a text whose cells lie between spaces, taken apart into words that keep their place.
 */
final class SpacedLine {
  /** The characters from one place to before another. */
  record Stretch(int start, int end) {
    int overlap(Stretch other) {
      return Math.min(end, other.end) - Math.max(start, other.start);
    }

    Stretch with(Stretch other) {
      return new Stretch(Math.min(start, other.start), Math.max(end, other.end));
    }
  }

  private final String text;
  private final int source;
  private final List<Stretch> words = new ArrayList<>();
  private int numbers;

  SpacedLine(String line, int source) {
    // A form feed takes no room on the paper.
    this.text = line.startsWith("\f") ? line.substring(1) : line;
    this.source = source;
    for (int start = 0; start < text.length(); start++) {
      if (text.charAt(start) > ' ') {
        Stretch word = new Stretch(start, wordEnd(start));
        SizeLimits.columns(words.size() + 1);
        words.add(word);
        numbers += isNumber(word) ? 1 : 0;
        start = word.end() - 1;
      }
    }
  }

  int source() {
    return source;
  }

  int length() {
    return text.length();
  }

  List<Stretch> words() {
    return words;
  }

  int numbers() {
    return numbers;
  }

  /** The words, of which those with one space between them are joined. */
  List<Stretch> phrases() {
    List<Stretch> phrases = new ArrayList<>();
    for (Stretch word : words) {
      int last = phrases.size() - 1;
      if (last >= 0 && word.start() - phrases.get(last).end() == 1) {
        phrases.set(last, phrases.get(last).with(word));
      } else {
        phrases.add(word);
      }
    }
    return phrases;
  }

  /** The cells if each single space is a separator, so that two of them enclose an empty cell. */
  List<String> fields() {
    return List.of(text.split(" ", -1));
  }

  /** Whether it holds a table's numbers, and is no title such as "Page 1 of 4". */
  boolean isData() {
    return numbers > 1 && (2 * numbers > words.size() || isNumber(words.get(0)));
  }

  /** Whether it names a time and a measurement. */
  boolean isHeader() {
    if (isData() || words.size() < 2) {
      return false;
    }
    List<Heading> headings = words.stream().map(word -> Heading.of(cell(word))).toList();
    // A row of units, such as "s bpm W", has names in it too.
    long units = words.stream().filter(word -> Vocabulary.isUnit(cell(word))).count();
    return 2 * units <= words.size()
        && headings.stream().anyMatch(Heading::isTime)
        && headings.stream().anyMatch(Heading::isMeasured);
  }

  /** Whether a word starts as a number or a clock does. */
  boolean isNumber(Stretch word) {
    int at = word.start();
    while (at + 1 < word.end() && at < word.start() + 2 && "+-.\"".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return Character.isDigit(text.charAt(at));
  }

  /** The place of a number's decimal mark, or its end if it has none. */
  int decimalPlace(Stretch word) {
    int at = word.start();
    while (at < word.end() && text.charAt(at) != '.' && text.charAt(at) != ',') {
      at++;
    }
    return at;
  }

  /** A stretch's text, without the quotation marks around it. */
  String cell(Stretch stretch) {
    String cell = text.substring(stretch.start(), stretch.end());
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1) : cell;
  }

  /** Quoted words are one, and a unit in brackets stays with the name before it. */
  private int wordEnd(int start) {
    int closing = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
    int end = Math.max(start, closing);
    while (end < text.length() && (text.charAt(end) > ' ' || opensUnit(end))) {
      end++;
    }
    return end;
  }

  private boolean opensUnit(int space) {
    return space + 1 < text.length()
        && ")]".indexOf(text.charAt(space - 1)) < 0
        && "([".indexOf(text.charAt(space + 1)) >= 0;
  }
}
