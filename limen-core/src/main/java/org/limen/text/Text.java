package org.limen.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Writes numbers for messages. It avoids {@code String.format}, which is slow to load. */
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

  /** Seconds as {@code m:ss}. */
  public static String clock(double seconds) {
    long whole = Math.round(Math.abs(seconds));
    String sign = seconds < 0 && whole > 0 ? "-" : "";
    return sign + whole / 60 + (whole % 60 < 10 ? ":0" : ":") + whole % 60;
  }

  /** Words as "a, b and c". */
  public static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
