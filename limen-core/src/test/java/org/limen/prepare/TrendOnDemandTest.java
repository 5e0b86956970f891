package org.limen.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.limen.recording.Signal;

class TrendOnDemandTest {
  @Test
  void aSingleReadingLiesOnTheWholeCourseAlsoInGapsAndPastTheEnds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] times = new double[1 + random.nextInt(200)];
      double[] values = new double[times.length];
      double end = 0;
      for (int i = 0; i < times.length; i++) {
        end += random.nextDouble() * (random.nextInt(50) == 0 ? 600 : 5);
        times[i] = end;
        values[i] = end + 100 * random.nextGaussian();
      }
      Signal signal = Signal.of(times, values);
      Signal course = Trend.of(signal, Trend.USUAL_WIDTH).course();
      for (int reading = 0; reading < 20; reading++) {
        double time = random.nextDouble(-50, end + 50);
        assertThat(Trend.of(signal, Trend.USUAL_WIDTH).at(time))
            .isCloseTo(course.interpolate(time), within(1e-9));
      }
    }
  }
}
