package org.limen.lab.fitting.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limen.estimate.gas.model.GasModel;
import org.limen.estimate.gas.model.Margin;
import org.limen.recording.ThresholdKind;

/** A split of the tests into folds, and for each fold a model that has seen none of its tests. */
public final class Folds {
  private final TrainingSet trainingSet;
  private final int[] foldOfTest;
  private final List<GasModel> models;
  private final List<double[]> vt1Surprises = new ArrayList<>();
  private final List<double[]> vt2Surprises = new ArrayList<>();

  public Folds(TrainingSet trainingSet, int[] foldOfTest, SplittableRandom random) {
    this.trainingSet = trainingSet;
    this.foldOfTest = foldOfTest;
    int count = Arrays.stream(foldOfTest).max().orElseThrow() + 1;
    List<SplittableRandom> randoms =
        random.splits(count).map(SplittableRandom.class::cast).toList();
    models =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(fold -> trainingSet.fit(test -> foldOfTest[test] != fold, randoms.get(fold)))
            .toList();
    for (int test = 0; test < foldOfTest.length; test++) {
      GasModel model = models.get(foldOfTest[test]);
      vt1Surprises.add(trainingSet.surprises(model, test, ThresholdKind.VT1));
      vt2Surprises.add(trainingSet.surprises(model, test, ThresholdKind.VT2));
    }
  }

  /** Deals the tests at random into folds of equal size. */
  public static IntStream deal(int tests, int folds, SplittableRandom random) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, tests).map(test -> test % folds).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    return order.stream().mapToInt(Integer::intValue);
  }

  /** The model that has not seen a test, with intervals from the errors in the other folds. */
  public GasModel unseenBy(int test) {
    return withIntervals(
        models.get(foldOfTest[test]), other -> foldOfTest[other] != foldOfTest[test]);
  }

  /** A model with intervals from the cross-validated errors on the chosen tests. */
  public GasModel withIntervals(GasModel model, IntPredicate chosen) {
    return new GasModel(
        model.vt1().withMargin(margin(ThresholdKind.VT1, vt1Surprises, chosen)),
        model.vt2().withMargin(margin(ThresholdKind.VT2, vt2Surprises, chosen)),
        model.vt1AfterEarlyStop());
  }

  private Margin margin(ThresholdKind kind, List<double[]> surprises, IntPredicate chosen) {
    return trainingSet.margin(
        kind, IntStream.range(0, foldOfTest.length).filter(chosen).mapToObj(surprises::get));
  }
}
