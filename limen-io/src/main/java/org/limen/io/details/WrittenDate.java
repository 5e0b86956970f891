package org.limen.io.details;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.io.header.Vocabulary;

/**
 * A date as it is written, which may leave open whether the day or the month comes first.
 *
 * @param dayFirst the day that it means if the day comes first
 * @param monthFirst the same if the month does; where the writing leaves no choice, both are equal
 * @param mark what stands between its numbers; empty if nothing does, or its order is not in doubt
 * @param shortYear whether the year has two digits, which are read as 1970 to 2069
 */
public record WrittenDate(
    Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst, String mark, boolean shortYear) {
  private static final int MAX_LENGTH = 60;
  private static final int FIRST_SHORT_YEAR = 70;

  /** A weekday may come before a date, and a time after it. */
  private static final String BEFORE = "(?:\\p{L}{2,12}\\.?,? )??";

  private static final String AFTER = "(?:[ ,T/_-]+\\d{1,2}[:h]\\d\\d.*)?";

  private static final Pattern NUMBERS =
      Pattern.compile(BEFORE + "(\\d{1,4}) ?([-./]) ?(\\d{1,2}) ?\\2 ?(\\d{1,4})\\.?" + AFTER);
  private static final Pattern NAME_SECOND =
      Pattern.compile(
          BEFORE
              + "(\\d{1,2})(?:st|nd|rd|th|er)?(?: de )?[-./ ]*(\\p{L}{3,12})(?: de )?[-./, ]*(\\d{4}|\\d\\d)"
              + AFTER);
  private static final Pattern NAME_FIRST =
      Pattern.compile(
          BEFORE + "(\\p{L}{3,12})[-./ ]+(\\d{1,2})(?:st|nd|rd|th)?[-./, ]+(\\d{4})" + AFTER);

  /** Reads "2024-03-28", "28.3.24 10:15", "28 March 2024" or "28032024". */
  public static Optional<WrittenDate> parse(String text) {
    if (text.length() > MAX_LENGTH || text.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String date = text.strip();
    return bare(date)
        .or(() -> numbers(date))
        .or(() -> named(date))
        .filter(written -> !written.readings().isEmpty());
  }

  /** Each day that it can mean. */
  public List<LocalDate> readings() {
    return Stream.concat(dayFirst.stream(), monthFirst.stream()).distinct().toList();
  }

  /** The same date, with only one of its readings if it has two. */
  public WrittenDate settled(boolean withDayFirst) {
    Optional<LocalDate> day = withDayFirst ? dayFirst : monthFirst;
    return readings().size() > 1 ? new WrittenDate(day, day, mark, shortYear) : this;
  }

  /** A spreadsheet that stores such a date as a number drops its first zero. */
  private static Optional<WrittenDate> bare(String text) {
    if (!text.matches("\\d{7,8}")) {
      return Optional.empty();
    }
    String digits = text.length() == 7 ? "0" + text : text;
    return Optional.of(
        digits.matches("\\d{4}(19|20)\\d\\d")
            ? open(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4), "")
            : fixed(
                digits.substring(0, 4),
                Integer.parseInt(digits.substring(4, 6)),
                digits.substring(6)));
  }

  private static Optional<WrittenDate> numbers(String text) {
    Matcher parts = NUMBERS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String first = parts.group(1);
    String last = parts.group(4);
    if (first.length() == 4) {
      return Optional.of(fixed(first, Integer.parseInt(parts.group(3)), last));
    }
    // In "24-03-05" the year may as well come first.
    boolean yearLast = last.length() == 4 || (last.length() == 2 && !parts.group(2).equals("-"));
    return yearLast
        ? Optional.of(open(first, parts.group(3), last, parts.group(2)))
        : Optional.empty();
  }

  private static Optional<WrittenDate> named(String text) {
    Matcher second = NAME_SECOND.matcher(text);
    if (second.matches()) {
      return Vocabulary.month(second.group(2))
          .map(month -> fixed(second.group(3), month, second.group(1)));
    }
    Matcher first = NAME_FIRST.matcher(text);
    return first.matches()
        ? Vocabulary.month(first.group(1))
            .map(month -> fixed(first.group(3), month, first.group(2)))
        : Optional.empty();
  }

  private static WrittenDate fixed(String year, int month, String day) {
    Optional<LocalDate> date = day(year, month, day);
    return new WrittenDate(date, date, "", year.length() == 2);
  }

  private static WrittenDate open(String first, String second, String year, String mark) {
    return new WrittenDate(
        day(year, Integer.parseInt(second), first),
        day(year, Integer.parseInt(first), second),
        mark,
        year.length() == 2);
  }

  private static Optional<LocalDate> day(String year, int month, String day) {
    int number = Integer.parseInt(year);
    int century = year.length() > 2 ? 0 : number < FIRST_SHORT_YEAR ? 2000 : 1900;
    try {
      return Optional.of(LocalDate.of(century + number, month, Integer.parseInt(day)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
