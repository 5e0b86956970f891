package org.limen.io.review;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

/** Reads a review file strictly: what it half understood, it would later save half. */
final class ReviewParser {
  private static final long MAX_BYTES = 20_000_000;
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);

  private ReviewParser() {}

  static SavedReviews read(Path file) throws UnreadableFileException {
    JsonNode root = tree(file);
    try {
      if (!text(root, "format").equals(ReviewWriter.FORMAT)) {
        throw new IllegalArgumentException("It is another kind of file.");
      }
      long version = count(root, "version");
      if (version > ReviewWriter.VERSION) {
        throw new UnreadableFileException(
            file,
            "A newer Limen wrote this review file (format "
                + version
                + "). It is left as it is. Update Limen to read it.");
      }
      return new SavedReviews(
          count(root, "revision"),
          list(root, "columns", ReviewParser::column),
          list(root, "readings", ReviewParser::reading));
    } catch (IllegalArgumentException | DateTimeException problem) {
      throw damaged(file, String.valueOf(problem.getMessage()));
    }
  }

  private static JsonNode tree(Path file) throws UnreadableFileException {
    try {
      if (Files.size(file) <= MAX_BYTES) {
        return MAPPER.readTree(Files.readAllBytes(file));
      }
    } catch (JacksonException problem) {
      throw damaged(file, "It is not complete JSON.");
    } catch (IOException problem) {
      throw new UnreadableFileException(
          file, "The review file cannot be opened. Check its permissions.");
    }
    throw damaged(file, "It is larger than 20 MB.");
  }

  private static UnreadableFileException damaged(Path file, String cause) {
    return new UnreadableFileException(
        file,
        "The review file is damaged. "
            + cause
            + (cause.endsWith(".") ? "" : ".")
            + " It is left as it is. Restore it from a backup, or move it away to start afresh.");
  }

  private static ColumnChoice column(JsonNode node) {
    return new ColumnChoice(
        text(node, "channel"), text(node, "header"), optionalText(node, "unit"));
  }

  private static Reading reading(JsonNode node) {
    return new Reading(
        optionalText(node, "sheet"),
        text(node, "sha256"),
        text(node, "reader"),
        threshold(field(node, "vt1", JsonNode::isObject)),
        threshold(field(node, "vt2", JsonNode::isObject)),
        text(node, "note"),
        field(node, "blind", JsonNode::isBoolean).booleanValue(),
        Instant.parse(text(node, "confirmed_at")),
        settings(field(node, "settings", JsonNode::isObject)));
  }

  private static Threshold threshold(JsonNode node) {
    return switch (text(node, "status")) {
      case "found" ->
          new Threshold.Found(
              number(node, "time_s"), values(field(node, "values", JsonNode::isObject)));
      case "indeterminate" -> new Threshold.Indeterminate(text(node, "reason"));
      case "not_reached" -> new Threshold.NotReached(text(node, "reason"));
      default -> throw wrong("status");
    };
  }

  private static Map<Channel, Double> values(JsonNode node) {
    Map<Channel, Double> values = new EnumMap<>(Channel.class);
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String key = entry.getKey();
      values.put(Channel.named(key).orElseThrow(() -> wrong(key)), number(node, key));
    }
    return values;
  }

  private static Settings settings(JsonNode node) {
    Averaging averaging =
        switch (text(node, "averaging")) {
          case "per_method" -> Averaging.PER_METHOD;
          case "none" -> Averaging.NONE;
          case "means" -> new Averaging.Means(number(node, "averaging_s"));
          default -> throw wrong("averaging");
        };
    boolean asIs = field(node, "as_is", JsonNode::isBoolean).booleanValue();
    Settings settings =
        Settings.withDefaults()
            .withAveraging(averaging)
            .withPreparation(asIs ? Preparation.AS_IS : Preparation.AUTOMATIC)
            .withMethods(list(node, "methods", JsonNode::asText))
            .withExclusions(
                list(
                    node,
                    "exclusions",
                    span -> new Span(number(span, "start_s"), number(span, "end_s"))));
    if (node.has("start_s")) {
      settings = settings.withStart(number(node, "start_s"));
    }
    return node.has("end_s") ? settings.withEnd(number(node, "end_s")) : settings;
  }

  private static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> item) {
    List<T> items = new ArrayList<>();
    for (JsonNode element : field(node, name, JsonNode::isArray)) {
      items.add(item.apply(element));
    }
    return items;
  }

  private static Optional<String> optionalText(JsonNode node, String name) {
    return node.has(name) ? Optional.of(text(node, name)) : Optional.empty();
  }

  private static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual).textValue();
  }

  private static double number(JsonNode node, String name) {
    return field(node, name, value -> value.isNumber() && Double.isFinite(value.doubleValue()))
        .doubleValue();
  }

  private static long count(JsonNode node, String name) {
    return field(
            node,
            name,
            value -> value.isIntegralNumber() && value.canConvertToLong() && value.longValue() > 0)
        .longValue();
  }

  private static JsonNode field(JsonNode node, String name, Predicate<JsonNode> fits) {
    JsonNode value = node.path(name);
    if (!fits.test(value)) {
      throw wrong(name);
    }
    return value;
  }

  private static IllegalArgumentException wrong(String name) {
    return new IllegalArgumentException("The field '" + name + "' is missing or wrong.");
  }
}
