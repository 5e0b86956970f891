package org.limen.lab.calibration.data;

import java.util.List;

/**
 * The real tests of a calibration. They are numbered through, the labelled ones first.
 *
 * @param labelled tests with labels
 * @param exhaustive tests with none, which went to exhaustion
 */
public record LabelledData(List<LabelledTest> labelled, List<ExhaustiveTest> exhaustive) {
  public int size() {
    return labelled.size() + exhaustive.size();
  }

  public boolean isInGroup(int test, String group) {
    return test < labelled.size() && labelled.get(test).group().equals(group);
  }
}
