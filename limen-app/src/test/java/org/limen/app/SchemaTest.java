package org.limen.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.Run.limen;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.io.Recordings;
import org.limen.io.review.InputChoices;
import org.limen.io.review.Reading;
import org.limen.io.review.ReviewFile;
import org.limen.recording.Source;
import org.limen.result.Threshold;
import org.limen.settings.Settings;
import org.limen.testing.Checkout;

/** Holds the JSON of analyze to docs/analysis.schema.json. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path RAMP = Checkout.file("examples/ramp.csv");

  @TempDir Path folder;

  @Test
  void theExamplesConform() throws IOException {
    Path examples = Checkout.file("examples");
    assertConforms(
        limen(
            "analyze",
            "--json",
            RAMP,
            examples.resolve("oximeter.csv"),
            examples.resolve("beats.csv")),
        3);
    assertConforms(
        limen(
            "analyze",
            "--json",
            RAMP,
            "--with",
            examples.resolve("beats.csv"),
            "--mass",
            70,
            "--start",
            300,
            "--end",
            900,
            "--average",
            15),
        1);
    assertConforms(
        limen(
            "analyze",
            "--json",
            examples.resolve("study/s1-trained.csv"),
            "--previous",
            examples.resolve("study/s1-baseline.csv")),
        1);
    assertConforms(limen("analyze", "--json", RAMP, "--as-is", "--method", "rer"), 1);
    Path profile = FixedProfiles.raisingVt1(folder.resolve("lab.json"), "Lab", 0.05);
    assertConforms(
        limen("analyze", "--json", RAMP, examples.resolve("beats.csv"), "--profile", profile), 2);
  }

  @Test
  void aReviewedTestConforms() throws IOException {
    Path copy = Files.copy(RAMP, folder.resolve("ramp.csv"));
    Analysis analysis = Analyzer.withDefaults().analyze(Recordings.read(copy));
    Source source = analysis.recording().source();
    ReviewFile.save(
        copy,
        ReviewFile.load(copy)
            .with(
                new Reading(
                    source.sheet(),
                    source.sha256(),
                    "Reader A",
                    analysis.at(600),
                    new Threshold.NotReached("Stopped early."),
                    "",
                    false,
                    Instant.EPOCH,
                    Settings.withDefaults(),
                    InputChoices.NONE,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty())));
    Run run = limen("analyze", "--json", copy);
    assertConforms(run, 1);
    assertThat(run.json().at("/reviewed/0/vt1/time_s").asDouble()).isEqualTo(600);
    assertThat(run.json().at("/vt1/time_s").asDouble()).isNotEqualTo(600);
  }

  @Test
  void realExportsConform() throws IOException {
    try (Stream<Path> exports = Files.list(Checkout.referenceData("exports"))) {
      List<Path> files = exports.filter(file -> !file.toString().contains("no-gas")).toList();
      assertConforms(
          limen(Stream.concat(Stream.of("analyze", "--json"), files.stream()).toArray()),
          files.size());
    }
  }

  @Test
  void aThresholdWithoutItsReasonDoesNotConform() throws IOException {
    String broken = limen("analyze", "--json", RAMP).out().replace("\"reason\"", "\"cause\"");
    assertThat(schema().validate(JSON.readTree(broken))).isNotEmpty();
  }

  private static void assertConforms(Run run, int tests) throws IOException {
    JsonSchema schema = schema();
    List<String> lines = run.out().lines().toList();
    assertThat(lines).as(run.err()).hasSize(tests);
    for (String line : lines) {
      assertThat(schema.validate(JSON.readTree(line))).isEmpty();
    }
  }

  private static JsonSchema schema() throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(JSON.readTree(Checkout.file("docs/analysis.schema.json").toFile()));
  }
}
