package org.limen.io.number;

import java.math.BigDecimal;
import java.math.MathContext;

/** Reads numbers with a decimal point or comma and any thousands mark, and counts the marks. */
public final class NumberParser {
  /** Up to here a long converts to a double without rounding. */
  private static final int EXACT_DIGITS = 15;

  private static final int MAX_LENGTH = 40;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private long decimalPoints;
  private long decimalCommas;

  public NumberParser() {}

  /** The number that a text spells, where a lone mark is a decimal mark; NaN if it spells none. */
  public static double lenient(String text) {
    return hasTwoReadings(text)
        ? asDecimal(text)
        : new NumberParser().read(text.toCharArray(), 0, text.length());
  }

  /** A number as a program stores it, with a decimal point; NaN for any other text. */
  public static double stored(String text) {
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException notNumber) {
      return Double.NaN;
    }
  }

  /** Whether the text is like "1,234" or "12.345", whose mark may be decimal or for thousands. */
  public static boolean hasTwoReadings(String text) {
    int mark = text.length() - 4;
    if (mark < 1 || mark > 4 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
      return false;
    }
    int first = isSign(text.charAt(0)) ? 1 : 0;
    if (mark == first || mark - first > 3 || text.charAt(first) == '0') {
      return false;
    }
    for (int i = first; i < text.length(); i++) {
      if (i != mark && !isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The smaller value of a text that has two readings. */
  public static double asDecimal(String text) {
    return asThousands(text) / 1000;
  }

  /** The larger value of a text that has two readings. */
  public static double asThousands(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isDigit(text.charAt(i))) {
        digits = 10 * digits + (text.charAt(i) - '0');
      }
    }
    return isMinus(text.charAt(0)) ? -digits : digits;
  }

  /** A stored number as a spreadsheet shows it. */
  public static String write(double value) {
    return new BigDecimal(value)
        .round(new MathContext(EXACT_DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  public long decimalPoints() {
    return decimalPoints;
  }

  public long decimalCommas() {
    return decimalCommas;
  }

  /** The one number that the characters spell; NaN if they spell none or two. */
  public double read(char[] text, int from, int to) {
    int first = from < to && isSign(text[from]) ? from + 1 : from;
    long digits = 0;
    int mark = -1;
    for (int i = first; i < to; i++) {
      char c = text[i];
      if (isDigit(c)) {
        digits = 10 * digits + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0) {
        mark = i;
      } else {
        return i > first && c != ':' ? readUnusual(text, from, first, to) : Double.NaN;
      }
    }
    int count = to - first - (mark < 0 ? 0 : 1);
    if (count > EXACT_DIGITS) {
      return readUnusual(text, from, first, to);
    }
    int decimals = mark < 0 ? 0 : to - mark - 1;
    if (count == 0 || (decimals == 3 && mark > first && mark - first <= 3 && text[first] != '0')) {
      return Double.NaN;
    }
    if (decimals > 0) {
      count(text[mark]);
    }
    return (isMinus(text[from]) ? -digits : digits) / POWERS[decimals];
  }

  /** Long numbers, exponents, and thousands marks. */
  private double readUnusual(char[] text, int from, int first, int to) {
    if (to - from > MAX_LENGTH) {
      return Double.NaN;
    }
    int end = first;
    while (end < to && text[end] != 'e' && text[end] != 'E') {
      end++;
    }
    int mark = decimalMarkIn(text, first, end);
    StringBuilder plain = new StringBuilder(isMinus(text[from]) ? "-" : "");
    if (!appendWhole(plain, text, first, mark)
        || (mark + 1 < end && !appendDigits(plain.append('.'), text, mark + 1, end))
        || (mark == first && mark + 1 >= end)
        || (end < to && !appendExponent(plain, text, end + 1, to))) {
      return Double.NaN;
    }
    if (mark < end) {
      count(text[mark]);
    }
    double value = Double.parseDouble(plain.toString());
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The last point or comma, unless that mark occurs twice; else the end. */
  private static int decimalMarkIn(char[] text, int first, int end) {
    int mark = end - 1;
    while (mark >= first && text[mark] != '.' && text[mark] != ',') {
      mark--;
    }
    for (int i = first; i < mark; i++) {
      if (text[i] == text[mark]) {
        return end;
      }
    }
    return mark < first ? end : mark;
  }

  private static boolean appendWhole(StringBuilder plain, char[] text, int from, int to) {
    int group = 0;
    boolean grouped = false;
    for (int i = from; i < to; i++) {
      if (isDigit(text[i])) {
        plain.append(text[i]);
        group++;
      } else if (".,' \u00a0\u202f\u2009\u2019".indexOf(text[i]) >= 0
          && (grouped ? group == 3 : group >= 1 && group <= 3)) {
        grouped = true;
        group = 0;
      } else {
        return false;
      }
    }
    return !grouped || group == 3;
  }

  private static boolean appendExponent(StringBuilder plain, char[] text, int from, int to) {
    boolean signed = from < to && isSign(text[from]);
    plain.append(signed && isMinus(text[from]) ? "e-" : "e");
    return appendDigits(plain, text, signed ? from + 1 : from, to);
  }

  private static boolean appendDigits(StringBuilder plain, char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!isDigit(text[i])) {
        return false;
      }
      plain.append(text[i]);
    }
    return from < to;
  }

  private void count(char mark) {
    if (mark == '.') {
      decimalPoints++;
    } else {
      decimalCommas++;
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSign(char c) {
    return c == '+' || isMinus(c);
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '\u2212';
  }
}
