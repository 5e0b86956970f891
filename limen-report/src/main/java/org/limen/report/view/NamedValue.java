package org.limen.report.view;

/**
 * A named value.
 *
 * @param name what it is
 * @param value the value in words or digits
 * @param unit its unit; may be empty
 * @param aside smaller words beside it, such as an interval; may be empty
 */
public record NamedValue(String name, String value, String unit, String aside) {
  /** A value without a unit or an aside. */
  public static NamedValue of(String name, String value) {
    return new NamedValue(name, value, "", "");
  }
}
