package org.limen.io.header;

import java.util.Optional;

/**
 * The label of something about the person or the test, such as "Height (cm)".
 *
 * @param word the key of the label itself
 * @param unit the key of its unit, or of a date's pattern such as {@code ddmmyyyy}; may be empty
 * @param dayFirst whether its language writes the day before the month
 */
public record DetailLabel(Kind kind, String word, String unit, boolean dayFirst) {
  private static final int MAX_LENGTH = 50;

  /** What a label stands for. */
  public enum Kind {
    ID,
    SEX,
    AGE,
    HEIGHT,
    FEV1,
    ERGOMETER,
    TEST_DATE,
    /** A date that does not say of what it is. */
    DATE,
    BIRTH_DATE,
    NAME,
    LAST_NAME,
    FIRST_NAME;

    public boolean isDate() {
      return this == TEST_DATE || this == DATE || this == BIRTH_DATE;
    }

    public boolean isName() {
      return this == NAME || this == LAST_NAME || this == FIRST_NAME;
    }
  }

  /** Reads a label. One with any further word is another thing, as "FEV1 predicted" is. */
  public static Optional<DetailLabel> of(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH || !Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    HeaderWords words = new HeaderWords(text, "");
    boolean measured = words.size() > 1 && Vocabulary.has(words.word(0), WordTag.MEASURED);
    int first = measured ? 1 : 0;
    for (int end = words.size(); end > first; end--) {
      DetailLabel label = Vocabulary.detail(words.joined(first, end)).orElse(null);
      if (label != null && (!measured || label.kind == Kind.FEV1)) {
        return label.followedBy(words, end);
      }
    }
    return Optional.empty();
  }

  private Optional<DetailLabel> followedBy(HeaderWords words, int from) {
    StringBuilder rest = new StringBuilder();
    for (int index = from; index < words.size(); index++) {
      if (kind != Kind.FEV1 || !Vocabulary.has(words.word(index), WordTag.MEASURED)) {
        rest.append(words.word(index));
      }
    }
    String key = rest.toString();
    return key.isEmpty() || isUnit(key)
        ? Optional.of(new DetailLabel(kind, word, key, dayFirst))
        : Optional.empty();
  }

  /** Whether a text is a unit of this detail, or says how it is written. */
  public boolean isUnit(String text) {
    return switch (kind) {
      case AGE -> Vocabulary.has(text, WordTag.YEARS);
      case HEIGHT ->
          Vocabulary.has(text, WordTag.CENTIMETRES)
              || Vocabulary.has(text, WordTag.METRES)
              || Vocabulary.has(text, WordTag.INCHES);
      case FEV1 ->
          Vocabulary.has(text, WordTag.LITRES) || Vocabulary.has(text, WordTag.MILLILITRES);
      case SEX -> CellText.key(text).matches("m[fw]|[fw]m");
      default -> kind.isDate() && CellText.key(text).matches("(dd|tt|jj|gg|mm|yy|aa){3,4}");
    };
  }
}
