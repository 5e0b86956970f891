package org.limen.io.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the headers that are more than a known name and its unit. */
public final class UnusualNames {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** Where words are joined, as in "SubjectID" or "bikePower". */
  static final Pattern JOINT = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

  /**
   * The signals that come from other devices than the cart, under any name that a lab gives them.
   */
  private static final List<Quantity> FOREIGN =
      List.of(Quantity.HR, Quantity.POWER, Quantity.SPEED);

  /** In "stage ID" the stage counts, and in "test ID" the test. */
  private static final List<Quantity> CODES =
      List.of(Quantity.PHASE, Quantity.LAP, Quantity.VISIT, Quantity.ID);

  private UnusualNames() {}

  /**
   * A header such as "VO2 filtered" or "Subject no", whose other words are known to change nothing.
   */
  static Heading withExtraWords(Heading unknown, String below) {
    String name = unknown.name();
    if (name.isEmpty() || unknown.label().length() > Heading.MAX_LENGTH) {
      return unknown;
    }

    HeaderWords words = new HeaderWords(name, "");
    if (words.hasFrom(0, WordTag.NEUTRAL)) {
      String rest =
          WORD.matcher(name).replaceAll(word -> isNeutral(name, word) ? "" : word.group());
      Heading bare = Heading.exactly(rest.trim(), below);
      if (bare.isMeasured() && CellText.key(rest).length() > 1) {
        return new Heading(
            name, unknown.label(), bare.meanings(), bare.unit(), bare.stpd(), bare.device(), true);
      }
    }
    return code(words)
        .or(() -> code(apart(name)))
        .map(kind -> unknown.as(List.of(kind), ""))
        .orElse(unknown);
  }

  /**
   * A heart rate or a load that only one of its words or its unit tells, as in "Strap HR" or "PO
   * (W)". The column's numbers must bear it out.
   */
  public static Heading guessed(Heading heading) {
    if (!heading.meanings().isEmpty()
        || heading.name().isEmpty()
        || heading.label().length() > Heading.MAX_LENGTH) {
      return heading;
    }
    HeaderWords words = apart(heading.label());
    String unit = heading.trailingUnit();
    int end = words.size();
    while (!unit.isEmpty() && end > 0 && !words.joined(end, words.size()).equals(unit)) {
      end--;
    }
    boolean ratio = heading.name().replaceAll("[(\\[].*", "").matches(".*[/%].*") && unit.isEmpty();
    for (Quantity quantity : FOREIGN) {
      boolean fits =
          unit.isEmpty()
              ? quantity != Quantity.SPEED && isAllName(words)
              : Vocabulary.unit(quantity, unit).isPresent();
      if (fits && !ratio && tells(words, end, unit, quantity)) {
        return new Heading(
            heading.name(), heading.label(), List.of(quantity), unit, false, "", true);
      }
    }
    return heading;
  }

  /** Brackets or a lower row that hold no known unit may hold an unknown one. */
  private static boolean isAllName(HeaderWords words) {
    return IntStream.range(0, words.size())
        .noneMatch(index -> words.isAside(index) || words.word(index).startsWith("%"));
  }

  /** Whether the words before the unit name the quantity or nothing, and nothing else. */
  private static boolean tells(HeaderWords words, int end, String unit, Quantity quantity) {
    boolean named = quantity == Quantity.POWER ? !unit.isEmpty() : unit.equals("bpm");
    for (int index = 0; index < end; index++) {
      String word = words.word(index);
      List<Quantity> meanings = Vocabulary.meanings(word);
      if (index + 1 < end
          && Vocabulary.meanings(words.joined(index, index + 2)).contains(quantity)) {
        named = true;
        index++;
      } else if (Vocabulary.has(word, WordTag.OTHER_SIGNAL)
          || Vocabulary.has(word, WordTag.DERIVED)
          || word.equals("min")
          || word.equals("kg")) {
        return false;
      } else if (meanings.contains(quantity)
          || (quantity == Quantity.HR && meanings.contains(Quantity.PULSE))) {
        named |= !Vocabulary.has(word, WordTag.WEAK);
      } else if (word.length() > 1 && !meanings.isEmpty() && !meanings.get(0).isWords()) {
        return false;
      }
    }
    return named;
  }

  /** Whether a word names an ID, a visit or an occasion, and so is nobody's name. */
  public static boolean isCodeWord(String word) {
    List<Quantity> meanings = Vocabulary.meanings(CellText.key(word));
    return meanings.contains(Quantity.ID)
        || meanings.contains(Quantity.VISIT)
        || Vocabulary.has(word, WordTag.OCCASION);
  }

  private static Optional<Quantity> code(HeaderWords words) {
    int kind = CODES.size();
    for (int index = 0; index < words.size(); index++) {
      List<Quantity> meanings = Vocabulary.meanings(words.word(index));
      int own = meanings.isEmpty() ? -1 : CODES.indexOf(meanings.get(0));
      if (own < 0 && !Vocabulary.has(words.word(index), WordTag.COUNTER)) {
        return Optional.empty();
      }
      kind = own < 0 ? kind : Math.min(kind, own);
    }
    // A column of phases is read for its words, so only an exact name makes one.
    return kind == CODES.size() ? Optional.empty() : Optional.of(CODES.get(Math.max(1, kind)));
  }

  /** After a slash the word is a divisor, as in "VE/I". */
  private static boolean isNeutral(String name, MatchResult word) {
    return Vocabulary.has(word.group(), WordTag.NEUTRAL) && !name.startsWith("/", word.start() - 1);
  }

  private static HeaderWords apart(String text) {
    return new HeaderWords(JOINT.matcher(text).replaceAll(" "), "");
  }
}
