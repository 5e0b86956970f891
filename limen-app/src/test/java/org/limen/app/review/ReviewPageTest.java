package org.limen.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.limen.app.Run;
import org.limen.app.browser.Browser;
import org.limen.io.review.Reading;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

class ReviewPageTest extends ServedFolder {
  @RegisterExtension static final Browser browser = new Browser();

  private static final String DROP =
      """
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of Object.entries(arguments[0])) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
      }
      document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
      """;

  /** Leaves the page before its server stops, which it would take for a fault. */
  @AfterEach
  void leave() {
    if (browser.driver() != null) {
      browser.open("about:blank");
    }
  }

  private void visit() {
    browser.open(server.address());
    browser.awaitText("#folder", "tests");
  }

  private static void drop(Map<String, String> files) {
    Map<String, String> encoded = new TreeMap<>();
    files.forEach(
        (name, text) ->
            encoded.put(
                name, Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8))));
    browser.run(DROP, encoded);
  }

  private static void type(CharSequence... keys) {
    browser.actions().sendKeys(keys).perform();
  }

  private static void withControl(CharSequence key) {
    browser.actions().keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  private static void nameReader(String name) {
    browser.find("#reader").sendKeys(Keys.chord(Keys.CONTROL, "a"), name, Keys.ENTER);
    awaitRest();
  }

  private static void awaitRest() {
    browser.await("the page to rest", () -> browser.all(".busy, [aria-busy=true]").isEmpty());
  }

  private static void openFirstTest() {
    browser.await(
        "the list",
        () -> browser.all("#tests .pending").isEmpty() && !browser.all("#tests button").isEmpty());
    browser.click("#tests button");
    browser.find("#plots svg");
    awaitRest();
  }

  private static int handle(String figure, String kind) {
    return browser.find("[data-figure=" + figure + "] .handle." + kind).getRect().getX();
  }

  private static void drag(String selector, int pixels) {
    browser
        .actions()
        .clickAndHold(browser.find(selector))
        .moveByOffset(pixels / 2, 0)
        .moveByOffset(pixels / 2, 0)
        .release()
        .perform();
    awaitRest();
  }

  private static void confirm() {
    browser.click("#confirm");
    browser.awaitText("#verdict", "Confirmed by");
  }

  @Test
  void aDroppedTestIsDraggedConfirmedAndFoundAgainAfterARestart() throws IOException {
    visit();
    drop(Map.of("ramp.csv", Files.readString(RAMP)));
    browser.awaitText("#vt1 .state", "suggested");
    assertThat(
            browser.run(
                "return [document.documentElement, document.querySelector('.desk')].every(e =>"
                    + " e.scrollHeight <= e.clientHeight && e.scrollWidth <= e.clientWidth)"))
        .as("it fits a laptop's screen")
        .isEqualTo(true);
    String suggested = browser.text("#vt1 .headline");
    List<String> figures = List.of("v-slope", "ve-vco2", "rer", "equivalents", "end-tidal");
    List<Integer> before = figures.stream().map(figure -> handle(figure, "vt1")).toList();

    drag("[data-figure=v-slope] .handle.vt1", -30);

    for (int i = 0; i < figures.size(); i++) {
      assertThat(handle(figures.get(i), "vt1")).as(figures.get(i)).isLessThan(before.get(i) - 10);
    }
    assertThat(handle("v-slope", "vt1")).isCloseTo(before.get(0) - 30, within(2));
    String moved = browser.text("#vt1 .headline");
    assertThat(moved).isNotEqualTo(suggested);
    withControl("z");
    assertThat(browser.text("#vt1 .headline")).isEqualTo(suggested);
    withControl("y");

    browser.click("#confirm");
    type("Reader A", Keys.ENTER);
    browser.awaitText("#tests", "Confirmed: Reader A");
    double saved = ((Threshold.Found) readings("ramp.csv").get(0).vt1()).value(Channel.VO2);
    assertThat(moved).startsWith(Math.round(saved) + " ml/min");

    leave();
    stop();
    serve();
    visit();
    nameReader("Reader A");
    openFirstTest();
    assertThat(browser.text("#vt1 .state")).isEqualTo("confirmed");
    assertThat(browser.text("#vt1 .headline")).isEqualTo(moved);
    assertThat(browser.text("#vt1 .suggestion"))
        .contains(suggested.substring(0, suggested.indexOf(" ·")));
    assertThat(browser.download("#report", outside.resolve("ramp-report.html")))
        .content(StandardCharsets.UTF_8)
        .contains("Read by Reader A");
    assertThat(browser.download("[data-download='results.csv']", outside.resolve("results.csv")))
        .content(StandardCharsets.UTF_8)
        .contains("ramp.csv", "Reader A");
  }

  @Test
  void theExampleCanBeReviewedByKeyboardAlone() throws IOException {
    visit();
    nameReader("Reader A");
    browser.find("#example").sendKeys(Keys.ENTER);
    browser.find("#plots svg");

    type("s", "5:30", Keys.ENTER, Keys.ESCAPE, "x", "7:30-8:00", Keys.ENTER, Keys.ESCAPE);
    browser.find("#average").sendKeys("30", Keys.ESCAPE);
    awaitRest();
    type("a", "1", Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.texts("[data-figure=rer] text")).contains("VO₂ (ml/min)");
    browser.find("#vt2 select").sendKeys("Not");
    withControl(Keys.ENTER);
    browser.awaitText("#verdict", "Confirmed by Reader A");

    Reading reading = readings("simulated-example.csv").get(0);
    assertThat(timeOf(reading.vt1())).isBetween(332.0, 336.0);
    assertThat(reading.vt2()).isInstanceOf(Threshold.NotReached.class);
    assertThat(reading.settings().start()).hasValue(330);
    assertThat(reading.settings().exclusions()).containsExactly(new Span(450, 480));
    assertThat(reading.settings().averaging()).isEqualTo(new Averaging.Means(30));
  }

  @Test
  void limitsAndStretchesAreDraggedInTheCourseAndTheAnalysisFollows() throws IOException {
    addRamp("ramp.csv");
    visit();
    openFirstTest();
    String whole = browser.text("#vt2");
    String end = browser.find("#end").getDomProperty("value");

    drag("#timeline .handle.end", -140);
    assertThat(browser.find("#end").getDomProperty("value")).startsWith("13:").isNotEqualTo(end);
    assertThat(browser.text("#vt2")).isNotEqualTo(whole);
    browser.click("#undo");
    awaitRest();
    assertThat(browser.text("#vt2")).isEqualTo(whole);

    drag("#timeline .overlay", -40);
    assertThat(browser.text("#exclusions")).startsWith("Left out ");
    browser.click("#exclusions button");
    awaitRest();
    assertThat(browser.text("#vt2")).isEqualTo(whole);

    type("s", "19:00", Keys.ENTER);
    browser.awaitText("#message", "must start at least 30 s before it ends");
    assertThat(browser.text("#vt2")).isEqualTo(whole);
  }

  @Test
  void twoReadersReadBlindAndTheStudyPageShowsTheirAgreement() throws IOException {
    addRamp("ramp.csv");
    visit();
    browser.click("#blind");
    int offset = 0;
    for (String reader : List.of("Reader A", "Reader B")) {
      nameReader(reader);
      browser.awaitText("#tests", "To read");
      openFirstTest();
      assertThat(browser.text("#vt1 .headline")).isEqualTo("Not placed");
      assertThat(browser.text("#workspace")).doesNotContain("Limen", "Reader A");
      assertThat(browser.all(".overlay .band, .overlay .tick, #confirm:enabled, #report:enabled"))
          .isEmpty();
      for (int x : new int[] {-10 + offset, 60 + offset}) {
        browser
            .actions()
            .moveToElement(browser.find("[data-figure=equivalents] .overlay"), x, 0)
            .click()
            .perform();
      }
      confirm();
      offset += 8;
    }

    List<Reading> readings = readings("ramp.csv");
    assertThat(readings).extracting(Reading::blind).containsExactly(true, true);
    assertThat(timeOf(readings.get(1).vt1())).isGreaterThan(timeOf(readings.get(0).vt1()));
    browser.click("#blind");
    browser.awaitText("#remarks", "Reader A confirmed");
    browser.open(browser.download("[data-download='study.html']", outside.resolve("study.html")));
    assertThat(browser.text("body")).contains("Reader A", "Reader B");
  }

  @Test
  void aReaderWhoHasSeenTheSuggestionIsNotRecordedAsBlind() throws IOException {
    addRamp("ramp.csv");
    visit();
    openFirstTest();
    nameReader("Reader A");
    browser.click("#blind");
    browser.awaitText("#vt1", "Not placed");

    type("1", "2");
    assertThat(browser.text("#verdict")).contains("will not count as blind");
    confirm();

    assertThat(readings("ramp.csv").get(0).blind()).isFalse();
  }

  @Test
  void aReviewSavedElsewhereIsReplacedOnlyOnRequest() throws IOException {
    addRamp("ramp.csv");
    visit();
    nameReader("Reader A");
    openFirstTest();
    client.post("review", client.signOff(Client.test("ramp.csv", "Reader A", false), 600, 900));

    browser.click("#confirm");
    browser.awaitText("#message", "Yours was not saved");
    browser.click("#message button");

    browser.awaitText("#vt1 .values", "10:00");
    assertThat(timeOf(readings("ramp.csv").get(0).vt1())).isEqualTo(600);
  }

  @Test
  void aBadFileSaysWhyAndNamesAndNotesStayText() throws IOException {
    String markup = "<img src=x>";
    visit();
    drop(Map.of(markup + " bad.csv", "\0\1\2", markup + " good.csv", Files.readString(RAMP)));

    browser.awaitText("#unreadable", "Limen cannot read this file");
    assertThat(browser.text("#refused-name")).isEqualTo(markup + " bad.csv");
    assertThat(browser.text("#refusal")).isNotBlank().doesNotContain("Exception");
    browser.awaitText("#tests", "Unreadable");

    type("n");
    browser.awaitText("#title", markup + " good.csv");
    nameReader(markup);
    browser.find("#note").sendKeys(markup);
    confirm();
    nameReader("Reader B");
    browser.awaitText("#remarks", markup + " confirmed");
    assertThat(browser.all("img")).isEmpty();
    browser.open(
        Files.writeString(
            outside.resolve("report.html"),
            client.post("report", Client.test(markup + " good.csv", "", false)).body()));
    assertThat(browser.text(".readings")).contains("Note: " + markup);
    assertThat(browser.all("img")).isEmpty();
  }

  @Test
  void columnsThatAreNotRecognisedArePickedFromAPreview() throws IOException {
    String table =
        Files.readString(RAMP)
            .lines()
            .skip(1)
            .map(line -> line.replaceFirst("^([^,]*,[^,]*,[^,]*).*", "$1"))
            .collect(Collectors.joining("\n"));
    visit();
    drop(Map.of("odd.csv", "Alpha,Beta,Gamma\n" + table));
    browser.awaitText("#preview", "Gamma");

    Map.of("Alpha", "time", "Beta", "vo2", "Gamma", "vco2")
        .forEach(
            (header, channel) ->
                new Select(browser.find("[aria-label='What " + header + " holds']"))
                    .selectByValue(channel));
    browser.click("#columns button");

    browser.awaitText("#vt1 .headline", "ml/min");
    assertThat(
            Run.limen("analyze", folder.resolve("odd.csv"), "--json")
                .json()
                .at("/vt1/status")
                .asText())
        .isEqualTo("found");
  }
}
