package org.limen.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limen.recording.Channel;
import org.limen.result.Details;
import org.limen.text.Text;

/** Jackson, set up for results: numbers have eight digits, and unknown ones are left out. */
public final class Json {
  // An ObjectMapper is not needed for trees, and would add a sixth to the time of a short run.
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Json() {}

  /** An empty object to fill. */
  public static ObjectNode object() {
    return NODES.objectNode();
  }

  /** The tree of a number, truth value or text, or of details, maps and lists of them. */
  public static JsonNode tree(Object value) {
    if (value instanceof Details details) {
      return tree(details.asMap());
    }
    if (value instanceof double[] numbers) {
      return tree(Arrays.stream(numbers).boxed().toList());
    }
    if (value instanceof Map<?, ?> fields) {
      ObjectNode object = object();
      fields.forEach((name, field) -> object.set(name.toString(), tree(field)));
      return object;
    }
    if (value instanceof List<?> items) {
      return NODES.arrayNode().addAll(items.stream().map(Json::tree).toList());
    }
    if (value instanceof Number number) {
      return NODES.numberNode(number.doubleValue());
    }
    return value instanceof Boolean yes ? NODES.booleanNode(yes) : NODES.textNode(value.toString());
  }

  /** A tree as one line. In an array, a number that is not finite becomes null. */
  public static String line(JsonNode tree) {
    removeUnknown(tree);
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = new RoundedNumbers(FACTORY.createGenerator(text));
        JsonParser tokens = tree.traverse()) {
      tokens.nextToken();
      generator.copyCurrentStructure(tokens);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** The same line, safe inside a script element of a page. */
  public static String inScript(JsonNode tree) {
    return line(tree).replace("<", "\\u003c");
  }

  /** Adds each channel's value under the channel's key, in the order of the channels. */
  static void putChannels(ObjectNode json, Map<Channel, Double> values) {
    new TreeMap<>(values).forEach((channel, value) -> json.put(channel.key(), value));
  }

  private static void removeUnknown(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.removeIf(
          field -> field.isNull() || (field.isDouble() && !Double.isFinite(field.asDouble())));
    }
    node.forEach(Json::removeUnknown);
  }

  private static final class RoundedNumbers extends JsonGeneratorDelegate {
    RoundedNumbers(JsonGenerator generator) {
      super(generator, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      writeNumber(Double.isFinite(value) ? Text.precise(value) : "null");
    }
  }
}
