package org.limen.io.container.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The shapes in which JSON holds a table. */
final class JsonShapes {
  /** A shorter list is some facts, such as the limits of a range. */
  static final int FEWEST_ROWS = 3;

  /** A number, a date or a duration. */
  private static final Pattern ROW_KEY =
      Pattern.compile("-?(\\d[^\\p{L}]*+(T[^\\p{L}]*+Z?)?|P\\d.*)");

  /** A column of values with its name. */
  record Series(String name, JsonNode values) {}

  private JsonShapes() {}

  /**
   * The table that a value is, as a whole: a list of records or of rows, or the same under keys.
   *
   * @param owner the object that holds the value, and perhaps the names of its columns
   */
  static Optional<JsonTable> table(JsonNode node, JsonNode owner) {
    if (node.size() < 2) {
      return Optional.empty();
    }
    if (node.isArray()
        && allAre(
            node, row -> row.isArray() && row.valueStream().allMatch(JsonNode::isValueNode))) {
      return Optional.of(rows(node, owner));
    }
    if (!allAre(node, JsonNode::isObject) || node.valueStream().anyMatch(JsonShapes::holdsTable)) {
      return Optional.empty();
    }
    if (node.isArray() ? seriesIn(node).size() < node.size() : isIndexed(node)) {
      return Optional.of(records(node));
    }
    return node.isObject() && allAre(node, JsonShapes::isKeyedColumn)
        ? Optional.of(keyedColumns(node))
        : Optional.empty();
  }

  /**
   * The column that a value is: a list, or an object with one list and perhaps a name and a unit.
   */
  static Optional<Series> series(String key, JsonNode node) {
    if (JsonValues.isList(node)) {
      return Optional.of(new Series(key, node)).filter(series -> node.size() >= FEWEST_ROWS);
    }
    JsonNode values = JsonValues.field(node, "values", "data", "samples");
    if (!JsonValues.isList(values)
        || node.valueStream().filter(JsonNode::isContainerNode).count() > 1) {
      return Optional.empty();
    }
    String name =
        key.isEmpty() ? JsonValues.field(node, "name", "label", "channel", "type").asText() : key;
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(new Series(JsonValues.withUnit(name, JsonValues.unitOf(node)), values));
  }

  /** Columns of one length, side by side. */
  static JsonTable sideBySide(List<Series> columns) {
    JsonTable table = new JsonTable();
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < columns.get(column).values().size(); row++) {
        table.put(column, columns.get(column).name(), row, columns.get(column).values().get(row));
      }
    }
    return table;
  }

  private static List<Series> seriesIn(JsonNode list) {
    return list.valueStream().flatMap(each -> series("", each).stream()).toList();
  }

  /** Whether an object is a test with its table, and not one row of a table. */
  private static boolean holdsTable(JsonNode object) {
    long lists =
        object
            .valueStream()
            .filter(each -> JsonValues.isList(each) && each.size() > 2 * FEWEST_ROWS)
            .count();
    return lists > 1
        || object
            .valueStream()
            .anyMatch(
                each ->
                    each.isArray()
                        ? each.size() >= FEWEST_ROWS && each.get(0).isContainerNode()
                        : each.isObject()
                            && ((each.size() >= FEWEST_ROWS && isIndexed(each))
                                || holdsTable(each)));
  }

  private static boolean allAre(JsonNode node, Predicate<JsonNode> kind) {
    return node.valueStream().anyMatch(kind)
        && node.valueStream().allMatch(each -> each.isNull() || kind.test(each));
  }

  /** Whether the keys of an object are numbers or times, as those of rows are. */
  private static boolean isIndexed(JsonNode object) {
    return object.isObject()
        && !object.isEmpty()
        && object.propertyStream().allMatch(field -> ROW_KEY.matcher(field.getKey()).matches());
  }

  private static boolean isKeyedColumn(JsonNode object) {
    return isIndexed(object) && object.valueStream().allMatch(JsonNode::isValueNode);
  }

  /** A record a row, in a list or under the keys of the rows (pandas' "records" and "index"). */
  private static JsonTable records(JsonNode node) {
    JsonTable table = new JsonTable();
    int row = 0;
    for (JsonNode record : node) {
      table.putRecord(List.of(), row++, record);
    }
    table.putIndex(node.propertyStream().map(Map.Entry::getKey).toList());
    return table;
  }

  /** Each column is an object with the keys of the rows (pandas' "columns"). */
  private static JsonTable keyedColumns(JsonNode node) {
    JsonTable table = new JsonTable();
    Map<String, Integer> rowOfKey = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> column : node.properties()) {
      for (Map.Entry<String, JsonNode> cell : column.getValue().properties()) {
        rowOfKey.putIfAbsent(cell.getKey(), rowOfKey.size());
        table.put(0, column.getKey(), rowOfKey.getOrDefault(cell.getKey(), 0), cell.getValue());
      }
    }
    table.putIndex(List.copyOf(rowOfKey.keySet()));
    return table;
  }

  /** A list a row, with the names in the first or beside them (pandas' "values" and "split"). */
  private static JsonTable rows(JsonNode node, JsonNode owner) {
    JsonNode names = namesIn(owner);
    JsonTable table = new JsonTable();
    for (int row = 0; row < node.size(); row++) {
      for (int column = 0; column < node.get(row).size(); column++) {
        JsonNode name = names.path(column);
        String text =
            name.isObject()
                ? JsonValues.withUnit(
                    JsonValues.field(name, "name", "label", "title").asText(),
                    JsonValues.unitOf(name))
                : name.asText();
        table.put(column, text, row, node.get(row).get(column));
      }
    }
    if (owner.path(JsonTable.INDEX).size() == node.size()) {
      table.putIndex(owner.path(JsonTable.INDEX).valueStream().map(JsonNode::asText).toList());
    }
    return table;
  }

  /** The list that names the columns of an object's rows; else a missing node. */
  static JsonNode namesIn(JsonNode owner) {
    return JsonValues.field(
        owner, "columns", "headers", "header", "fields", "names", "labels", "channels");
  }
}
