package org.limen.study.page;

import java.util.List;
import java.util.Optional;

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
    Optional<PeriodsView> periods,
    String data) {
  /**
   * What is held against what.
   *
   * @param agreements each table of agreement
   * @param panels each table of readers
   */
  public record Comparisons(List<AgreementView> agreements, List<CaptionedTable> panels) {}
}
