package org.limen.report;

import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.recording.Recording;
import org.limen.report.options.Layout;
import org.limen.report.options.ReportOptions;
import org.limen.result.Reviewed;

/** What a reader sees of a report. */
final class ReportWords {
  private ReportWords() {}

  /** The words, without the markup, the styles and the scripts. */
  static String of(String html) {
    StringBuilder words = new StringBuilder();
    for (String part : html.substring(html.indexOf("<body>")).split("</script>", -1)) {
      int script = part.indexOf("<script");
      words.append(script < 0 ? part : part.substring(0, script));
    }
    return words.toString().replaceAll("<[^>]*>", " ").replaceAll("[\\s\\u00a0]+", " ");
  }

  static String of(Analysis analysis, ReportOptions options) {
    return of(Report.html(List.of(analysis), options, "assets"));
  }

  static String of(Analysis analysis, Layout layout) {
    return of(analysis, ReportOptions.withDefaults().withLayout(layout));
  }

  static Analysis analyse(Recording recording) {
    return Analyzer.withDefaults().analyze(recording);
  }

  /** The analysis with a reader's thresholds at these times. */
  static Analysis confirmed(Analysis analysis, double vt1, double vt2, String comment) {
    Reviewed reading =
        new Reviewed(
            "Reader A",
            analysis.at(vt1),
            analysis.at(vt2),
            comment,
            "2026-01-02T03:04:05Z",
            false,
            false);
    return analysis
        .withReviewed(List.of(reading))
        .withFinalReading(reading, analysis.recording(), analysis.settings());
  }
}
