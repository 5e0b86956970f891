package org.limen.app.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.Run;
import org.limen.study.table.ColumnNames;
import org.limen.study.table.InputTable;

/** The tables and figures that a study takes from the papers. */
class PaperFiguresTest {
  @TempDir static Path example;
  @TempDir Path folder;

  @BeforeAll
  static void runTheExample() {
    Studies.runExample(example);
  }

  @Test
  void table1TakesThePeakAtPeakVo2AndFallsBackInAnOlderTable() throws IOException {
    String header = "subject,period,trilinear_vt1_vo2_ml_min,peak_vt_l";
    String older = compare(header + "\na,pre,1500,2.75\n");
    String newer =
        compare(header + ",at_peak_vo2_vo2_ml_min,at_peak_vo2_vt_l\na,pre,1500,2.75,3000,2.25\n");

    assertThat(older).contains("2.75", "own highest value");
    assertThat(newer).contains("2.25", "in which VO2 is highest").doesNotContain("2.75");
  }

  @Test
  void theTrilinearThresholdsAreGivenInPercentOfThePeak() throws IOException {
    InputTable results = Studies.results(example);

    assertThat(results.numbers("trilinear_vt1_pct_peak_vo2")[0])
        .isCloseTo(
            100
                * results.numbers("trilinear_vt1_vo2_ml_min")[0]
                / results.numbers("peak_vo2_ml_min")[0],
            within(1e-4));
    assertThat(Run.limen("compare", example.resolve("results.csv"), "--control", "baseline").out())
        .contains("Thresholds as a percentage of peak VO2", "Trilinear fit, %", "Final result, %");
  }

  @Test
  void eachSlopeIsTestedAgainstTheOneBeforeItWithinItsPeriod() throws IOException {
    StringBuilder table = new StringBuilder("subject,period");
    ColumnNames.SEGMENTS.forEach(segment -> table.append(",trilinear_slopes_ve_vs_vo2_" + segment));
    for (int subject = 1; subject <= 6; subject++) {
      // All six rise at VT1, so P is 2 in 64; at VT2 the rises and falls balance.
      table.append(
          "\n%s,pre,20,%s,%s"
              .formatted(subject, 30 + subject, 30 + subject + (subject % 2 == 0 ? 2 : -2)));
      table.append("\n%s,post,20,%s,".formatted(subject, 20 - subject));
    }
    String text = compare(table.toString());
    JsonNode between =
        new ObjectMapper().readTree(compare(table.toString(), "--json").lines().toList().get(1));

    assertThat(text)
        .containsPattern("pre +6 +\\+13.5 \\(P = 0.031\\) +0.0 \\(P = 1.000\\)")
        .containsPattern("post +6 +−3.5 \\(P = 0.031\\) +–");
    assertThat(between.at("/periods/pre/against_segment_before/signed_rank_p").asDouble())
        .isEqualTo(2 / 64.0);
    assertThat(between.at("/periods/post/against_segment_before/median_change").asDouble())
        .isEqualTo(-3.5);
  }

  @Test
  void theVSlopesVariationStandsBesideTheReadersOnlyWhereItFoundAThreshold() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("panel.csv"),
            "test,v_slope_vt1_vo2_ml_min,v_slope_cv,other,a,b\nx,1000,0.02,1,900,1100\ny,2000,0.04,2,1800,2200\nz,,0.9,3,900,1000\n");
    JsonNode readers = agree(table, "v_slope_vt1_vo2_ml_min");

    assertThat(readers.get("method_cv_mean").asDouble()).isCloseTo(0.03, within(1e-9));
    assertThat(readers.at("/tests/1/method_cv").asDouble()).isEqualTo(0.04);
    assertThat(agree(table, "other").has("method_cv_mean")).isFalse();
  }

  @Test
  void eachGasThresholdKeepsItsDistanceFromItsOwnLactateThreshold() throws IOException {
    InputTable results = Studies.results(example);
    double[] lactate = results.numbers("lactate_vt1_vo2_ml_min");
    double mean = Arrays.stream(lactate).filter(Double::isFinite).average().orElseThrow();
    JsonNode points = figure(example, "mean-lactate").at("/layers/0");

    assertThat(points.at("/names/0").asText()).isEqualTo("s1-baseline.csv");
    assertThat(points.get("x")).hasSize(8);
    assertThat(points.at("/x/0").asDouble())
        .isCloseTo(
            mean + results.numbers("lactate_at_v_slope_vo2_ml_min")[0] - lactate[0], within(0.01));
  }

  @Test
  void oximetersAreDrawnTogetherAlsoWhenTheStudyIsResumed() throws IOException {
    Files.copy(Studies.EXAMPLE.resolveSibling("ramp.csv"), folder.resolve("ramp.csv"));
    Files.copy(Studies.EXAMPLE.resolveSibling("oximeter.csv"), folder.resolve("oximeter.csv"));
    Path design =
        Files.writeString(folder.resolve("design.csv"), "file,with\nramp.csv,oximeter.csv@0\n");
    Path out = folder.resolve("out");
    Run.limen("batch", folder, "--design", design, "--out", out);
    String first = Files.readString(out.resolve("index.html"));
    Run.limen("batch", folder, "--design", design, "--out", out);

    assertThat(Files.readString(out.resolve("index.html"))).isEqualTo(first);
    assertThat(figure(out, "spo2-slope-pulse").at("/layers/0/x")).hasSize(40);
    assertThat(figure(out, "spo2-at-st2").at("/layers/0/y/0").asDouble())
        .isCloseTo(Studies.results(out).numbers("spo2_slope_st2_spo2_pct")[0], within(1e-3));
  }

  private String compare(String table, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), table);
    return Run.limen(
            Stream.concat(Stream.of("compare", file, "--control", "pre"), Stream.of(options))
                .toArray())
        .out();
  }

  private static JsonNode agree(Path table, String method) {
    return Run.limen("agree", table, "--method", method, "--reference", "a,b", "--json")
        .json()
        .get("readers");
  }

  private static JsonNode figure(Path study, String id) throws IOException {
    Matcher json =
        Pattern.compile("\\{\"id\":\"" + id + "\".*?(?=</script>)")
            .matcher(Files.readString(study.resolve("index.html")));
    assertThat(json.find()).as(id).isTrue();
    return new ObjectMapper().readTree(json.group());
  }
}
