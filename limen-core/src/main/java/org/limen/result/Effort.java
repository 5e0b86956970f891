package org.limen.result;

import java.util.List;

/**
 * The objective signs of a maximal effort, after Lotgering 1995.
 *
 * @param criteria those of the three that the recording allows to be judged
 */
public record Effort(List<Criterion> criteria) {
  /** Whether at least two criteria are met. */
  public boolean isMaximal() {
    return criteria.stream().filter(Criterion::met).count() >= 2;
  }

  /**
   * One sign of a maximal effort.
   *
   * @param key its name in JSON
   * @param label the rule, for a reader
   * @param value the measured value
   * @param unit the value's unit; empty for a pure number
   * @param met whether the rule holds
   */
  public record Criterion(String key, String label, double value, String unit, boolean met) {}
}
