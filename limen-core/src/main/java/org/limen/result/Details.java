package org.limen.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Named figures, in order, as they appear in JSON. Immutable.
 *
 * <p>A value is a {@code Double}, {@code Integer}, {@code Boolean}, {@code String}, another {@code
 * Details}, or a list of doubles or of details. A number that is not finite is left out.
 */
public final class Details {
  /** No figures. */
  public static final Details NONE = new Details(Map.of());

  private final Map<String, Object> entries;

  private Details(Map<String, Object> entries) {
    this.entries = entries;
  }

  /** A copy with a number. */
  public Details with(String key, double value) {
    return Double.isFinite(value) ? put(key, value) : this;
  }

  /** A copy with a count. */
  public Details with(String key, int value) {
    return put(key, value);
  }

  /** A copy with a yes or no. */
  public Details with(String key, boolean value) {
    return put(key, value);
  }

  /** A copy with a text. */
  public Details with(String key, String value) {
    return put(key, value);
  }

  /** A copy with a list of numbers; without it if one of them is not finite. */
  public Details with(String key, double[] values) {
    List<Double> list = new ArrayList<>(values.length);
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return this;
      }
      list.add(value);
    }
    return put(key, Collections.unmodifiableList(list));
  }

  /** A copy with a group of figures. */
  public Details with(String key, Details group) {
    return put(key, group);
  }

  /** A copy with a list of groups. */
  public Details with(String key, List<Details> groups) {
    return put(key, List.copyOf(groups));
  }

  /** Every entry, in order. */
  public Map<String, Object> asMap() {
    return entries;
  }

  /** The number or count under a key. */
  public OptionalDouble number(String key) {
    return entries.get(key) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** The list of numbers under a key; empty if there is none. */
  public double[] numbers(String key) {
    return entries.get(key) instanceof List<?> list
        ? list.stream().filter(Double.class::isInstance).mapToDouble(Double.class::cast).toArray()
        : new double[0];
  }

  /** The group under a key; empty if there is none. */
  public Details group(String key) {
    return entries.get(key) instanceof Details group ? group : NONE;
  }

  private Details put(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(entries);
    changed.put(key, value);
    return new Details(Collections.unmodifiableMap(changed));
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
