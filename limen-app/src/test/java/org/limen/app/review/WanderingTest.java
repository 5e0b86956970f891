package org.limen.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.Run;
import org.limen.io.input.ReadOptions;
import org.limen.io.review.Reading;
import org.limen.io.review.TestFile;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;

/**
 * A reader who does anything in any order, on a slow computer. After each step, the name, the
 * plots, the cards and the saved file must be of one test.
 */
class WanderingTest extends OpenPage {
  private static final int STEPS = 100;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String READER = "Reader A";
  private static final Map<String, Integer> PEAKS =
      new TreeMap<>(Map.of("a.csv", 1500, "c.csv", 2500, "e.csv", 3600, "g.csv", 4800));

  private final Map<String, String> droppable = new TreeMap<>();
  private final List<String> trail = new ArrayList<>();
  private final Map<String, Integer> savedCounts = new HashMap<>();
  private Random random;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void namePlotsCardsAndSavedFileBelongTogether(int seed) throws IOException {
    random = new Random(seed);
    PEAKS.forEach(
        (name, peak) ->
            droppable.put(name, Run.limen("simulate", "--seed", peak, "--peak-vo2", peak).out()));
    for (String name : List.of("a.csv", "c.csv", "e.csv")) {
      Files.writeString(folder.resolve(name), droppable.get(name));
    }
    Files.writeString(folder.resolve("b.csv"), "\0\1\2");
    Files.writeString(folder.resolve("d.csv"), underOddHeaders(droppable.get("g.csv")));
    droppable.put("letter.txt", "Dear colleague");
    visit();
    nameReader(READER);
    browser.run(script("wandering.js") + "wandering.slowDown(arguments[0])", seed);

    for (int step = 0; step < STEPS; step++) {
      takeStep();
      checkPlots(snapshot());
      // Most steps are taken while the answers to earlier ones are still on their way.
      if (random.nextInt(3) == 0) {
        checkAtRest();
      }
    }
    // However the answers fell, the page must still be fit for a whole reading.
    for (List<String> step :
        List.of(List.of("open", "a.csv"), List.of("move", "100"), List.of("confirm", ""))) {
      checkAtRest();
      act(step.get(0), step.get(1));
    }
    checkAtRest();
    assertThat(analyze("a.csv").at("/final/vt1/time_s").asDouble()).isEqualTo(600);
  }

  private static void act(String step, String argument) {
    browser.run("wandering[arguments[0]](arguments[1])", step, argument);
  }

  private void takeStep() {
    String step =
        pick(
            List.of(
                "open",
                "open",
                "open",
                "next",
                "drop",
                "columns",
                "blind",
                "resize",
                "enlarge",
                "move",
                "move",
                "leave out",
                "undo",
                "confirm",
                "confirm",
                "confirm"));
    String argument =
        switch (step) {
          case "open" ->
              pick(List.of("a.csv", "b.csv", "c.csv", "d.csv", "e.csv", "a.csv", "c.csv"));
          case "drop" -> pick(List.copyOf(droppable.keySet()));
          case "next" -> pick(List.of("n", "p"));
          default -> String.valueOf(random.nextInt(100));
        };
    trail.add(step + " " + argument);
    switch (step) {
      case "drop" -> drop(Map.of(argument, droppable.get(argument)));
      case "resize" ->
          browser.resize(850 + 8 * Integer.parseInt(argument), 560 + random.nextInt(400));
      default -> act(step, argument);
    }
  }

  /** Whatever is drawn under a name is that file's, at every moment. */
  private void checkPlots(JsonNode page) throws IOException {
    String name = page.path("name").asText();
    assertThat(page.get("workspaces").asInt()).as("%s", trail).isLessThan(2);
    if (name.isEmpty()) {
      assertThat(page.get("plots")).as("%s", trail).isEmpty();
      return;
    }
    assertThat(page.get("listed").asText()).as("%s", trail).isIn(name, "");
    Rows rows =
        TestFile.of(folder.resolve(name), ReadOptions.withDefaults(), List.of())
            .read()
            .get(0)
            .rows();
    for (JsonNode plot : page.get("plots")) {
      if (plot.get("id").asText().equals("course") && plot.get("points").size() > 0) {
        JsonNode first = plot.at("/points/0");
        assertThat(rows.signal(Channel.VO2).interpolate(first.get(0).asDouble()))
            .as("%s", trail)
            .isCloseTo(first.get(1).asDouble(), within(0.01));
      }
    }
    if (page.get("canConfirm").asBoolean()) {
      checkAgainstServer(page);
    }
  }

