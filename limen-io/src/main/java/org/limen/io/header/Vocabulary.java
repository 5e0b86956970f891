package org.limen.io.header;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The table of names, units, ranges and words in vocabulary.txt. */
public final class Vocabulary {
  private static final Vocabulary TABLE = new Vocabulary();

  private final Map<String, List<Quantity>> names = new HashMap<>(1024);
  private final Map<String, List<Quantity>> stepNames = new HashMap<>(128);
  private final Map<String, WordRole> roles = new HashMap<>(512);
  private final Map<WordTag, Set<String>> tags = new EnumMap<>(WordTag.class);
  private final Map<String, DetailLabel> details = new HashMap<>(512);
  private final Map<String, Integer> months = new HashMap<>(256);
  private final Set<String> unitKeys = new HashSet<>(256);
  private final Map<Quantity, Scale> scales = new HashMap<>();

  /** The units and the range of one quantity. */
  private static final class Scale {
    final Map<String, Unit> byKey = new HashMap<>();
    final List<Unit> units = new ArrayList<>();
    double least = Double.NEGATIVE_INFINITY;
    double greatest = Double.POSITIVE_INFINITY;
  }

  private Vocabulary() {
    for (Quantity quantity : Quantity.values()) {
      scales.put(quantity, new Scale());
    }
    try (InputStream stream = Vocabulary.class.getResourceAsStream("vocabulary.txt")) {
      byte[] bytes = Objects.requireNonNull(stream, "vocabulary.txt").readAllBytes();
      for (String line : new String(bytes, StandardCharsets.UTF_8).split("\n", -1)) {
        int equals = line.indexOf(" = ");
        if (equals > 0 && line.charAt(0) != '#') {
          add(line.substring(0, equals).split(" ", -1), line.substring(equals + 3).split(",", -1));
        }
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** What a text stands for. */
  public static WordRole role(String text) {
    String key = CellText.key(text);
    return key.isEmpty() ? WordRole.MISSING : TABLE.roles.getOrDefault(key, WordRole.OTHER);
  }

  /** Whether a word has a tag. */
  public static boolean has(String word, WordTag tag) {
    return TABLE.tags.getOrDefault(tag, Set.of()).contains(CellText.key(word));
  }

  /** Whether any word of a text has a tag. */
  public static boolean mentions(String text, WordTag tag) {
    return text.length() <= Heading.MAX_LENGTH && new HeaderWords(text, "").hasFrom(0, tag);
  }

  /** The number of the month that has this name. */
  public static Optional<Integer> month(String word) {
    return Optional.ofNullable(TABLE.months.get(CellText.key(word)));
  }

  static Optional<DetailLabel> detail(String key) {
    return Optional.ofNullable(TABLE.details.get(key));
  }

  /** A quantity's unit of this name. */
  public static Optional<Unit> unit(Quantity quantity, String name) {
    return Optional.ofNullable(TABLE.scale(quantity).byKey.get(CellText.key(name)));
  }

  /** A quantity's units, each under its usual name. */
  public static List<Unit> units(Quantity quantity) {
    return Collections.unmodifiableList(TABLE.scale(quantity).units);
  }

  /** Whether the text is a unit of anything. */
  public static boolean isUnit(String text) {
    return TABLE.unitKeys.contains(CellText.key(text)) || role(text) == WordRole.FOREIGN_UNIT;
  }

  /** Whether a value, in the quantity's own unit, can be a usual one. */
  public static boolean isPossible(Quantity quantity, double value) {
    return value >= least(quantity) && value <= greatest(quantity);
  }

  /** The least usual value. */
  public static double least(Quantity quantity) {
    return TABLE.scale(quantity).least;
  }

  /** The greatest usual value. */
  public static double greatest(Quantity quantity) {
    return TABLE.scale(quantity).greatest;
  }

  static List<Quantity> meanings(String key) {
    return TABLE.names.getOrDefault(key, List.of());
  }

  /** What a name means in a step table, which knows more of them. */
  static List<Quantity> stepMeanings(String key) {
    return TABLE.stepNames.getOrDefault(key, meanings(key));
  }

  private Scale scale(Quantity quantity) {
    return Objects.requireNonNull(scales.get(quantity));
  }

  private void add(String[] head, String[] words) {
    for (String subject : head[1].toUpperCase(Locale.ROOT).split(",", -1)) {
      switch (head[0]) {
        case "name" -> addNames(names, Quantity.valueOf(subject), words);
        case "step" -> addNames(stepNames, Quantity.valueOf(subject), words);
        case "unit" -> addUnits(scale(Quantity.valueOf(subject)), head[2], words);
        case "range" -> {
          scale(Quantity.valueOf(subject)).least = Double.parseDouble(words[0]);
          scale(Quantity.valueOf(subject)).greatest = Double.parseDouble(words[1]);
        }
        case "word" -> {
          WordRole role = WordRole.valueOf(subject);
          for (String word : words) {
            roles.put(CellText.key(word), role);
          }
        }
        case "tag" -> {
          Set<String> tagged =
              tags.computeIfAbsent(WordTag.valueOf(subject), absent -> new HashSet<>());
          for (String word : words) {
            tagged.add(CellText.key(word));
          }
        }
        case "detail" -> {
          DetailLabel.Kind kind = DetailLabel.Kind.valueOf(subject);
          for (String word : words) {
            String key = CellText.key(word);
            details.put(key, new DetailLabel(kind, key, "", head.length > 2));
          }
        }
        case "month" -> {
          for (String word : words) {
            months.put(CellText.key(word), Integer.valueOf(subject));
          }
        }
        default -> throw new IllegalStateException("vocabulary.txt has no kind " + head[0] + ".");
      }
    }
  }

  private static void addNames(
      Map<String, List<Quantity>> names, Quantity quantity, String[] words) {
    List<Quantity> alone = List.of(quantity);
    for (String word : words) {
      String key = CellText.key(word);
      List<Quantity> earlier = names.putIfAbsent(key, alone);
      if (earlier != null && !earlier.contains(quantity)) {
        List<Quantity> all = new ArrayList<>(earlier);
        all.add(quantity);
        names.put(key, all);
      }
    }
  }

  private void addUnits(Scale scale, String factor, String[] words) {
    double value = Double.parseDouble(factor.replace("?", ""));

    Unit unit = new Unit(words[0].trim(), value, factor.endsWith("?"));
    if (scale.units.stream().noneMatch(known -> known.factor() == value)) {
      scale.units.add(unit);
    }
    for (String word : words) {
      String key = CellText.key(word);
      scale.byKey.put(key, unit);
      unitKeys.add(key);
    }
  }
}
