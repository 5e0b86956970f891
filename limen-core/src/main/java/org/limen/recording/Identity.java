package org.limen.recording;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.text.Sha256;

/**
 * Tells whether two exports name the same person. It keeps only checksums of a name and a birth
 * date, and gives nothing back but a comparison, so that neither can reach an output. Immutable.
 */
public final class Identity {
  /** The export names nobody. */
  public static final Identity UNKNOWN = new Identity(Set.of(), Set.of(), Set.of());

  /** How two identities compare. */
  public enum Match {
    /** Nothing differs, or nothing can be compared. */
    NOTHING_DIFFERS,
    /** The birth dates agree, and the names only in part. */
    SPELLING_DIFFERS,
    NAME_DIFFERS,
    BIRTH_DATE_DIFFERS;

    /** Whether the exports seem to be of two people. */
    public boolean isOfTwoPeople() {
      return this == NAME_DIFFERS || this == BIRTH_DATE_DIFFERS;
    }
  }

  private final Set<Long> words;
  private final Set<Long> consonants;
  private final Set<Long> birthDates;

  private Identity(Set<Long> words, Set<Long> consonants, Set<Long> birthDates) {
    this.words = words;
    this.consonants = consonants;
    this.birthDates = birthDates;
  }

  /**
   * The identity of a person.
   *
   * @param name the parts of the name in any order; may be empty
   * @param birthDates each day that the written birth date can mean
   */
  public static Identity of(String name, Collection<LocalDate> birthDates) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    List<String> words =
        Stream.of(plain.split("[^\\p{L}\\p{N}]+")).filter(word -> !word.isEmpty()).toList();
    return new Identity(
        checksums(words.stream()),
        checksums(words.stream().map(Identity::consonants)),
        checksums(birthDates.stream().map(LocalDate::toString)));
  }

  /** Compares two. A name with one more part, such as a middle name, is the same name. */
  public Match match(Identity other) {
    boolean dated = !birthDates.isEmpty() && !other.birthDates.isEmpty();
    if (dated && Collections.disjoint(birthDates, other.birthDates)) {
      return Match.BIRTH_DATE_DIFFERS;
    }
    if (words.containsAll(other.words) || other.words.containsAll(words)) {
      return Match.NOTHING_DIFFERS;
    }
    // A laboratory may give everybody one birth date, so that alone does not make two names one.
    return dated && !Collections.disjoint(consonants, other.consonants)
        ? Match.SPELLING_DIFFERS
        : Match.NAME_DIFFERS;
  }

  @Override
  public String toString() {
    return "Identity";
  }

  /** Spellings of one name differ mostly in their vowels and doubled letters. */
  private static String consonants(String word) {
    String bare =
        word.replace("ß", "s").replaceAll("[aeiouyhøæ]", "").replaceAll("(\\p{L})\\1", "$1");
    return bare.isEmpty() ? word : bare;
  }

  private static Set<Long> checksums(Stream<String> texts) {
    return texts
        .map(text -> ByteBuffer.wrap(Sha256.of(text)).getLong())
        .collect(Collectors.toUnmodifiableSet());
  }
}