  /** Each plot and card is what the server gives for the named test with the shown settings. */
  private void checkAgainstServer(JsonNode page) throws IOException {
    ObjectNode request =
        Client.test(page.get("name").asText(), READER, page.get("blind").asBoolean());
    request
        .putObject("settings")
        .put("average", "default")
        .set("exclusions", page.get("exclusions"));
    JsonNode view = client.view(request);
    Map<String, JsonNode> figures = new HashMap<>(Map.of("course", view.get("course")));
    view.get("overTime").forEach(figure -> figures.put(figure.get("id").asText(), figure));
    assertThat(page.get("plots"))
        .as("%s", trail)
        .hasSize(page.get("enlarged").asBoolean() ? 1 : figures.size());
    for (JsonNode plot : page.get("plots")) {
      JsonNode layer = figures.get(plot.get("id").asText()).at("/layers/0");
      for (int axis = 0; axis < 2; axis++) {
        String index = "/" + axis;
        assertThat(plot.get("points"))
            .as("%s after %s", plot.get("id"), trail)
            .extracting(point -> point.at(index).asDouble())
            .isEqualTo(
                layer.get(axis == 0 ? "x" : "y").valueStream().map(JsonNode::asDouble).toList());
      }
    }
    for (JsonNode card : page.get("cards")) {
      if (card.has("seconds")) {
        int step = card.get("seconds").asInt() - view.at("/track/time_s/0").asInt();
        assertThat(card.get("vo2").asDouble())
            .as("%s", trail)
            .isCloseTo(view.at("/track/vo2_ml_min/" + step).asDouble(), within(8.0));
      }
    }
  }

  /** Each file has just the readings that were on the page, under its name, at each Confirm. */
  private void checkAtRest() throws IOException {
    browser.await(
        "every answer", () -> Boolean.TRUE.equals(browser.run("return wandering.isAtRest()")));
    JsonNode page = snapshot();
    assertThat(page.get("message").asText())
        .as("%s", trail)
        .doesNotContain("is not confirmed", "not kept. Limen", "fault");
    if (!page.path("name").asText().isEmpty()) {
      checkAgainstServer(page);
    }
    for (JsonNode shown : JSON.readTree((String) browser.run("return wandering.takeConfirmed()"))) {
      String name = shown.get("name").asText();
      Reading saved = readings(name).get(savedCounts.merge(name, 1, Integer::sum) - 1);
      assertThat(saved.settings().exclusions())
          .as("%s", trail)
          .hasSize(shown.get("exclusions").size());
      for (ThresholdKind kind : ThresholdKind.values()) {
        JsonNode card = shown.get("cards").get(kind == ThresholdKind.VT1 ? 0 : 1);
        assertThat(saved.threshold(kind).status())
            .as("%s", trail)
            .isEqualTo(card.get("status").asText());
        if (saved.threshold(kind) instanceof Threshold.Found found) {
          assertThat(List.of(Math.round(found.time()), Math.round(found.value(Channel.VO2))))
              .as("%s", trail)
              .containsExactly(card.get("seconds").asLong(), card.get("vo2").asLong());
        }
      }
    }
    for (String name : client.statuses("", false).keySet()) {
      assertThat(readings(name))
          .as("%s after %s", name, trail)
          .hasSize(savedCounts.getOrDefault(name, 0));
    }
    assertThat(folder.resolve("letter.txt")).doesNotExist();
  }

  private JsonNode snapshot() throws IOException {
    return JSON.readTree((String) browser.run("return JSON.stringify(wandering.snapshot())"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String script(String name) throws IOException {
    try (InputStream stream = WanderingTest.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
