package org.limen.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.app.Run;
import org.limen.change.TestComparison;
import org.limen.io.Recordings;
import org.limen.recording.Recording;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;
import org.limen.report.Report;
import org.limen.report.options.Layout;
import org.limen.report.options.Letterhead;
import org.limen.report.options.ReportOptions;
import org.limen.result.Reviewed;
import org.limen.simulate.Protocol;
import org.limen.simulate.Simulator;
import org.limen.testing.Checkout;
import org.limen.training.ZoneCount;
import org.openqa.selenium.Keys;
import org.w3c.dom.Element;

class ReportPageTest {
  @RegisterExtension static final Browser browser = new Browser();

  private static final String A4 = "59[45] by 84[12]";
  private static final Path RAMP = Checkout.file("examples/ramp.csv");

  @TempDir Path folder;

  private JsonNode openReportOf(Path recording) {
    Path page = folder.resolve("report.html");
    Run run = Run.limen("analyze", recording, "--json", "--report", page);
    assertThat(run.exit()).as(run.err()).isZero();
    browser.open(page);
    return run.json();
  }

  @Test
  void leadsWithTheAnswerAndDrawsEveryFigureWithoutANetwork() {
    JsonNode json = openReportOf(RAMP);

    for (String kind : List.of("vt1", "vt2")) {
      long vo2 = Math.round(json.get(kind).get("vo2_ml_min").asDouble());
      assertThat(browser.text(".answer." + kind + " .headline"))
          .isEqualTo("VO₂ " + vo2 + " ml/min");
    }
    assertThat(
            browser.run(
                "return document.querySelector('.answers').getBoundingClientRect().bottom <"
                    + " innerHeight"))
        .isEqualTo(true);
    assertThat(browser.all(".nine svg")).hasSize(9);
    assertThat(browser.all(".figure svg")).hasSameSizeAs(browser.all(".figure"));
    assertThat(browser.texts("[data-figure=panel-9] text"))
        .contains("Time (min:s)", "PETO₂ (mmHg)", "PETCO₂ (mmHg)", "VT1", "VT2");
    assertThat(browser.texts("[data-figure=positions] text"))
        .contains("Limen's suggestion", "V-slope", "Trilinear");
    assertThat(browser.run("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
  }

  @Test
  void theFitInSpaceTurnsAndSavesAsSvg() throws Exception {
    openReportOf(RAMP);
    String figure = "[data-figure=trilinear-space]";
    String drawing = "return document.querySelector(arguments[0] + ' svg').outerHTML";
    Object before = browser.run(drawing, figure);
    browser.find(figure + " .canvas").sendKeys(Keys.ARROW_LEFT);
    assertThat(browser.run(drawing, figure)).isNotEqualTo(before);

    Path saved = browser.download(figure + " .save", folder.resolve("trilinear-space.svg"));

    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(saved.toFile())
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains("VO₂ (ml/min)", "VCO₂ (ml/min)", "VE (l/min)", "VT1");
  }

  private static List<String> printedPages() {
    Object data =
        browser
            .driver()
            .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
            .get("data");
    String pdf = new String(Base64.getDecoder().decode((String) data), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/MediaBox \\[0 0 (\\d+)\\S* (\\d+)")
        .matcher(pdf)
        .results()
        .map(box -> box.group(1) + " by " + box.group(2))
        .toList();
  }

  @Test
  void printsOnA4() {
    openReportOf(RAMP);
    assertThat(printedPages()).hasSizeBetween(4, 10).allMatch(size -> size.matches(A4));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLINICAL", "ATHLETE"})
  void aShortReportKeepsToTwoPagesWithTheLongestTexts(Layout layout) throws IOException {
    TestDetails details =
        TestDetails.NONE
            .withId("W".repeat(80))
            .withStopReason("Tired legs. ".repeat(16))
            .withSex(Sex.MALE)
            .withAge(72)
            .withHeight(175)
            .withFev1(3);
    Simulator steps =
        Simulator.withDefaults().withProtocol(Protocol.STEPS_WITH_PAUSES).withDuration(2880);
    Recording.Builder recording =
        steps.simulate().recording().toBuilder().mass(80).details(details);
    IntStream.range(0, 6).forEach(i -> recording.warning(i + " A warning of two lines.".repeat(9)));
    Analysis automatic = Analyzer.withDefaults().analyze(recording.build());
    Reviewed reading =
        new Reviewed(
            "W".repeat(80),
            automatic.vt1(),
            automatic.vt2(),
            "A comment.".repeat(200),
            "2026-01-02T03:04:05Z",
            false,
            false);
    TestComparison comparison =
        TestComparison.of(
            Analyzer.withDefaults().analyze(steps.withSeed(2).simulate().recording()),
            automatic.withFinalReading(reading, automatic.recording(), automatic.settings()));
    ReportOptions options =
        new ReportOptions(layout, ZoneCount.FIVE, new Letterhead("Laboratory ".repeat(10), ""));
    browser.open(Files.writeString(folder.resolve("short.html"), Report.html(comparison, options)));

    assertThat(printedPages()).hasSize(2).allMatch(size -> size.matches(A4));
    assertThat(browser.all(".figure svg")).hasSameSizeAs(browser.all(".figure"));
    assertThat(
            browser.run(
                "return [...document.querySelectorAll('.page')].some(page => page.scrollWidth > page.clientWidth)"))
        .isEqualTo(false);
  }

  @Test
  void reportsThatShareTheirScriptsDrawToo() throws IOException {
    Analysis analysis = Analyzer.withDefaults().analyze(Recordings.read(RAMP));
    Report.writeAssets(folder.resolve("assets"));
    Path page =
        Files.writeString(
            folder.resolve("two.html"),
            Report.html(List.of(analysis, analysis), ReportOptions.withDefaults(), "assets"));

    browser.open(page);

    assertThat(browser.all("#test-2 .nine svg")).hasSize(9);
    assertThat(browser.run("return document.querySelector('.sheet').offsetWidth")).isEqualTo(980L);
  }
}
