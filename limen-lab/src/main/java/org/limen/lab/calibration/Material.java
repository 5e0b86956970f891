package org.limen.lab.calibration;

import java.util.List;

/**
 * The real tests of a calibration. They are numbered through, the labelled ones first.
 *
 * @param labelled tests with labels
 * @param exhaustive tests with none, which went to exhaustion
 */
record Material(List<LabelledTest> labelled, List<ExhaustiveTest> exhaustive) {
  int size() {
    return labelled.size() + exhaustive.size();
  }

  boolean isInGroup(int test, String group) {
    return test < labelled.size() && labelled.get(test).group().equals(group);
  }
}
