package org.limen.io.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limen.recording.Phase;

/** Reads the labels that people give the rows of a step table, such as "Ruhe" or "Post 3 min". */
public final class StepWords {
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Pattern STAGE_ZERO = Pattern.compile("\\D*0");
  private static final Pattern PLUS_TIME = Pattern.compile("\\+ ?\\d.*");

  private StepWords() {}

  /** The phase that a label names. Beside its words it may hold a number or a time. */
  public static Optional<Phase> phase(String label) {
    if (label.length() > Heading.MAX_LENGTH || Vocabulary.role(label) == WordRole.MISSING) {
      return Optional.empty();
    }
    List<String> words =
        LETTERS
            .matcher(label)
            .results()
            .map(word -> word.group())
            .filter(word -> Vocabulary.unit(Quantity.TIME, word).isEmpty())
            .toList();
    if (words.isEmpty()) {
      return Optional.of(Phase.RECOVERY).filter(phase -> PLUS_TIME.matcher(label).matches());
    }
    return ofWord(String.join("", words))
        .or(() -> ofEach(words))
        .map(
            phase ->
                phase == Phase.INCREMENTAL && STAGE_ZERO.matcher(label).matches()
                    ? Phase.REST
                    : phase);
  }

  /** Whether a label belongs to something that was worked out, such as "LT1" or "Mean". */
  public static boolean isEvaluation(String label) {
    return Vocabulary.role(label).threshold().isPresent()
        || (label.length() <= Heading.MAX_LENGTH
            && new HeaderWords(label, "").hasFrom(0, WordTag.EVALUATION));
  }

  /** In "post exercise" or "active recovery", one word tells the phase. */
  private static Optional<Phase> ofEach(List<String> words) {
    List<Phase> phases =
        words.stream()
            .filter(word -> word.length() > 2)
            .flatMap(word -> ofWord(word).stream())
            .filter(phase -> phase != Phase.INCREMENTAL)
            .distinct()
            .toList();
    return phases.size() == 1 && words.size() <= 3 ? Optional.of(phases.get(0)) : Optional.empty();
  }

  private static Optional<Phase> ofWord(String word) {
    if (Vocabulary.has(word, WordTag.BEFORE_LOAD)) {
      return Optional.of(Phase.REST);
    }
    if (Vocabulary.has(word, WordTag.WARMING_UP)) {
      return Optional.of(Phase.WARMUP);
    }
    if (Vocabulary.has(word, WordTag.AFTER_LOAD)) {
      return Optional.of(Phase.RECOVERY);
    }
    List<Quantity> meanings = Vocabulary.stepMeanings(CellText.key(word));
    boolean stage = meanings.contains(Quantity.PHASE) || meanings.contains(Quantity.LAP);
    return Vocabulary.role(word)
        .phase()
        .or(() -> stage ? Optional.of(Phase.INCREMENTAL) : Optional.empty());
  }
}
