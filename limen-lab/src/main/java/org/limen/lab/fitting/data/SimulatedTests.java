package org.limen.lab.fitting.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.limen.recording.Channel;
import org.limen.result.Threshold;
import org.limen.simulate.Fitness;
import org.limen.simulate.Protocol;
import org.limen.simulate.SimulatedTest;
import org.limen.simulate.Simulator;

/** Labelled tests from Limen's simulator, with thresholds spread wider than in real groups. */
public final class SimulatedTests {
  private SimulatedTests() {}

  /** People of every size, on ramps and steps. */
  public static List<LabelledTest> mixed(int count, SplittableRandom random) {
    List<LabelledTest> tests = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Protocol protocol = i % 4 == 0 ? Protocol.STEPS : Protocol.RAMP;
      double seconds = random.nextDouble(480, 900) * (protocol == Protocol.STEPS ? 1.5 : 1);
      Simulator simulator = Simulator.withDefaults().withProtocol(protocol).withDuration(seconds);
      tests.add(
          draw(
              simulator.withNoise(random.nextDouble(0.5, 1.5)),
              random.nextDouble(1000, 5000),
              random));
    }
    return tests;
  }

  /** A person with VT1 between 40% and 80% of the peak. */
  public static LabelledTest draw(Simulator simulator, double peakVo2, SplittableRandom random) {
    double vt1 = random.nextDouble(0.4, 0.8);
    double vt2 = random.nextDouble(Math.max(0.7, vt1 + 0.1), 0.93);
    SimulatedTest test =
        simulator
            .withSeed(random.nextLong())
            .withFitness(new Fitness(peakVo2, vt1, vt2))
            .simulate();
    return new LabelledTest(
        "simulated", test.recording().rows(), label(test.vt1()), label(test.vt2()));
  }

  private static LabelledTest.Label label(Threshold truth) {
    Threshold.Found found = (Threshold.Found) truth;
    return new LabelledTest.Label(found.time(), found.value(Channel.VO2));
  }
}
