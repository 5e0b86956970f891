package org.limen.io.container.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Locale;
import org.limen.io.container.StoredValues;
import org.limen.io.grid.GridBuilder;

/** Single values of JSON, and their units. */
final class JsonValues {
  private static final int MOST_SHOWN = 200;

  private JsonValues() {}

  /** Whether it is one value. R puts even those into lists. */
  static boolean isSingle(JsonNode node) {
    return node.isValueNode() || (node.isArray() && node.size() == 1 && node.get(0).isValueNode());
  }

  /** Whether it is a list of several values, and of nothing else. */
  static boolean isList(JsonNode node) {
    return node.isArray() && node.size() > 1 && node.valueStream().allMatch(JsonNode::isValueNode);
  }

  /** Sets a cell of the open row. Null and NaN leave it empty, and a list is text. */
  static void put(GridBuilder grid, int column, JsonNode node) {
    JsonNode value = node.isArray() && isSingle(node) ? node.get(0) : node;
    if (value.isNumber()) {
      grid.number(column, value.doubleValue());
    } else if (value.isValueNode() ? !value.isNull() : !value.isEmpty()) {
      String text = value.isValueNode() ? value.asText() : value.toString();
      // A long text is a picture or a file in Base64.
      grid.text(
          column,
          StoredValues.durationAsClock(text.substring(0, Math.min(text.length(), MOST_SHOWN))));
    }
  }

  /** The unit that an object names; empty if it names none. */
  static String unitOf(JsonNode object) {
    return field(object, "unit", "units").asText();
  }

  /** The field with the first of these names, in small letters or capitals; else a missing node. */
  static JsonNode field(JsonNode object, String... names) {
    for (String name : names) {
      String upper = name.toUpperCase(Locale.ROOT);
      for (String spelling : List.of(name, upper.charAt(0) + name.substring(1), upper)) {
        if (object.has(spelling)) {
          return object.path(spelling);
        }
      }
    }
    return MissingNode.getInstance();
  }

  static String withUnit(String name, String unit) {
    return unit.isBlank() || unit.equals("null") ? name : name + " (" + unit + ")";
  }
}
