package org.limen.io.stored;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** Takes fields from stored JSON, and refuses those that are missing or of the wrong kind. */
public final class JsonFields {
  private JsonFields() {}

  public static JsonNode object(JsonNode node, String name) {
    return field(node, name, JsonNode::isObject);
  }

  public static boolean flag(JsonNode node, String name) {
    return field(node, name, JsonNode::isBoolean).booleanValue();
  }

  public static OptionalDouble optionalNumber(JsonNode node, String name) {
    return node.has(name) ? OptionalDouble.of(number(node, name)) : OptionalDouble.empty();
  }

  public static <T> List<T> list(JsonNode node, String name, Function<JsonNode, T> item) {
    return field(node, name, JsonNode::isArray).valueStream().map(item).toList();
  }

  public static Optional<String> optionalText(JsonNode node, String name) {
    return node.has(name) ? Optional.of(text(node, name)) : Optional.empty();
  }

  public static String text(JsonNode node, String name) {
    return field(node, name, JsonNode::isTextual).textValue();
  }

  public static double number(JsonNode node, String name) {
    return field(node, name, value -> value.isNumber() && Double.isFinite(value.doubleValue()))
        .doubleValue();
  }

  public static long count(JsonNode node, String name) {
    return field(
            node,
            name,
            value -> value.isIntegralNumber() && value.canConvertToLong() && value.longValue() > 0)
        .longValue();
  }

  public static JsonNode field(JsonNode node, String name, Predicate<JsonNode> fits) {
    JsonNode value = node.path(name);
    if (!fits.test(value)) {
      throw wrong(name);
    }
    return value;
  }

  public static IllegalArgumentException wrong(String name) {
    return new IllegalArgumentException("The field '" + name + "' is missing or wrong.");
  }
}
