package org.limen.lab.fitting.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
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
    return mixed(
        count, random, simulator -> draw(simulator, random.nextDouble(1000, 5000), random));
  }

  /** The same, in tests of full length that end with no respiratory compensation. */
  public static List<LabelledTest> withoutVt2(int count, SplittableRandom random) {
    return mixed(
        count,
        random,
        simulator ->
            simulate(
                simulator,
                new Fitness(
                    random.nextDouble(1000, 4000),
                    random.nextDouble(0.55, 0.85),
                    Fitness.NOT_REACHED),
                random));
  }

  private static List<LabelledTest> mixed(
      int count, SplittableRandom random, Function<Simulator, LabelledTest> person) {
    List<LabelledTest> tests = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Protocol protocol = i % 4 == 0 ? Protocol.STEPS : Protocol.RAMP;
      double seconds = random.nextDouble(480, 900) * (protocol == Protocol.STEPS ? 1.5 : 1);
      Simulator simulator = Simulator.withDefaults().withProtocol(protocol).withDuration(seconds);
      tests.add(person.apply(simulator.withNoise(random.nextDouble(0.5, 1.5))));
    }
    return tests;
  }

  /** A person with VT1 between 40% and 80% of the peak. */
  public static LabelledTest draw(Simulator simulator, double peakVo2, SplittableRandom random) {
    double vt1 = random.nextDouble(0.4, 0.8);
    double vt2 = random.nextDouble(Math.max(0.7, vt1 + 0.1), 0.93);
    return simulate(simulator, new Fitness(peakVo2, vt1, vt2), random);
  }

  private static LabelledTest simulate(
      Simulator simulator, Fitness fitness, SplittableRandom random) {
    SimulatedTest test = simulator.withSeed(random.nextLong()).withFitness(fitness).simulate();
    return new LabelledTest(
        "simulated", test.recording().rows(), label(test.vt1()), label(test.vt2()));
  }

  private static LabelledTest.Label label(Threshold truth) {
    return truth instanceof Threshold.Found found
        ? new LabelledTest.Label(found.time(), found.value(Channel.VO2))
        : LabelledTest.Label.NOT_REACHED;
  }
}
