package org.limen.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.limen.analysis.Analysis;
import org.limen.analysis.Analyzer;
import org.limen.ecg.Beat;
import org.limen.estimate.Guides;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.result.Threshold;
import org.limen.simulate.Protocol;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;
import org.limen.simulate.heart.HeartSimulator;

class LabReadingTest {
  private static final SimulatedTest TEST = Simulator.withDefaults().simulate();
  private static final Analysis RAMP = Analyzer.withDefaults().analyze(TEST.recording());

  private static LabReading reading(Analysis analysis, Mark mark) {
    return LabReading.of("test", analysis, ThresholdKind.VT1, mark, LabReading.Origin.TABLE);
  }

  private static Mark mark(Channel channel, double value) {
    return new Mark(OptionalDouble.empty(), Map.of(channel, value));
  }

  @ParameterizedTest
  @EnumSource(names = {"VO2", "HR", "POWER"})
  void aReferenceInAnySignalGivesTheVo2OfItsMoment(Channel channel) {
    Threshold.Found moment = RAMP.at(750);
    LabReading.Usable reading =
        (LabReading.Usable) reading(RAMP, mark(channel, moment.value(channel)));
    assertThat(reading.value()).isCloseTo(moment.value(Channel.VO2), within(25.0));
    assertThat(reading.repeatsLimen()).isFalse();
  }

  @Test
  void aStepsLoadStandsForTheMiddleOfTheStep() {
    Recording recording =
        Simulator.withDefaults()
            .withProtocol(Protocol.STEPS)
            .withDuration(1080)
            .simulate()
            .recording();
    Analysis steps = Analyzer.withDefaults().analyze(recording);
    double watts = steps.at(800).value(Channel.POWER);
    Rows rows = recording.rows();
    double[] power = rows.column(Channel.POWER);
    Span step = rows.filter(row -> power[row] == watts).span();
    assertThat(((LabReading.Usable) reading(steps, mark(Channel.POWER, watts))).value())
        .isCloseTo(steps.at((step.start() + step.end()) / 2).value(Channel.VO2), within(25.0));
  }

  @Test
  void aChestStrapIsReadInHeartRate() {
    Analysis strap =
        Analyzer.withDefaults()
            .analyze(Recording.of(Beat.toRows(new HeartSimulator(TEST, 1).beats())));
    LabReading.Usable reading =
        (LabReading.Usable) reading(strap, new Mark(OptionalDouble.of(750), Map.of()));
    assertThat(reading.basis()).isEqualTo(Basis.HEART);
    assertThat(reading.value()).isEqualTo(strap.at(750).value(Channel.HR));
    assertThat(reading.guides().gaps()).containsOnlyKeys("dfa-a1", Guides.PEAK);
  }

  @Test
  void whatTheTestCannotHoldIsLeftOut() {
    assertThat(
            List.of(
                mark(Channel.VO2, 5000),
                mark(Channel.SPEED, 12),
                new Mark(OptionalDouble.of(10.5), Map.of())))
        .allMatch(mark -> reading(RAMP, mark) instanceof LabReading.LeftOut);
    Analysis oximeter = Analyzer.withDefaults().analyze(new HeartSimulator(TEST, 1).oximeter());
    assertThat(reading(oximeter, mark(Channel.HR, 130))).isInstanceOf(LabReading.LeftOut.class);
  }

  @Test
  void limensOwnValueIsKnownWhenRounded() {
    double own = Math.round(((Threshold.Found) RAMP.vt1()).value(Channel.VO2));
    assertThat(((LabReading.Usable) reading(RAMP, mark(Channel.VO2, own))).repeatsLimen()).isTrue();
    assertThat(((LabReading.Usable) reading(RAMP, mark(Channel.VO2, own + 2))).repeatsLimen())
        .isFalse();
  }
}
