package org.limen.lab.fitting.data;

import java.util.List;

/**
 * The real tests of a fit. They are numbered through, the labelled ones first.
 *
 * @param labelled tests with labels
 * @param unlabelled tests with none
 */
public record LabelledData(List<LabelledTest> labelled, List<UnlabelledTest> unlabelled) {
  public int size() {
    return labelled.size() + unlabelled.size();
  }

  /** The names of the labelled tests' groups, in order. */
  public List<String> groups() {
    return labelled.stream().map(LabelledTest::group).distinct().sorted().toList();
  }

  public boolean isInGroup(int test, String group) {
    return test < labelled.size() && labelled.get(test).group().equals(group);
  }
}
