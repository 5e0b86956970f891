package org.limen.app.terminal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.io.details.Detail;
import org.limen.recording.Ergometer;
import org.limen.recording.TestDetails;

/** The person and the test in one line, for the terminal and the review page. */
public final class DetailsLine {
  private DetailsLine() {}

  /**
   * Such as "ID P-017, female, 54 years, 167 cm, cycle ergometer, 2024-03-28"; empty if nothing is
   * known.
   */
  public static String of(TestDetails details) {
    return Stream.of(Detail.values())
        .flatMap(part -> part.text(details).map(text -> words(part, text)).stream())
        .collect(Collectors.joining(", "));
  }

  private static String words(Detail part, String text) {
    return switch (part) {
      case ID -> "ID " + text;
      case AGE -> text + " years";
      case HEIGHT -> text + " cm";
      case FEV1 -> "FEV1 " + text + " l";
      case ERGOMETER -> text.equals(Ergometer.TREADMILL.key()) ? text : text + " ergometer";
      case STOP_REASON -> "reason for stopping: " + text;
      case SEX, DATE -> text;
    };
  }
}
