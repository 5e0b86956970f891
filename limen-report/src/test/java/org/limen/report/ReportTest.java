package org.limen.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.analysis.Version;
import org.limen.join.Join;
import org.limen.plot.Plot;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Source;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.report.options.ReportOptions;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.limen.settings.Settings;
import org.limen.simulate.Fitness;
import org.limen.simulate.Protocol;
import org.limen.simulate.SimulatedStepTable;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;
import org.limen.simulate.heart.HeartSimulator;
import org.limen.text.Text;

class ReportTest {
  private static final SimulatedTest TEST = Simulator.withDefaults().simulate();

  private static Analysis analyse(Recording recording) {
    return Analyzer.withDefaults().analyze(recording);
  }

  /** The report's words, without its markup and the figures' data. */
  private static String words(Analysis analysis) {
    return Report.html(List.of(analysis), ReportOptions.withDefaults(), "assets")
        .replaceAll("<script[^<]*</script>|<[^>]*>", " ")
        .replaceAll("[\\s\\u00a0]+", " ");
  }

  @Test
  void showsEveryFigureOfEveryMethodAndOfTheEstimate() {
    Analysis analysis = analyse(TEST.recording());
    List<Plot> plots = new ArrayList<>(analysis.workings().estimate().evidence());
    analysis.workings().plots().values().forEach(plots::addAll);

    String html = Report.html(List.of(analysis), ReportOptions.withDefaults(), "assets");

    assertThat(plots)
        .hasSizeGreaterThan(15)
        .allSatisfy(plot -> assertThat(html).contains("data-figure=\"" + plot.id() + "\""));
    assertThat(words(analysis))
        .containsSubsequence(
            "not confirmed by a reader",
            "Anaerobic threshold",
            "Where each method lies",
            "nine panels",
            "Training zones",
            "Methods paragraph",
            "not a medical device");
  }

  @Test
  void aTestWithoutARampLeadsWithItsPeakAndSlope() {
    Recording stopped =
        Simulator.withDefaults().withProtocol(Protocol.EARLY_STOP).simulate().recording();

    assertThat(words(analyse(stopped)))
        .containsSubsequence(
            "Peak VO2 1561 ml/min", "VE/VCO2 slope 24.4", "less than three minutes");
  }

  @Test
  void aMethodsValueDoesNotStandWhereLimenGivesNoThreshold() {
    Recording brief =
        Simulator.withDefaults()
            .withFitness(new Fitness(2400, 0.65, Fitness.NOT_REACHED))
            .simulate()
            .recording();

    assertThat(words(analyse(brief)))
        .contains("VT2 Does not stand Limen gives no VT2")
        .doesNotContain("VT1 Does not stand");
  }

  @Test
  void theMethodsParagraphStatesTheVersionAndSettings() {
    Settings settings =
        Settings.withDefaults()
            .withStart(330)
            .withEnd(990)
            .withAveraging(new Averaging.Means(20))
            .withExclusions(List.of(new Span(450, 480)))
            .withMethods(List.of("v-slope"));

    String words = words(Analyzer.withDefaults().withSettings(settings).analyze(TEST.recording()));

    assertThat(words.substring(words.indexOf("Methods paragraph")))
        .contains(
            "Limen " + Version.number(), "the chosen limits", "7:30–8:00", "20 s means", "Beaver")
        .doesNotContain("Trilinear");
  }

  @Test
  void markedAndReviewedThresholdsStandBesideTheAutomaticOnes() {
    Recording marked =
        TEST.recording().toBuilder()
            .mark(ThresholdKind.VT1, new Mark(OptionalDouble.empty(), Map.of(Channel.VO2, 1777.0)))
            .build();
    Analysis automatic = analyse(marked);
    Reviewed reading =
        new Reviewed(
            "Reader A",
            automatic.at(600),
            new Threshold.NotReached("Stopped."),
            "Mask slipped",
            "2026-01-02T03:04:05Z",
            true,
            false);
    String own = Text.whole(((Threshold.Found) automatic.vt1()).value(Channel.VO2));

    assertThat(words(automatic.withReviewed(List.of(reading))))
        .containsSubsequence(
            "Anaerobic threshold VO2 " + own,
            "Reader A Confirmed on 2026-01-02 at 03:04 UTC, read blind. Note: Mask slipped",
            "10:00 Not reached",
            "Marked in the file",
            "1777 ml/min");
  }

  @Test
  void withoutAMaskTheResultIsMarkedLessCertainAndExperimental() {
    assertThat(words(analyse(new HeartSimulator(TEST, 1).oximeter())))
        .contains("Less certain.", "SpO2 slope experimental")
        .doesNotContain("nine panels");
  }

  @Test
  void aJoinedRecordingIsNamedWithItsGapToGasExchange() {
    Recording joined =
        Join.of(TEST.recording(), new HeartSimulator(TEST, 1).oximeter(), OptionalDouble.of(2));

    assertThat(words(analyse(joined)))
        .contains("shifted by 2 s as given")
        .containsPattern("Against gas exchange: [+−]\\d+ s, [+−]\\d+ bpm, [+−]\\d+ ml/min")
        .doesNotContain("Less certain.");
  }

  @Test
  void textFromAFileStaysTextAndItsFolderStaysOut() {
    Recording recording =
        TEST.recording().toBuilder()
            .source(new Source("/ward/<b>.csv", Optional.of("<i>"), "plain", ""))
            .assumption("<u> was read as VO2.")
            .warning("<s> is stuck.")
            .build();

    assertThat(Report.html(List.of(analyse(recording)), ReportOptions.withDefaults(), "assets"))
        .contains("&lt;b&gt;.csv · &lt;i&gt;", "&lt;u&gt; was read", "&lt;s&gt; is stuck")
        .doesNotContain("/ward", "<i>", "<u>", "<s>");
  }

  @Property(seed = "7", tries = 40)
  void anySubsetOfSignalsAndAnyLengthGivesAReport(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 500) int length) {
    Random random = new Random(seed);
    Rows rows = TEST.recording().rows().filter(row -> row < length);
    for (Channel channel : Channel.values()) {
      rows = random.nextInt(3) == 0 ? rows.without(channel) : rows;
    }

    assertThat(words(analyse(Recording.of(rows))))
        .contains("Anaerobic threshold", "Methods paragraph")
        .doesNotContain("NaN", "null", "Infinity");
  }

  @Test
  void aLactateTestLeadsWithItsLoadAndCurveAndNeverSpeaksOfVentilationOrTime() {
    Analysis analysis = analyse(SimulatedStepTable.of(TEST, 1));

    assertThat(words(analysis))
        .containsSubsequence(
            "LT1 First lactate threshold Power",
            "Spread of the methods",
            "not a calibrated interval",
            "Lactate curve",
            "fitted to 8 samples (R²",
            "The stages",
            "Rest 0 72 0.89",
            "Lactate modified Dmax",
            "Training zones")
        .doesNotContainPattern("VT[12]|95%|\\b\\d{1,2}:\\d\\d\\b|nine panels");
    assertThat(Report.html(List.of(analysis), ReportOptions.withDefaults(), "assets"))
        .doesNotContainPattern("\"VT[12]\"");
  }
}
