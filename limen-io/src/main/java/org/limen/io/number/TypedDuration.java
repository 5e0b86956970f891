package org.limen.io.number;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a short time as people type it: "4:30", "4'30''", "3 min", "1min30" or "4:30/km". */
public final class TypedDuration {
  private static final int MAX_LENGTH = 40;
  private static final String MINUTES = "(?:['’′´]|min\\p{L}*\\.?|mn)";
  private static final String SECONDS = "(?:['’′´]{2}|[\"”″]|s\\p{L}*\\.?)";
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern IN_SECONDS = Pattern.compile(NUMBER + " ?" + SECONDS);
  private static final Pattern IN_MINUTES =
      Pattern.compile(NUMBER + " ?" + MINUTES + "(?: ?" + NUMBER + " ?" + SECONDS + "?)?");

  /** A plus before the time, the start of a range, and a distance or a star after it. */
  private static final Pattern AROUND =
      Pattern.compile("^\\+ ?|^[\\d:.,]+ ?[–-] ?(?=\\d)|\\s*(?:/.*|\\*+)$");

  private static final Pattern INSIDE_TEXT =
      Pattern.compile(
          "(?<![\\d:.,])\\d{1,3}(?::\\d\\d(?![\\d:])|(?:[.,]\\d+)? ?(?:['’′]\\d{0,2}|(?:min|sec|sek|s)(?![\\p{L}/])))");

  private TypedDuration() {}

  /** The seconds; NaN for a bare number, and for any other text. */
  public static double seconds(String text) {
    if (text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    String bare = bare(text).toLowerCase(Locale.ROOT);
    Matcher seconds = IN_SECONDS.matcher(bare);
    if (seconds.matches()) {
      return NumberParser.lenient(seconds.group(1));
    }
    Matcher minutes = IN_MINUTES.matcher(bare);
    if (minutes.matches()) {
      return 60 * NumberParser.lenient(minutes.group(1))
          + (minutes.group(2) == null ? 0 : NumberParser.lenient(minutes.group(2)));
    }
    return ClockCell.parse(bare).map(ClockCell::seconds).orElse(Double.NaN);
  }

  /** The number in a text such as "3-6" or "4.30/km", which does not say its unit; else NaN. */
  public static double number(String text) {
    return text.length() > MAX_LENGTH ? Double.NaN : NumberParser.lenient(bare(text));
  }

  /** The first time inside a remark, as in "stopped after 1:30". */
  public static Optional<String> inside(String text) {
    return INSIDE_TEXT.matcher(text).results().map(time -> time.group()).findFirst();
  }

  private static String bare(String text) {
    return AROUND.matcher(text).replaceAll("");
  }
}
