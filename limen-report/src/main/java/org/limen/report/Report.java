package org.limen.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.limen.analysis.Analysis;
import org.limen.change.TestComparison;
import org.limen.report.options.Layout;
import org.limen.report.options.ReportOptions;
import org.limen.report.page.PageAssets;
import org.limen.report.page.Templates;
import org.limen.report.view.TestView;

/** The report of a test: a page that needs no network and prints on A4. */
public final class Report {
  private static final PageAssets FULL =
      new PageAssets(
          "report", "report/main.js", "sheet.css", "report/parts.css", "report/report.css");
  private static final PageAssets BRIEF =
      new PageAssets("brief-report", "report/brief.js", "report/parts.css", "report/brief.css");

  private Report() {}

  /** One self-contained full report of these tests, usually one. */
  public static String html(List<Analysis> analyses) {
    return html(analyses, ReportOptions.withDefaults());
  }

  /** One self-contained page for these tests, usually one. */
  public static String html(List<Analysis> analyses, ReportOptions options) {
    return render(views(analyses, options), options, PageAssets::inline);
  }

  /** One self-contained page for a test with an earlier one beside it. */
  public static String html(TestComparison comparison, ReportOptions options) {
    return render(
        List.of(new TestView(comparison.later(), Optional.of(comparison), options)),
        options,
        PageAssets::inline);
  }

  /**
   * A page that shares its scripts and styles with other reports.
   *
   * @param assetFolder where {@link #writeAssets} put them, relative to the page, such as {@code
   *     ../assets}
   */
  public static String html(List<Analysis> analyses, ReportOptions options, String assetFolder) {
    return render(views(analyses, options), options, assets -> assets.linked(assetFolder));
  }

  /** Writes the scripts and styles that reports share. */
  public static void writeAssets(Path folder) throws IOException {
    FULL.writeTo(folder);
    BRIEF.writeTo(folder);
  }

  private static List<TestView> views(List<Analysis> analyses, ReportOptions options) {
    return analyses.stream()
        .map(analysis -> new TestView(analysis, Optional.empty(), options))
        .toList();
  }

  private static String render(
      List<TestView> tests, ReportOptions options, Function<PageAssets, PageAssets.Markup> markup) {
    boolean full = options.layout() == Layout.FULL;
    String title = tests.size() == 1 ? tests.get(0).person().name() : tests.size() + " tests";
    return Templates.render(
        full ? "report/page.jte" : "brief/document.jte",
        Map.of("title", title, "tests", tests, "assets", markup.apply(full ? FULL : BRIEF)));
  }
}
