package org.limen.io.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.TestDetails;

/** Settles what a file leaves open. Immutable. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(
          Optional.empty(), List.of(), OptionalDouble.empty(), Optional.empty(), TestDetails.NONE);

  private final Optional<String> sheet;
  private final List<ColumnChoice> columns;
  private final OptionalDouble mass;
  private final Optional<String> lead;
  private final TestDetails details;

  private ReadOptions(
      Optional<String> sheet,
      List<ColumnChoice> columns,
      OptionalDouble mass,
      Optional<String> lead,
      TestDetails details) {
    this.sheet = sheet;
    this.columns = List.copyOf(columns);
    this.mass = mass;
    this.lead = lead;
    this.details = details;
  }

  /** Everything is taken from the file. */
  public static ReadOptions withDefaults() {
    return DEFAULTS;
  }

  /** Reads only this sheet of a workbook, or the test that has this name in its {@code Source}. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(Optional.of(name), columns, mass, lead, details);
  }

  /** Names columns that are not recognised, or are recognised wrongly. */
  public ReadOptions withColumns(List<ColumnChoice> choices) {
    return new ReadOptions(sheet, choices, mass, lead, details);
  }

  /** Sets the body mass in kg, over the file's own. */
  public ReadOptions withMass(double kilograms) {
    return new ReadOptions(sheet, columns, OptionalDouble.of(kilograms), lead, details);
  }

  /** Chooses the lead of an ECG; the default is lead II. */
  public ReadOptions withLead(String name) {
    return new ReadOptions(sheet, columns, mass, Optional.of(name), details);
  }

  /**
   * Sets what is known of the person and the test, over the file's own. A file of several tests is
   * refused if this has an ID and no test is chosen.
   */
  public ReadOptions withDetails(TestDetails given) {
    return new ReadOptions(sheet, columns, mass, lead, given);
  }

  /** The chosen sheet. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The named columns. */
  public List<ColumnChoice> columns() {
    return columns;
  }

  /** The given body mass in kg. */
  public OptionalDouble mass() {
    return mass;
  }

  /** The chosen lead. */
  public Optional<String> lead() {
    return lead;
  }

  /** What is given of the person and the test. */
  public TestDetails details() {
    return details;
  }
}
