package org.limen.app.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.app.Run.limen;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.Run;
import org.limen.testing.Checkout;

class AnalyzeCommandTest {
  private static final Path RAMP = Checkout.file("examples/ramp.csv");

  @TempDir Path folder;

  @Test
  void theExampleIsWhatTheSimulatorWrites() throws IOException {
    Run run = limen("simulate");
    assertThat(run.out()).isEqualTo(Files.readString(RAMP));
    assertThat(run.err()).contains("True VT1: 1920 ml/min", "True VT2: 2688 ml/min");
  }

  @Test
  void theExamplesThresholdsAreFoundNearTheTruth() {
    JsonNode result = limen("analyze", RAMP, "--json").json();
    assertThat(result.at("/vt1/vo2_ml_min").asDouble()).isCloseTo(1920, within(200.0));
    assertThat(result.at("/vt2/vo2_ml_min").asDouble()).isCloseTo(2688, within(150.0));
  }

  @Test
  void theSummaryFitsOneScreenAndPutsTheAnswerFirst() {
    List<String> lines = limen("analyze", RAMP).out().lines().toList();
    assertThat(lines).hasSizeLessThanOrEqualTo(24).allMatch(line -> line.length() <= 100);
    assertThat(lines.get(4)).matches("VT1 +\\d{4} \\(\\d+-\\d+\\) +\\d{3} .* \\d+:\\d\\d +\\d\\d%");
    assertThat(lines.get(5)).startsWith("VT2");
  }

  @Test
  void aTestWithoutARampStillGivesItsPeakAndSlopeAndNoMethod() {
    Path file = folder.resolve("stopped.csv");
    limen("simulate", "--protocol", "early_stop", "--out", file);
    JsonNode json = limen("analyze", file, "--json").json();

    assertThat(limen("analyze", file).out())
        .containsPattern("less than three\\s+minutes")
        .containsPattern("Peak +" + Math.round(json.at("/peak/vo2_ml_min").asDouble()))
        .containsPattern("VE/VCO2 slope over the whole test: 2\\d\\.\\d")
        .doesNotContain("v-slope");
  }

  @Test
  void aMethodsValueIsBracketedWhereLimenGivesNoThreshold() {
    Path file = folder.resolve("short.csv");
    limen("simulate", "--peak-vo2", "2400", "--vt1", "65", "--vt2", "none", "--out", file);

    assertThat(limen("analyze", file).out())
        .containsPattern("\\[\\d{4} ml/min")
        .contains("Limen gives no VT2 for this test");
    assertThat(limen("analyze", file, "--json").out())
        .contains("\"declined\":[\"vt2\"]")
        .doesNotContain("\"declined\":[\"vt1\"");
  }

  @Test
  void pausesAreListed() {
    Path file = folder.resolve("pauses.csv");
    limen(
        "simulate",
        "--protocol",
        "steps_with_pauses",
        "--duration",
        "20:00",
        "--fault",
        "load_runs_on",
        "--out",
        file);

    assertThat(limen("analyze", file).out()).contains("Pauses left out: 6:0");
    assertThat(limen("analyze", file, "--json").json().at("/provenance/pauses_s")).hasSize(4);
  }

  @Test
  void aBadFileIsNamedAndTheOthersComeInOrder() throws IOException {
    Path bad =
        Files.writeString(
            folder.resolve("letter.txt"), "Dear colleague,\nthe test is on Monday.\n");
    List<Object> args =
        new ArrayList<>(List.of("analyze", "--json", bad, folder.resolve("missing.csv")));
    for (int i = 0; i < 40; i++) {
      args.add(Files.copy(RAMP, folder.resolve(i + ".csv")));
    }
    Run run = limen(args.toArray());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("letter.txt: ", "missing.csv: ")
        .doesNotContain("Exception", "\tat ");
    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(40);
    for (int i = 0; i < 40; i++) {
      assertThat(lines.get(i)).contains(folder.getFileName() + "/" + i + ".csv");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method vslope|The methods are v-slope",
        "--start soon|seconds or mm:ss",
        "--start 9:00 --end 5:00|start before it ends",
        "--average 0|1 to 300",
        "--mass -1|kilograms",
        "--column vo2|CHANNEL=HEADER",
        "--jsno|--json"
      })
  void wrongUsageIsExitTwoWithTheWayOut(String options, String hint) {
    Run run =
        limen(Stream.concat(Stream.of("analyze", RAMP), Stream.of(options.split(" "))).toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(hint);
  }

  @Test
  void theReportNeverReplacesARecording() throws IOException {
    Path copy = Files.copy(RAMP, folder.resolve("ramp.csv"));
    assertThat(limen("analyze", "--report", copy, RAMP).exit()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(RAMP);
  }

  @Test
  void aReportThatCannotBeWrittenIsNamed() {
    Run run = limen("analyze", RAMP, "--report", folder.resolve("absent/report.html"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("report.html").doesNotContain("draft");
  }

  @Test
  void litresGiveTheSameThresholdsAsMillilitres() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(RAMP)) {
      String[] cells = line.split(",", -1);
      for (int column = 1; column <= 2; column++) {
        cells[column] =
            lines.isEmpty()
                ? (column == 1 ? "VO2 (l/min)" : "VCO2 (l/min)")
                : new BigDecimal(cells[column]).movePointLeft(3).toPlainString();
      }
      lines.add(String.join(",", cells));
    }
    JsonNode litres =
        limen("analyze", Files.write(folder.resolve("litres.csv"), lines), "--json").json();
    JsonNode millilitres = limen("analyze", RAMP, "--json").json();
    for (String part :
        List.of("/vt1", "/vt2", "/methods/0/vt1", "/methods/0/vt2", "/methods/1/vt1")) {
      assertThat(litres.at(part)).isEqualTo(millilitres.at(part));
    }
  }

  @Test
  void theLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    String expected = limen("analyze", RAMP).out() + limen("analyze", RAMP, "--json").out();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(limen("analyze", RAMP).out() + limen("analyze", RAMP, "--json").out())
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void runningOutOfMemoryNamesTheFileAndGoesOn(@TempDir Path scratch)
      throws IOException, InterruptedException {
    Path huge =
        Files.writeString(
            scratch.resolve("huge.csv"),
            "t,VO2,VCO2,a,b,c,d,e,f\n" + "1,2,3,4,5,6,7,8,9\n".repeat(450_000));
    Path small = scratch.resolve("small.csv");
    Run.limen("simulate", "--out", small);
    ProcessBuilder limen = Run.process("analyze", huge, small).redirectErrorStream(true);
    limen.command().add(1, "-Xmx32m");
    Process process = limen.start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains(huge + ": Java ran out of memory", "LIMEN_OPTS", "small.csv", "VT1");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aRemedyIsSaidInOptions(@TempDir Path scratch) throws IOException {
    Path file =
        Files.writeString(
            scratch.resolve("odd.csv"),
            "Uhr,Sauerstoff\n"
                + IntStream.range(0, 40)
                    .mapToObj(i -> 5 * i + "," + (900 + i * i) + "\n")
                    .collect(Collectors.joining()));
    assertThat(Run.limen("analyze", file).err())
        .contains("as in --column \"time=Uhr:s\" --column \"vo2=Sauerstoff:ml/min\".");
  }
}
