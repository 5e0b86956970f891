package org.limen.io.container.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.io.bytes.SizeLimits;
import org.limen.io.grid.GridBuilder;
import org.limen.io.header.Heading;
import org.limen.io.number.NumberParser;

/**
 * A table that is collected from JSON, cell by cell. A column starts where its name first occurs.
 */
final class JsonTable {
  /** The name of the column that holds the keys of the rows, as in pandas. */
  static final String INDEX = "index";

  private static final int MOST_CELLS = 6_000_000;

  /** A column is known by the keys that lead to it, and by its place if names may repeat. */
  private record Key(int place, List<String> path) {}

  private final Map<Key, List<@Nullable JsonNode>> columns = new LinkedHashMap<>();
  private int height;
  private long cells;

  /** Sets a cell of the column with this place and name. */
  void put(int place, String name, int row, JsonNode value) {
    put(new Key(place, List.of(name)), row, value);
  }

  private void put(Key key, int row, JsonNode value) {
    List<@Nullable JsonNode> column = columns.computeIfAbsent(key, none -> new ArrayList<>());
    cells += Math.max(0, row + 1 - column.size());
    if (cells > MOST_CELLS || columns.size() > SizeLimits.MAX_COLUMNS) {
      throw SizeLimits.past("6 million cells in 16,384 columns");
    }
    while (column.size() <= row) {
      column.add(null);
    }
    column.set(row, value);
    height = Math.max(height, row + 1);
  }

  /** Sets the cells of a row from an object, whose inner objects give columns too. */
  void putRecord(List<String> path, int row, JsonNode value) {
    if (!path.isEmpty()
        && value.has("value")
        && value.size() == (JsonValues.unitOf(value).isEmpty() ? 1 : 2)) {
      List<String> named = new ArrayList<>(path);
      named.set(
          path.size() - 1,
          JsonValues.withUnit(path.get(path.size() - 1), JsonValues.unitOf(value)));
      put(new Key(0, named), row, value.get("value"));
    } else if (value.isObject()) {
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        putRecord(
            Stream.concat(path.stream(), Stream.of(field.getKey())).toList(),
            row,
            field.getValue());
      }
    } else if (!path.isEmpty() && !value.isNull()) {
      put(new Key(0, path), row, value);
    }
  }

  /** Adds the keys of the rows as a column, unless they only count them. */
  void putIndex(List<String> keys) {
    if (!IntStream.range(0, keys.size())
        .allMatch(row -> keys.get(row).equals(Integer.toString(row)))) {
      for (int row = 0; row < keys.size(); row++) {
        double number = NumberParser.stored(keys.get(row));
        put(
            -1,
            INDEX,
            row,
            Double.isNaN(number) ? new TextNode(keys.get(row)) : new DoubleNode(number));
      }
    }
  }

  /**
   * Writes the header and the rows after so many rows of the grid.
   *
   * @param units the units of the columns, by name or in their order; else a missing node
   */
  void write(GridBuilder grid, int rowsBefore, JsonNode units) {
    List<List<String>> paths = columns.keySet().stream().map(Key::path).toList();
    Map<String, Long> uses =
        paths.stream().collect(Collectors.groupingBy(JsonTable::last, Collectors.counting()));
    int place = 0;
    for (List<String> path : paths) {
      String name = name(path, uses.getOrDefault(last(path), 0L) == 1);
      JsonNode unit = units.isArray() ? units.path(place) : units.path(last(path));
      grid.text(place++, JsonValues.withUnit(name, unit.isTextual() ? unit.asText() : ""));
    }
    grid.endRow(rowsBefore + 1);
    for (int row = 0; row < height; row++) {
      int column = 0;
      for (List<@Nullable JsonNode> values : columns.values()) {
        JsonNode value = row < values.size() ? values.get(row) : null;
        JsonValues.put(grid, column++, value == null ? NullNode.getInstance() : value);
      }
      grid.endRow(rowsBefore + row + 2);
    }
  }

  /** "VO2" for gas.VO2, but "VO2 max" for VO2.max, and both keys where the last is not unique. */
  private static String name(List<String> path, boolean unique) {
    boolean standsAlone =
        unique
            && !Heading.of(last(path)).meanings().isEmpty()
            && path.subList(0, path.size() - 1).stream()
                .allMatch(outer -> Heading.of(outer).meanings().isEmpty());
    return standsAlone ? last(path) : String.join(" ", path);
  }

  private static String last(List<String> path) {
    return path.get(path.size() - 1);
  }
}
