package org.limen.report.study;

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
 * @param agreements each table of agreement
 * @param panels each table of readers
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
    List<AgreementView> agreements,
    List<Exhibit> panels,
    Optional<Exhibit> blood,
    Optional<PeriodsView> periods,
    String data) {}
