package org.limen.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.limen.app.Run;
import org.openqa.selenium.WebElement;

class LactatePageTest extends OpenPage {
  private static final String CURVE = "[data-figure=lactate-curve]";

  /** The sample at 200 W is a bad one. */
  private static final String TABLE =
      """
      Stage,Power (W),HR,Lactate
      Rest,,70,1.1
      1,100,110,1.0
      2,125,120,1.1
      3,150,132,1.5
      4,175,146,2.7
      5,200,160,1.9
      6,225,175,9.0
      """;

  @BeforeEach
  void openTable() throws IOException {
    Files.writeString(folder.resolve("steps.csv"), TABLE);
    visit();
    openFirstTest();
  }

  @Test
  void aReaderLeavesOutASampleMovesBothThresholdsAndConfirms() throws IOException {
    browser.awaitText("#remarks", "Lactate falls from 175 to 200 W");
    nameReader("Reader A");

    browser.click("[aria-label='Use the sample at 200 W']");
    browser.awaitText("#vt2 .state", "recalculated");
    assertThat(browser.texts(CURVE + " text")).contains("Left out", "Fitted cubic, R² 1.000");
    double suggested = Double.parseDouble(value("#vt2 .clock"));
    drag(CURVE + " .handle.vt2", 40);
    enter("#vt1 .clock", "137,5");
    confirm();

    JsonNode result = analyze("steps.csv").get("final");
    assertThat(result.at("/vt1/power_w").asDouble()).isCloseTo(137.5, within(0.1));
    assertThat(result.at("/vt1/hr_bpm").asDouble()).isCloseTo(126, within(0.1));
    assertThat(result.at("/vt2/power_w").asDouble()).isGreaterThan(suggested + 5);
    assertThat(Run.limen("analyze", folder.resolve("steps.csv")).out())
        .contains("Left out by the reader: the lactate sample of 1.9 mmol/l at 200 W.");

    restart();
    openFirstTest();
    browser.awaitText("#vt1 h2", "LT1 confirmed");
    assertThat(browser.all("#samples input").stream().map(WebElement::isSelected))
        .containsExactly(true, true, true, true, false, true);
  }

  @Test
  void aLoadOutsideTheStagesIsRefusedAndTheMadeUpClockIsNeverShown() {
    enter("#vt1 .clock", "300");

    browser.awaitText("#message", "Write a load from 100 to 225 W.");
    assertThat(browser.find("#workspace").getText()).doesNotContainPattern("\\d:\\d\\d|VT1|95%");
  }

  @Test
  void aBlindReaderSeesTheCurveAndNoMethod() throws IOException {
    JsonNode figures = client.view(Client.test("steps.csv", "Reader A", true)).get("overTime");

    assertThat(figures.findValuesAsText("look"))
        .contains("data", "fit")
        .noneMatch(look -> look.startsWith("vt"));
  }
}
