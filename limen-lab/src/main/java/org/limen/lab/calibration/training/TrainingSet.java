package org.limen.lab.calibration.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.estimate.gas.model.GasModel;
import org.limen.estimate.gas.model.ThresholdPosition;
import org.limen.fit.ArrayMath;
import org.limen.lab.calibration.data.Augmentation;
import org.limen.lab.calibration.data.ExhaustiveTest;
import org.limen.lab.calibration.data.LabelledData;
import org.limen.lab.calibration.data.LabelledTest;
import org.limen.lab.calibration.data.ReachedExample;
import org.limen.lab.calibration.data.SimulatedTests;
import org.limen.lab.calibration.data.TrainingExample;
import org.limen.recording.ThresholdKind;

/** The examples for one of the two models, kept by test so that a test can be left out whole. */
public final class TrainingSet {
  private static final int SIMULATED_TESTS = 120;

  /** Only one in so many variations of a simulated test is used, so that real tests weigh more. */
  private static final int SIMULATED_THINNING = 4;

  private static final double COVERAGE = 0.95;

  private final List<List<TrainingExample>> byTest = new ArrayList<>();
  private final List<List<TrainingExample>> toMeasureByTest = new ArrayList<>();
  private final List<List<ReachedExample>> byExhaustiveTest = new ArrayList<>();
  private final List<TrainingExample> simulated = new ArrayList<>();

  public TrainingSet(LabelledData data, boolean ventilation, SplittableRandom random) {
    int skipped = 0;
    for (LabelledTest test : SimulatedTests.mixed(SIMULATED_TESTS, random.split())) {
      List<TrainingExample> examples = Augmentation.toLearn(test, ventilation, random.split());
      for (int i = skipped++ % SIMULATED_THINNING; i < examples.size(); i += SIMULATED_THINNING) {
        simulated.add(examples.get(i));
      }
    }
    for (LabelledTest test : data.labelled()) {
      byTest.add(Augmentation.toLearn(test, ventilation, random.split()));
      toMeasureByTest.add(Augmentation.toMeasure(test, ventilation, random.split()));
    }
    for (ExhaustiveTest test : data.exhaustive()) {
      byExhaustiveTest.add(test.examples(ventilation, random.split()));
    }
  }

  /** A model of the simulated tests and of the real ones with these indices. */
  public GasModel fit(IntPredicate included, SplittableRandom random) {
    List<TrainingExample> examples = new ArrayList<>();
    IntStream.range(0, byTest.size())
        .filter(included)
        .mapToObj(byTest::get)
        .forEach(examples::addAll);
    List<ReachedExample> exhaustive = new ArrayList<>();
    for (int i = 0; i < byExhaustiveTest.size(); i++) {
      if (included.test(byTest.size() + i)) {
        exhaustive.addAll(byExhaustiveTest.get(i));
      }
    }
    return ModelTrainer.fit(examples, simulated, exhaustive, random);
  }

  /** The errors on one test's examples, in units of the model's own doubt. */
  double[] surprises(GasModel model, int test, ThresholdKind kind) {
    if (test >= byTest.size()) {
      return new double[0];
    }
    return toMeasureByTest.get(test).stream()
        .mapToDouble(
            example -> {
              ThresholdPosition position = model.place(example.evidence(), kind);
              double vo2 = example.evidence().sampled().vo2At(position.time());
              return Math.abs(vo2 - example.label(kind).vo2()) / position.doubt();
            })
        .toArray();
  }

  /** The half-width that would have held 95% of the labels behind these errors. */
  static double halfWidth(Stream<double[]> surprises) {
    double[] all = surprises.flatMapToDouble(Arrays::stream).toArray();
    // With no real test of this kind there is only the normal curve to go by.
    return all.length == 0 ? 1.96 : ArrayMath.quantile(all, COVERAGE);
  }
}
