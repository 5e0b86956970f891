package org.limen.io.number;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as programs print them, with words or letters for their parts. */
final class Durations {
  private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,12})?)";

  /** pandas and Python: "0 days 00:01:02.5", "-1 days +23:59:50" and "1 day, 0:00:01". */
  private static final Pattern WITH_DAYS =
      Pattern.compile("(-?\\d{1,5}) days?(?:,? \\+?(\\d{1,2}):(\\d\\d):" + NUMBER + ")?");

  /** ISO 8601, as in "PT1M2.5S", and the looser "1m 2.5s". */
  private static final Pattern WITH_LETTERS =
      Pattern.compile(
          "(?i)(-?)P?(?:#D ?)?T?(?:#H ?)?(?:#M(?:in)? ?)?(?:#S)?".replace("#", NUMBER + " ?"));

  private static final double[] SECONDS = {86_400, 3600, 60, 1};

  private Durations() {}

  /** The seconds; NaN if the text, which is not empty, is no such duration. */
  static double seconds(String text) {
    if (text.contains(" day")) {
      Matcher parts = WITH_DAYS.matcher(text);
      return parts.matches() ? sum(parts, 1) : Double.NaN;
    }
    char first = text.charAt(0);
    boolean iso = first == 'P' || text.startsWith("-P");
    // Without the ISO's letter, only a text that ends in seconds is safe: "5 m" is a distance.
    if (!iso
        && !(Character.isDigit(first)
            && Character.toLowerCase(text.charAt(text.length() - 1)) == 's')) {
      return Double.NaN;
    }
    Matcher parts = WITH_LETTERS.matcher(text);
    if (!parts.matches() || (iso && (text.indexOf('T') < 0 || text.endsWith("T")))) {
      return Double.NaN;
    }
    return text.startsWith("-") ? -sum(parts, 2) : sum(parts, 2);
  }

  private static double sum(Matcher parts, int firstGroup) {
    double seconds = 0;
    for (int i = 0; i < SECONDS.length; i++) {
      String part = parts.group(firstGroup + i);
      seconds += part == null ? 0 : SECONDS[i] * Double.parseDouble(part.replace(',', '.'));
    }
    return seconds;
  }
}
