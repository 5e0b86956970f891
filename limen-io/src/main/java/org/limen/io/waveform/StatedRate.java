package org.limen.io.waveform;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.ecg.BeatFinder;
import org.limen.io.header.CellText;
import org.limen.io.number.NumberParser;
import org.limen.text.Text;

/**
 * A sampling rate that a line above a table states. A number counts only beside the words that make
 * it a rate, since such lines also hold model numbers and the frequencies of filters.
 *
 * @param words the words that state it, which hold nothing else of the line
 * @param line the number of the line
 * @param ofEcg whether the words before it speak of the ECG, as against another sensor
 */
record StatedRate(double hertz, String words, int line, boolean ofEcg) {
  /** The lowest rate at which a table is taken for a waveform, if only to be refused. */
  static final double SLOWEST = BeatFinder.MIN_RATE / 4;

  /** The filters of an ECG reach up to here, so a bare frequency must be higher to be a rate. */
  private static final double HIGHEST_FILTER = 150;

  /** The patterns are compiled only for a file that has a number above its table. */
  private static final class Patterns {
    /** A number that is no part of a name, a date or a range, and the words after it. */
    static final Pattern NUMBER =
        Pattern.compile(
            "(?<![\\p{L}\\d.]|\\d[-/:]|\\d - )(\\d{1,3}(?: 000|['\u00a0\u202f]\\d{3})(?!\\d)|\\d*+\\.\\d++(?:e[-+]?\\d)?"
                + "|(?<!,)\\d++,\\d++|\\d++,\\d++(?= ?\\p{L})|\\d++(?:e[-+]?\\d)?)(?![-/:]\\d| - \\d)");

    static final Pattern OWN_UNIT =
        Pattern.compile("\\W{0,3}(" + RateWords.SAMPLES_A_SECOND + ")\\b");
    static final Pattern HERTZ = Pattern.compile("\\W{0,3}(" + RateWords.HERTZ + ")\\b");
    static final Pattern PER_SAMPLE = Pattern.compile(" ?(\\p{L}+)" + RateWords.PER_SAMPLE + "\\b");
    static final Pattern WORD = Pattern.compile("\\W{0,3}?(\\p{L}+)");
    static final Pattern RATE = Pattern.compile(RateWords.NAME_OF_RATE + "(?:k?hz)?\\b");
    static final Pattern RATE_AFTER =
        Pattern.compile("[ (]{1,2}" + RateWords.NAME_OF_RATE + "\\b(?!\\W*\\d)");
    static final Pattern INTERVAL = Pattern.compile(RateWords.NAME_OF_INTERVAL + "(?:m?s)?\\b");
    static final Pattern OTHER = Pattern.compile(RateWords.OTHER_FREQUENCY);
    static final Pattern KILO = Pattern.compile("k(?:ilo)?(?:hz|hertz|sps|s/s)");

    /** What may stand between a name and a number that has no unit of its own. */
    static final Pattern LINK =
        Pattern.compile(
            "(?:\\W|in|en|of|is|at|ecg|ekg|"
                + RateWords.HERTZ
                + "|"
                + RateWords.SAMPLES_A_SECOND
                + ")*+");

    /** What may stand before a frequency that nothing else names. */
    static final Pattern BARE =
        Pattern.compile("(?:\\W|ecg|ekg|lead|[iv]+\\d?|rate|frequency|freq|recorded|at)*+");
  }

  private static final int LONGEST_LINK = 40;

