package org.limen.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Sentences for a reader, which may end in a remedy.
 *
 * @param opening the words before the remedy; without one, the whole text
 * @param remedy the choice that would settle the matter
 */
public record Message(String opening, Optional<Remedy> remedy) {
  /** A message with no remedy. */
  public static Message of(String text) {
    return new Message(text, Optional.empty());
  }

  /**
   * A message that ends in a remedy. Its opening ends in a full stop, or leads up to the remedy.
   */
  public static Message of(String opening, Remedy.Kind kind, String... examples) {
    return new Message(opening, Optional.of(new Remedy(kind, List.of(examples))));
  }

  /** The same message after other words. */
  public Message after(String words) {
    return new Message(words + opening, remedy);
  }

  /** The whole text, with {@link Remedy#advice}. */
  public String text() {
    return text(Remedy::advice);
  }

  /** The whole text, with a program's own words for the remedy. */
  public String text(Function<Remedy, String> wording) {
    if (remedy.isEmpty()) {
      return opening;
    }
    String advice = wording.apply(remedy.get());
    char first = opening.endsWith(".") ? Character.toUpperCase(advice.charAt(0)) : advice.charAt(0);
    return opening + " " + first + advice.substring(1) + ".";
  }
}
