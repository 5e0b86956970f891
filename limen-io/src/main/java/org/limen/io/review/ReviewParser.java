package org.limen.io.review;

import static org.limen.io.stored.JsonFields.count;
import static org.limen.io.stored.JsonFields.field;
import static org.limen.io.stored.JsonFields.flag;
import static org.limen.io.stored.JsonFields.list;
import static org.limen.io.stored.JsonFields.number;
import static org.limen.io.stored.JsonFields.object;
import static org.limen.io.stored.JsonFields.optionalNumber;
import static org.limen.io.stored.JsonFields.optionalText;
import static org.limen.io.stored.JsonFields.text;
import static org.limen.io.stored.JsonFields.wrong;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.io.details.Detail;
import org.limen.io.input.ColumnChoice;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.recording.TestDetails;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;
import org.limen.text.Text;

/** Reads the fields of a review file of any version. */
final class ReviewParser {
  private ReviewParser() {}

  static SavedReviews reviews(JsonNode root) {
    if (count(root, "version") == 1) {
      // Version 1 had the columns once for the file, and nothing joined, withdrawn or chosen.
      InputChoices inputs = InputChoices.NONE.withColumns(columns(root));
      return new SavedReviews(
          count(root, "revision"),
          inputs,
          list(root, "readings", node -> reading(node, inputs)),
          List.of(),
          List.of());
    }
    return new SavedReviews(
        count(root, "revision"),
        inputs(root),
        list(root, "readings", node -> reading(node, inputs(node))),
        list(root, "final", ReviewParser::finalChoice),
        count(root, "version") < 4 ? List.of() : list(root, "details", ReviewParser::details));
  }

  private static SavedDetails details(JsonNode node) {
    TestDetails details = TestDetails.NONE;
    for (Detail part : Detail.values()) {
      if (node.has(part.key())) {
        details =
            part.set(
                details,
                part.isNumber()
                    ? Text.trimmed(number(node, part.key()), 3)
                    : text(node, part.key()));
      }
    }

    return new SavedDetails(
        optionalText(node, "sheet"),
        text(node, "sha256"),
        details,
        optionalNumber(node, SavedDetails.MASS),
        node.has("corrections")
            ? corrections(object(node, "corrections"))
            : SavedDetails.Corrections.NONE);
  }

  private static SavedDetails.Corrections corrections(JsonNode node) {
    return new SavedDetails.Corrections(
        list(node, "fields", JsonNode::asText),
        field(node, "after", JsonNode::isInt).intValue(),
        field(node, "rescaled_after", JsonNode::isInt).intValue());
  }

  static List<ColumnChoice> columns(JsonNode owner) {
    return list(
        owner,
        "columns",
        node ->
            new ColumnChoice(
                text(node, "channel"), text(node, "header"), optionalText(node, "unit")));
  }

  private static InputChoices inputs(JsonNode owner) {
    return new InputChoices(
        columns(owner),
        optionalNumber(owner, "mass_kg"),
        list(
            owner,
            "joined",
            node ->
                new JoinedFile(
                    text(node, "file"), text(node, "sha256"), optionalNumber(node, "offset_s"))));
  }

  private static Reading reading(JsonNode node, InputChoices inputs) {
    return new Reading(
        optionalText(node, "sheet"),
        text(node, "sha256"),
        text(node, "reader"),
        threshold(object(node, "vt1")),
        threshold(object(node, "vt2")),
        text(node, "note"),
        flag(node, "blind"),
        Instant.parse(text(node, "confirmed_at")),
        settings(object(node, "settings")),
        inputs,
        Optional.ofNullable(node.get("incremental")).map(ReviewParser::span),
        optionalText(node, "withdrawn_at").map(Instant::parse),
        node.has("accepted")
            ? Optional.of(list(node, "accepted", ReviewParser::kind))
            : Optional.empty());
  }

  private static ThresholdKind kind(JsonNode node) {
    return Stream.of(ThresholdKind.values())
        .filter(kind -> kind.key().equals(node.asText()))
        .findFirst()
        .orElseThrow(() -> wrong("accepted"));
  }

  private static FinalChoice finalChoice(JsonNode node) {
    return new FinalChoice(
        field(node, "reading", JsonNode::isInt).intValue(),
        text(node, "chosen_by"),
        Instant.parse(text(node, "chosen_at")));
  }

  private static Span span(JsonNode node) {
    return new Span(number(node, "start_s"), number(node, "end_s"));
  }

  static Threshold threshold(JsonNode node) {
    return switch (text(node, "status")) {
      case "found" -> new Threshold.Found(number(node, "time_s"), values(object(node, "values")));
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

  static Settings settings(JsonNode node) {
    Averaging averaging =
        switch (text(node, "averaging")) {
          case "per_method" -> Averaging.PER_METHOD;
          case "none" -> Averaging.NONE;
          case "means" -> new Averaging.Means(number(node, "averaging_s"));
          default -> throw wrong("averaging");
        };
    boolean asIs = flag(node, "as_is");
    Settings settings =
        Settings.withDefaults()
            .withAveraging(averaging)
            .withPreparation(asIs ? Preparation.AS_IS : Preparation.AUTOMATIC)
            .withMethods(list(node, "methods", JsonNode::asText))
            .withExclusions(list(node, "exclusions", ReviewParser::span));
    if (node.has("start_s")) {
      settings = settings.withStart(number(node, "start_s"));
    }
    return node.has("end_s") ? settings.withEnd(number(node, "end_s")) : settings;
  }
}