  /** Every statement in these lines, which start the file. */
  static List<StatedRate> in(List<String> lines) {
    List<StatedRate> named = new ArrayList<>();
    List<StatedRate> bare = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (hasBareDigit(lines.get(i))) {
        read(folded(lines.get(i)), i + 1, named, bare);
      }
    }
    List<StatedRate> all = named.isEmpty() ? bare : named;
    return all.stream().anyMatch(StatedRate::ofEcg)
        ? all.stream().filter(StatedRate::ofEcg).toList()
        : all;
  }

  /** Whether two rates are one, but for rounding and the drift of a clock. */
  boolean fits(double otherHertz) {
    return Math.abs(otherHertz / hertz - 1) < 0.02;
  }

  /** As in: 250 Hz ("sampling rate 0.25 khz" in line 1). */
  String describe() {
    return Text.trimmed(hertz, 3) + " Hz (" + CellText.quoted(words) + " in line " + line + ")";
  }

  private static void read(String text, int line, List<StatedRate> named, List<StatedRate> bare) {
    // A name goes with the first frequency after it, so the next number looks back no further.
    int clause = 0;
    for (Matcher number = Patterns.NUMBER.matcher(text); number.find(); ) {
      int from = Math.max(clause, number.start() - 2 * LONGEST_LINK);
      Phrase phrase =
          new Phrase(
              text.substring(from, number.start()),
              number.group(),
              text.substring(number.end(), Math.min(text.length(), number.end() + LONGEST_LINK)),
              line);
      Optional<StatedRate> rate =
          phrase.withOwnUnit().or(phrase::afterInterval).or(phrase::besideRate);
      rate.ifPresent(named::add);
      phrase.bare().ifPresent(bare::add);
      if (rate.isPresent() || Patterns.HERTZ.matcher(phrase.after()).lookingAt()) {
        clause = number.end();
      }
    }
  }

  /** A number with the words around it. */
  private record Phrase(String before, String number, String after, int line) {
    /** "250 samples/s", "4 msec/sample". */
    Optional<StatedRate> withOwnUnit() {
      Matcher unit = Patterns.OWN_UNIT.matcher(after);
      if (unit.lookingAt()) {
        return rate(unit.group(1).startsWith("k") ? 1000 : 1, number + unit.group());
      }
      Matcher perSample = Patterns.PER_SAMPLE.matcher(after);
      return perSample.lookingAt()
          ? ClockUnit.in(perSample.group(1))
              .flatMap(each -> interval(each, number + perSample.group()))
          : Optional.empty();
    }

    /** "Sample interval: 4 ms", "dt (s) = 0.004". */
    Optional<StatedRate> afterInterval() {
      return lastName(Patterns.INTERVAL)
          .flatMap(
              name -> {
                Matcher word = Patterns.WORD.matcher(after);
                Optional<ClockUnit> own =
                    word.lookingAt() ? ClockUnit.in(word.group(1)) : Optional.empty();
                String words =
                    before.substring(name.start()) + number + (own.isPresent() ? word.group() : "");
                return own.or(() -> ClockUnit.in(before.substring(name.end())))
                    .flatMap(unit -> interval(unit, words));
              });
    }

    /** "Sampling rate of channel 1: 250 Hz", "fs (kHz) = 0.25", "250 Hz sampling". */
    Optional<StatedRate> besideRate() {
      Matcher unit = Patterns.HERTZ.matcher(after);
      boolean hertz = unit.lookingAt();
      String value = number + (hertz ? unit.group() : "");
      Optional<MatchResult> name = lastName(Patterns.RATE);
      if (name.isPresent()) {
        String link = before.substring(name.get().end());
        String words = before.substring(name.get().start()) + value;
        boolean unitless =
            !after.matches("(?s) ?[\\p{L}%].*") && Patterns.LINK.matcher(link).matches();
        boolean filter =
            hertz
                && after
                    .substring(unit.end())
                    .matches("(?s) ?(?:low|high|anti)?\\W?(?:filt|pass|notch|band|cut)[^\\d]*");
        if ((hertz && !filter) || unitless) {
          return rate(Patterns.KILO.matcher(hertz ? value : words).find() ? 1000 : 1, words);
        }
      }
      Matcher later = Patterns.RATE_AFTER.matcher(hertz ? after.substring(unit.end()) : "");
      return later.lookingAt()
          ? rate(unit.group(1).startsWith("k") ? 1000 : 1, value + later.group())
          : Optional.empty();
    }

    /** "ECG II (500 Hz)", or the "512 hertz" that Apple's watch writes in every language. */
    Optional<StatedRate> bare() {
      Matcher unit = Patterns.HERTZ.matcher(after);
      if (!unit.lookingAt() || Patterns.OTHER.matcher(before + after).find()) {
        return Optional.empty();
      }
      boolean alone = Patterns.BARE.matcher(before).matches() || !unit.group(1).endsWith("hz");
      return rate(unit.group(1).startsWith("k") ? 1000 : 1, number + unit.group())
          .filter(rate -> alone && rate.hertz() > HIGHEST_FILTER);
    }

    /** The last such name before the number, unless another frequency is named after it. */
    private Optional<MatchResult> lastName(Pattern names) {
      return names
          .matcher(before)
          .results()
          .reduce((first, second) -> second)
          .filter(name -> before.length() - name.end() <= LONGEST_LINK)
          .filter(name -> !Patterns.OTHER.matcher(before.substring(name.end())).find());
    }

    private Optional<StatedRate> rate(double factor, String words) {
      double hertz = factor * NumberParser.lenient(number);
      // "1,000 Hz" and "511.422 Hz" each have only one reading that an ECG can have.
      return stated(
          hertz < SLOWEST && NumberParser.hasTwoReadings(number) ? 1000 * hertz : hertz, words);
    }

    private Optional<StatedRate> interval(ClockUnit unit, String words) {
      // A long "sampling time" is the length of the recording.
      return stated(Math.rint(1e5 / (unit.seconds * NumberParser.lenient(number))) / 1e5, words)
          .filter(rate -> rate.hertz() >= SLOWEST);
    }

    private Optional<StatedRate> stated(double hertz, String words) {
      boolean ofEcg = before.contains("ecg") || before.contains("ekg");
      return hertz > 0 && Double.isFinite(hertz)
          ? Optional.of(
              new StatedRate(hertz, words.replaceAll("[\"\\s]+", " ").strip(), line, ofEcg))
          : Optional.empty();
    }
  }

  /** Whether a digit stands apart from letters, as the one of "SpO2" does not. */
  private static boolean hasBareDigit(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (Character.isDigit(line.charAt(i))
          && (i == 0 || !Character.isLetterOrDigit(line.charAt(i - 1)))) {
        return true;
      }
    }
    return false;
  }

  private static String folded(String line) {
    return Normalizer.normalize(line.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replace('ø', 'o')
        .replace('_', ' ')
        .replace('–', '-');
  }
}
