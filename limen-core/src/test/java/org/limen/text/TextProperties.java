package org.limen.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextProperties {
  @Property(seed = "1", tries = 500)
  void preciseTextReadsBackToEightDigits(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
    assertThat(Double.parseDouble(Text.precise(value)))
        .isCloseTo(value, within(Math.abs(value) * 6e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "120,120",
    "0.05,0.05",
    "-1.0625,-1.0625",
    "0.30000000000000004,0.3"
  })
  void preciseTextHasNoNeedlessDigits(double value, String text) {
    assertThat(Text.precise(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0,0:00", "59.6,1:00", "-65,-1:05", "3725,62:05", "-0.2,0:00"})
  void aClockShowsMinutesAndSeconds(double seconds, String text) {
    assertThat(Text.clock(seconds)).isEqualTo(text);
  }
}
