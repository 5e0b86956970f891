package org.limen.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Writes numbers and lists for messages, the same in every locale. */
public final class Text {
  private Text() {}

  /** A finite number with exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A number rounded to a whole one. */
  public static String whole(double value) {
    return Long.toString(Math.round(value));
  }

  /** A finite number with at most this many decimals and no trailing zeros. */
  public static String trimmed(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * A finite number to eight significant digits, for JSON. Unlike {@code Double.toString} it is the
   * same on every JDK.
   */
  public static String precise(double value) {
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e12)) {
      return new BigDecimal(value).round(new MathContext(8)).stripTrailingZeros().toString();
    }
    long scale = 1;
    while (size != 0 && size * scale < 1e7) {
      scale *= 10;
    }
    long digits = Math.round(size * scale);
    while (scale > 1 && digits % 10 == 0) {
      digits /= 10;
      scale /= 10;
    }
    StringBuilder text = new StringBuilder(16).append(value < 0 ? "-" : "").append(digits / scale);
    if (scale > 1) {
      // The leading 1 of the sum keeps the fraction's zeros, and then makes way for the point.
      int point = text.length();
      text.append(scale + digits % scale).setCharAt(point, '.');
    }
    return text.toString();
  }

  /** Seconds as {@code m:ss}. */
  public static String clock(double seconds) {
    long whole = Math.round(Math.abs(seconds));
    String sign = seconds < 0 && whole > 0 ? "-" : "";
    return sign + whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60;
  }

  /**
   * Typed text on one line.
   *
   * @param name what it is, at the start of a sentence
   * @throws IllegalArgumentException with a sentence for the user, if it is too long
   */
  public static String line(String typed, int most, String name) {
    String line = typed.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    if (line.length() > most) {
      throw new IllegalArgumentException(name + " can have " + most + " characters at most.");
    }
    return line;
  }

  /** Words as "a, b and c". */
  public static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
