package org.limen.estimate.heart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.calibration.Calibration;
import org.limen.calibration.LabReading;
import org.limen.fit.ArrayMath;
import org.limen.io.Recordings;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Threshold;
import org.limen.settings.Correction;
import org.limen.testing.Checkout;

/** Measures, on the ACTES tests, every figure that {@link HeartRule} and the manual state. */
class HeartAccuracyTest {
  private record Case(Recording recording, Analysis analysis, double vt1, double vt2) {
    double label(ThresholdKind kind) {
      return kind == ThresholdKind.VT1 ? vt1 : vt2;
    }

    double peak() {
      return analysis.summary().peak().get(Channel.HR);
    }

    double crossing(ThresholdKind kind) {
      return rate(analysis.method("dfa-a1").orElseThrow().threshold(kind));
    }
  }

  private static final List<Case> CASES = new ArrayList<>();

  @BeforeAll
  static void analyse() throws IOException {
    List<String> lines = Files.readAllLines(Checkout.referenceData("rr.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Recording recording = Recordings.read(Checkout.referenceData("rr/" + cells[0]));
      CASES.add(
          new Case(
              recording,
              Analyzer.withDefaults().analyze(recording),
              Double.parseDouble(cells[2]),
              Double.parseDouble(cells[4])));
    }
  }

  @ParameterizedTest
  @EnumSource(ThresholdKind.class)
  void fittedRulesHaveTheirStatedErrorWhenEachTestIsLeftOut(ThresholdKind kind) {
    List<Case> cases = CASES.stream().filter(c -> Double.isFinite(c.crossing(kind))).toList();
    assertThat(share(cases, null, kind, c -> c.crossing(kind)))
        .isCloseTo(HeartRule.shareOfCrossing(kind).actes(), within(0.005));
    assertThat(share(cases, null, kind, Case::peak))
        .isCloseTo(HeartRule.shareOfPeak(kind).actes(), within(0.005));

    ToDoubleFunction<Case> alpha =
        c ->
            between(share(cases, c, kind, o -> o.crossing(kind)), HeartRule.shareOfCrossing(kind))
                * c.crossing(kind);
    ToDoubleFunction<Case> peak =
        c -> between(share(cases, c, kind, Case::peak), HeartRule.shareOfPeak(kind)) * c.peak();
    ToDoubleFunction<Case> both =
        c ->
            HeartRule.ALPHA_WEIGHT * alpha.applyAsDouble(c)
                + (1 - HeartRule.ALPHA_WEIGHT) * peak.applyAsDouble(c);
    errors(
        "their own share of peak, left out",
        cases,
        kind,
        c -> share(cases, c, kind, Case::peak) * c.peak());
    errors("dfa-a1 as published", cases, kind, c -> c.crossing(kind));
    assertStated(HeartRule.PEAK, kind, errors("share of peak, left out", cases, kind, peak));
    assertStated(HeartRule.ALPHA, kind, errors("share of crossing, left out", cases, kind, alpha));
    assertStated(HeartRule.ALPHA_AND_PEAK, kind, errors("both, left out", cases, kind, both));
  }

  @ParameterizedTest
  @EnumSource(ThresholdKind.class)
  void theOximeterRuleHasItsStatedErrorOnAConstantSaturation(ThresholdKind kind) {
    ToDoubleFunction<Case> breaks =
        c -> {
          double[] saturation = new double[c.recording.rows().size()];
          Arrays.fill(saturation, 97);
          Rows rows = c.recording.rows().with(Channel.SPO2, saturation);
          Analysis analysis = Analyzer.withDefaults().analyze(Recording.of(rows));
          return rate(analysis.method("spo2-slope").orElseThrow().threshold(kind));
        };
    assertStated(
        HeartRule.OXIMETER, kind, errors("spo2-slope, constant SpO2", CASES, kind, breaks));
  }

  @ParameterizedTest
  @EnumSource(ThresholdKind.class)
  void theResultIsFoundInMostTestsAndItsIntervalHoldsTheLabel(ThresholdKind kind) {
    double[] errors = errors("result", CASES, kind, c -> rate(c.analysis.threshold(kind)));
    assertThat(errors).hasSizeGreaterThanOrEqualTo(16);
    assertThat(meanSize(errors)).isLessThan(kind == ThresholdKind.VT1 ? 12 : 8);
    long held =
        CASES.stream()
            .filter(
                c ->
                    c.analysis.threshold(kind) instanceof Threshold.Found found
                        && found.interval(Channel.HR).orElseThrow().contains(c.label(kind)))
            .count();
    System.out.println(kind + " interval holds the label in " + held);
    assertThat(held).isGreaterThanOrEqualTo(errors.length - 2);
  }

  @Test
  void aTestStoppedHalfwayBetweenItsThresholdsMostlyGetsNoVt2() {
    List<Case> stopped = new ArrayList<>();
    for (Case whole : CASES) {
      double stop =
          whole.analysis.workings().test().at(Channel.HR, (whole.vt1 + whole.vt2) / 2).time();
      Rows rows = whole.recording.rows();
      Recording cut = Recording.of(rows.within(new Span(rows.time(0), stop)));
      stopped.add(new Case(cut, Analyzer.withDefaults().analyze(cut), whole.vt1, whole.vt2));
    }
    ThresholdKind vt1 = ThresholdKind.VT1;
    errors(
        "stopped, share of peak",
        stopped,
        vt1,
        c -> HeartRule.shareOfPeak(vt1).between() * c.peak());
    errors("stopped, result", stopped, vt1, c -> rate(c.analysis.vt1()));
    assertThat(errors("stopped, result", stopped, ThresholdKind.VT2, c -> rate(c.analysis.vt2())))
        .hasSizeLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(ThresholdKind.class)
  void aProfileOfTheOtherTestsComesAsCloseAsTheGroupsOwnShareOfPeak(ThresholdKind kind) {
    List<LabReading> readings =
        CASES.stream()
            .map(
                c ->
                    LabReading.of(
                        "",
                        c.analysis,
                        kind,
                        new Mark(OptionalDouble.empty(), Map.of(Channel.HR, c.label(kind))),
                        LabReading.Origin.TABLE))
            .toList();
    Correction correction =
        Calibration.of("ACTES", readings).profile().orElseThrow().corrections().get(0);
    System.out.println(kind + " with a profile: " + correction);
    assertThat(correction.trial().errorAfter()).isLessThan(kind == ThresholdKind.VT1 ? 9.5 : 8);
  }

  private static double between(double actes, HeartRule.Share stated) {
    return new HeartRule.Share(actes, stated.treadmill()).between();
  }

  private static double share(
      List<Case> cases, Case leftOut, ThresholdKind kind, ToDoubleFunction<Case> basis) {
    List<Case> others = new ArrayList<>(cases);
    others.remove(leftOut);
    return others.stream().mapToDouble(c -> c.label(kind)).sum()
        / others.stream().mapToDouble(basis).sum();
  }

  private static double[] errors(
      String name, List<Case> cases, ThresholdKind kind, ToDoubleFunction<Case> estimate) {
    double[] errors =
        cases.stream()
            .mapToDouble(c -> estimate.applyAsDouble(c) - c.label(kind))
            .filter(Double::isFinite)
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "%s %s: found %d, error %.1f, bias %+.1f, rms %.1f bpm%n",
        kind,
        name,
        errors.length,
        meanSize(errors),
        ArrayMath.mean(errors),
        rootMeanSquare(errors));
    return errors;
  }

  private static void assertStated(HeartRule rule, ThresholdKind kind, double[] errors) {
    assertThat(meanSize(errors)).isCloseTo(rule.meanError(kind), within(0.3));
    assertThat(HeartRule.T_95 * rootMeanSquare(errors)).isCloseTo(rule.margin(kind), within(1.0));
  }

  private static double meanSize(double[] errors) {
    return ArrayMath.mean(Arrays.stream(errors).map(Math::abs).toArray());
  }

  private static double rootMeanSquare(double[] errors) {
    return Math.sqrt(ArrayMath.mean(Arrays.stream(errors).map(error -> error * error).toArray()));
  }

  private static double rate(Threshold threshold) {
    return threshold instanceof Threshold.Found found ? found.value(Channel.HR) : Double.NaN;
  }
}
