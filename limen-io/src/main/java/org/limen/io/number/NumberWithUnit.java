package org.limen.io.number;

import java.util.Optional;

/**
 * A number and the words after it, such as "76,7 kg".
 *
 * @param unit the rest of the text; may be empty
 */
public record NumberWithUnit(double value, String unit) {
  public static Optional<NumberWithUnit> parse(String text) {
    int end = 0;
    while (end < text.length() && "0123456789.,".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    double value = NumberParser.lenient(text.substring(0, end));
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(new NumberWithUnit(value, text.substring(end).trim()));
  }
}
