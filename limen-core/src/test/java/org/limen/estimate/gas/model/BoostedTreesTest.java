package org.limen.estimate.gas.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.limen.estimate.gas.features.SampledTraces;

class BoostedTreesTest {
  @Test
  void onlyAValueAboveTheCutGoesRight() {
    float[] numbers = {-1, -0f, 0f, Float.MIN_VALUE, 1};
    for (float cut : numbers) {
      BoostedTrees stump =
          new BoostedTrees(new int[] {0}, new float[] {cut}, new float[] {0.25f, 0.75f});
      for (float value : numbers) {
        float[][] evidence = new float[1][SampledTraces.MOMENTS];
        Arrays.fill(evidence[0], value);
        assertThat(stump.behind(evidence))
            .as(value + " against " + cut)
            .containsOnly(value > cut ? 0.75 : 0.25);
      }
    }
  }
}
