package org.limen.lab.calibration;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One seeded run: the models of all tests, and for measuring them, models that left tests out. */
final class Calibration {
  private final Material material;
  private final SplittableRandom random;
  private final Syllabus with;
  private final Syllabus without;
  private final List<Models> unseen;
  private final Folds foldsWith;
  private final Folds foldsWithout;
  private final Models fitted;

  Calibration(Material material, int folds, long seed) {
    this.material = material;
    random = new SplittableRandom(seed);
    int[] foldOfTest =
        IntStream.concat(
                Folds.deal(material.labelled().size(), folds, random.split()),
                Folds.deal(material.exhaustive().size(), folds, random.split()))
            .toArray();
    with = new Syllabus(material, true, random.split());
    without = new Syllabus(material, false, random.split());
    foldsWith = new Folds(with, foldOfTest, random.split());
    foldsWithout = new Folds(without, foldOfTest, random.split());
    unseen =
        IntStream.range(0, material.size())
            .mapToObj(test -> new Models(foldsWith.unseenBy(test), foldsWithout.unseenBy(test)))
            .toList();
    fitted = fit(test -> true);
  }

  Material material() {
    return material;
  }

  /** The models to ship. */
  Models fitted() {
    return fitted;
  }

  /** Models that have not seen this test in any variation. */
  Models unseenBy(int test) {
    return unseen.get(test);
  }

  /** Models that have seen no test of this group. */
  Models withoutGroup(String group) {
    return fit(test -> !material.isInGroup(test, group));
  }

  private Models fit(IntPredicate included) {
    return new Models(
        foldsWith.calibrated(with.fit(included, random.split()), included),
        foldsWithout.calibrated(without.fit(included, random.split()), included));
  }
}
