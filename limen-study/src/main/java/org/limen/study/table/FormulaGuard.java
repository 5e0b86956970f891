package org.limen.study.table;

/**
 * A spreadsheet would run some texts of a CSV file as formulas; after an apostrophe it does not.
 */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  /** A text as it can be written safely. */
  public static String escape(String text) {
    return startsAsFormula(text) && !text.matches("[+-]?\\d+(\\.\\d+)?") ? "'" + text : text;
  }

  /** A cell's text as it was before it was written. */
  static String unescape(String field) {
    return field.startsWith("'") && startsAsFormula(field.substring(1))
        ? field.substring(1)
        : field;
  }

  private static boolean startsAsFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
