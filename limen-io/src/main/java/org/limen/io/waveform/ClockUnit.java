package org.limen.io.waveform;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in which the clock of a table of samples counts. */
enum ClockUnit {
  SECONDS(1, "s", "s|se[ckg]s?|se[ckg][ou]nd\\p{L}{0,2}"),
  MILLISECONDS(1e-3, "ms", "ms|mse[ck]\\p{L}*|millis\\p{L}*|miliseg\\p{L}*"),
  MICROSECONDS(1e-6, "us", "[uµμ]s|[uµμ]se[ck]\\p{L}*|mi[ck]ros\\p{L}*"),
  NANOSECONDS(1e-9, "ns", "ns|nse[ck]\\p{L}*|nanos\\p{L}*"),
  MINUTES(60, "min", "mins?|mn|minut\\p{L}{1,3}"),
  HOURS(3600, "h", "h|hrs|hours?|stunden?|heures?|horas?");

  final double seconds;
  final String symbol;
  private final Pattern spellings;

  ClockUnit(double seconds, String symbol, String spellings) {
    this.seconds = seconds;
    this.symbol = symbol;
    this.spellings = Pattern.compile(spellings);
  }

  /** The first unit among some words, as in "Time (min)", "t_ms" or "TimeSec". */
  static Optional<ClockUnit> in(String words) {
    String apart = words.replaceAll("(?i)^(time(stamp)?|zeit)", "$1 ").toLowerCase(Locale.ROOT);
    for (String word : apart.split("[^\\p{L}]+", -1)) {
      for (ClockUnit unit : values()) {
        if (unit.spellings.matcher(word).matches()) {
          return Optional.of(unit);
        }
      }
    }
    return Optional.empty();
  }
}
