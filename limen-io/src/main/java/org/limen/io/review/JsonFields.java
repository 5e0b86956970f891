package org.limen.io.review;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** Takes fields from stored JSON, and refuses those that are missing or of the wrong kind. */
final class JsonFields {
  private JsonFields() {}

  static JsonNode object(JsonNode node, String name) {
    return field(node, name, JsonNode::isObject);
  }

  static boolean flag(JsonNode node, String name) {
    return field(node, name, JsonNode::isBoolean).booleanValue();
  }

  static OptionalDouble optionalNumber(JsonNode node, String name) {
    return node.has(name) ? OptionalDouble.of(number(node, name)) : OptionalDouble.empty();
  }

  static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> item) {
    return field(node, name, JsonNode::isArray).valueStream().map(item).toList();
  }

  static Optional<String> optionalText(JsonNode node, String name) {
    return node.has(name) ? Optional.of(text(node, name)) : Optional.empty();
  }

  static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual).textValue();
  }

  static double number(JsonNode node, String name) {
    return field(node, name, value -> value.isNumber() && Double.isFinite(value.doubleValue()))
        .doubleValue();
  }

  static long count(JsonNode node, String name) {
    return field(
            node,
            name,
            value -> value.isIntegralNumber() && value.canConvertToLong() && value.longValue() > 0)
        .longValue();
  }

  static JsonNode field(JsonNode node, String name, Predicate<JsonNode> fits) {
    JsonNode value = node.path(name);
    if (!fits.test(value)) {
      throw wrong(name);
    }
    return value;
  }

  static IllegalArgumentException wrong(String name) {
    return new IllegalArgumentException("The field '" + name + "' is missing or wrong.");
  }
}
