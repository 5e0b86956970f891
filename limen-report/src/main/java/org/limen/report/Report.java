package org.limen.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.limen.analysis.Analysis;
import org.limen.change.TestComparison;
import org.limen.report.options.ReportOptions;
import org.limen.report.page.PageAssets;
import org.limen.report.page.Templates;
import org.limen.report.view.TestView;

/** The report of a test: a page that needs no network and prints on A4. */
public final class Report {
  private static final PageAssets ASSETS =
      new PageAssets("report", "report/main.js", "sheet.css", "report/report.css");

  private Report() {}

  /** One self-contained full report of these tests, usually one. */
  public static String html(List<Analysis> analyses) {
    return html(analyses, ReportOptions.withDefaults());
  }

  /** One self-contained page for these tests, usually one. */
  public static String html(List<Analysis> analyses, ReportOptions options) {
    return render(analyses, options, ASSETS.inline());
  }

  /** One self-contained page for a test with an earlier one beside it. */
  public static String html(TestComparison comparison, ReportOptions options) {
    return render(List.of(comparison.later()), options, ASSETS.inline());
  }

  /**
   * A page that shares its scripts and styles with other reports.
   *
   * @param assetFolder where {@link #writeAssets} put them, relative to the page, such as {@code
   *     ../assets}
   */
  public static String html(List<Analysis> analyses, ReportOptions options, String assetFolder) {
    return render(analyses, options, ASSETS.linked(assetFolder));
  }

  private static String render(
      List<Analysis> analyses, ReportOptions options, PageAssets.Markup assets) {
    List<TestView> tests = analyses.stream().map(TestView::new).toList();
    return Templates.render(
        "report/page.jte", Map.of("tests", tests, "assets", assets, "options", options));
  }

  /** Writes the scripts and styles that reports share. */
  public static void writeAssets(Path folder) throws IOException {
    ASSETS.writeTo(folder);
  }
}
