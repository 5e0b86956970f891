package org.limen.report.view;

import java.util.ArrayList;
import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.recording.Ergometer;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;
import org.limen.report.words.ReportText;
import org.limen.text.Text;

/** Whose test it is. All of it may be a user's own words. */
public final class PersonView {
  private final Analysis analysis;
  private final TestDetails details;

  PersonView(Analysis analysis) {
    this.analysis = analysis;
    details = analysis.recording().details();
  }

  /** The ID, if there is one, and the file's name and sheet. */
  public String name() {
    return details.id().map(id -> "ID " + id + " · ").orElse("") + file();
  }

  /** The file's name and sheet. */
  public String file() {
    return ReportText.source(analysis.recording().source());
  }

  /** What tells a loose page from another person's. */
  public String identity() {
    return details.id().map(id -> "ID " + id).orElse("No ID · File " + file());
  }

  /** The day of the test, in words. */
  public String date() {
    return details.date().map(day -> "Tested on " + day).orElse("Test date not given");
  }

  /** What is known of the person and the test. */
  public List<NamedValue> facts() {
    List<NamedValue> facts = new ArrayList<>();
    details.date().ifPresent(day -> facts.add(NamedValue.of("Test date", day.toString())));
    details
        .sex()
        .ifPresent(sex -> facts.add(NamedValue.of("Sex", sex == Sex.FEMALE ? "Female" : "Male")));
    details
        .age()
        .ifPresent(years -> facts.add(NamedValue.of("Age", Text.trimmed(years, 1) + " years")));
    details.height().ifPresent(cm -> facts.add(NamedValue.of("Height", Text.whole(cm) + " cm")));
    analysis
        .finalResult()
        .mass()
        .ifPresent(kg -> facts.add(NamedValue.of("Body mass", Text.trimmed(kg, 1) + " kg")));
    details
        .fev1()
        .ifPresent(litres -> facts.add(NamedValue.of("FEV1", Text.fixed(litres, 2) + " l")));
    analysis
        .recording()
        .ergometer()
        .ifPresent(
            ergometer ->
                facts.add(
                    new NamedValue(
                        "Ergometer",
                        name(ergometer),
                        "",
                        details.ergometer().isPresent() ? "" : "(assumed from the load)")));
    details
        .stopReason()
        .ifPresent(reason -> facts.add(NamedValue.of("Reason for stopping", reason)));
    return facts;
  }

  private static String name(Ergometer ergometer) {
    return switch (ergometer) {
      case CYCLE -> "Cycle";
      case TREADMILL -> "Treadmill";
      case OTHER -> "Other";
    };
  }
}
