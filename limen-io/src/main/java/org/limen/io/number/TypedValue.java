package org.limen.io.number;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.io.header.Vocabulary;

/**
 * A measurement as people type it into a step table, such as "200 W", "4,2*" or "175/188".
 *
 * @param unit the unit after the number; may be empty
 */
public record TypedValue(double value, String unit, Form form) {
  /** What stands with the number. */
  public enum Form {
    PLAIN,
    /** A meter's limit, as in "&lt;0.8". */
    BOUND,
    /** Two numbers, of which the value is the second. */
    PAIR,
    /** A star, a "~" or a remark in brackets. */
    MARKED
  }

  private static final int MAX_LENGTH = 80;
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|[.,]\\d+)";
  private static final Pattern CELL =
      Pattern.compile(
          "(?:([<>≤≥]=?)|([~≈(*]|ca\\.?))?\\s*"
              + NUMBER
              + "(?:\\s*[/–-]\\s*"
              + NUMBER
              + ")?"
              + "\\s*([\\p{L}%][\\p{L}/]*)?\\s*([*!?)]+|[(\\[].*[)\\]]\\**)?");

  /** Empty for any other text, such as a date that a spreadsheet made of "1.2". */
  public static Optional<TypedValue> parse(String text) {
    Matcher cell = CELL.matcher(text.replace('\u00a0', ' '));
    if (text.length() > MAX_LENGTH || !cell.matches()) {
      return Optional.empty();
    }
    String unit = Objects.requireNonNullElse(cell.group(5), "");
    boolean pair = cell.group(4) != null;
    boolean marked = cell.group(2) != null || cell.group(6) != null;
    Form form =
        cell.group(1) != null ? Form.BOUND : pair ? Form.PAIR : marked ? Form.MARKED : Form.PLAIN;
    double value = NumberParser.lenient(cell.group(pair ? 4 : 3));
    return Double.isNaN(value) || !(unit.isEmpty() || unit.equals("%") || Vocabulary.isUnit(unit))
        ? Optional.empty()
        : Optional.of(new TypedValue(value, unit, form));
  }
}
