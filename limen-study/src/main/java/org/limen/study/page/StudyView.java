package org.limen.study.page;

import java.util.List;
import java.util.Optional;
import org.limen.report.figure.Figure;

/**
 * What a study page shows. A part that is empty is left out.
 *
 * @param title its heading
 * @param summary the line under it
 * @param notes what the researcher should know first
 * @param files the files beside the page that it links to
 * @param listsTests whether it has the list of tests
 * @param everyReading the tables of agreement and of readers
 * @param blindReadings the same with blind readings only; absent unless some were not blind
 * @param blood the blood thresholds beside the gas thresholds
 * @param figures the figures of all tests together
 * @param periods the repeated tests
 * @param data the JSON for the page's script
 */
public record StudyView(
    String title,
    String summary,
    List<String> notes,
    List<String> files,
    boolean listsTests,
    Comparisons everyReading,
    Optional<Comparisons> blindReadings,
    Optional<CaptionedTable> blood,
    Figures figures,
    Optional<PeriodsView> periods,
    String data) {
  /**
   * What is held against what.
   *
   * @param agreements each table of agreement
   * @param panels each table of readers
   */
  public record Comparisons(List<AgreementView> agreements, List<CaptionedTable> panels) {}

  /**
   * Figures that no choice on the page changes.
   *
   * @param blood the gas thresholds on the mean curves of the blood
   * @param oximeter the pulse against heart rate, and SpO2 at ST2
   */
  public record Figures(List<Figure> blood, List<Figure> oximeter) {
    static final Figures NONE = new Figures(List.of(), List.of());
  }
}
