package org.limen.predicted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.recording.Channel;
import org.limen.recording.Ergometer;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Sex;
import org.limen.recording.TestDetails;

/**
 * The expected values are the worked examples of the reference page, computed from the published
 * equations.
 */
class PredictedTest {
  private static final Rows NO_LOAD = Rows.at(0, 1).with(Channel.VO2, new double[] {500, 600});

  private static Recording person(
      Sex sex, double age, double height, double mass, Ergometer ergometer) {
    return Recording.builder(NO_LOAD)
        .mass(mass)
        .details(
            TestDetails.NONE.withSex(sex).withAge(age).withHeight(height).withErgometer(ergometer))
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "MALE, 50, 178, 95, CYCLE, 2657.5, 3051.2, , 2828, 173.0, 15.36, 26.65",
    "MALE, 40, 180, 70, TREADMILL, 3013.5, 3141.6, 3129.1, , 180.0, 16.74, 25.49",
    "FEMALE, 60, 165, 80, CYCLE, 1445.0, 1535.8, , 1400, 166.0, 8.70, 29.19",
    "FEMALE, 35, 170, 55, TREADMILL, 1949.4, 2090.8, 2043.3, , 183.5, 10.62, 26.30",
    "MALE, 72, 172, 78, CYCLE, 1816.4, 2217.8, , , 157.6, 11.53, 29.25"
  })
  void givesThePublishedValues(ArgumentsAccessor row) {
    Predicted predicted =
        Predicted.of(
            person(
                row.get(0, Sex.class),
                row.getDouble(1),
                row.getDouble(2),
                row.getDouble(3),
                row.get(4, Ergometer.class)));
    int column = 5;
    for (PeakVo2Equation equation : PeakVo2Equation.values()) {
      Double expected = row.getDouble(column++);
      if (expected == null) {
        assertThat(predicted.peakVo2()).doesNotContainKey(equation);
      } else {
        assertThat(predicted.peakVo2().get(equation)).isCloseTo(expected, within(0.1));
      }
    }
    assertThat(predicted.peakHeartRate()).hasValueCloseTo(row.getDouble(9), within(0.01));
    assertThat(predicted.peakO2Pulse()).hasValueCloseTo(row.getDouble(10), within(0.01));
    assertThat(predicted.lowestVeVco2()).hasValueCloseTo(row.getDouble(11), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "MALE, 25, 180, 75, CYCLE, FRIEND_2018 JONES",
    "MALE, 74.9, 180, 75, CYCLE, WASSERMAN FRIEND_2018",
    "MALE, 82, 180, 75, TREADMILL, FRIEND_2018",
    "MALE, 86, 180, 75, TREADMILL, ''",
    "MALE, 16, 175, 60, CYCLE, JONES",
    "MALE, 12, 150, 40, CYCLE, ''",
    "MALE, 50, 200, 90, CYCLE, WASSERMAN FRIEND_2018",
    "MALE, 50, 178, 80, OTHER, ''",
    "FEMALE, 70, 155, 110, CYCLE, WASSERMAN",
    "FEMALE, 74, 160, 88, CYCLE, ''"
  })
  void noEquationIsUsedOutsideItsRangeOrWhereItCollapses(
      Sex sex, double age, double height, double mass, Ergometer ergometer, String equations) {
    assertThat(
            Predicted.of(person(sex, age, height, mass, ergometer)).peakVo2().keySet().stream()
                .map(Enum::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(equations);
  }

  @Test
  void theAgeAloneGivesAnAdultsHeartRateAndNothingElse() {
    assertThat(
            Predicted.of(Recording.builder(NO_LOAD).details(TestDetails.NONE.withAge(40)).build()))
        .isEqualTo(new Predicted(Map.of(), OptionalDouble.of(180), OptionalDouble.empty()));
    assertThat(Predicted.of(person(Sex.FEMALE, 12, 150, 40, Ergometer.CYCLE)).peakHeartRate())
        .isEmpty();
  }

  @Test
  void theLoadSuggestsTheErgometerOnlyWhereItIsPlain() {
    Rows power = NO_LOAD.with(Channel.POWER, new double[] {50, 60});
    double[] running = {8, 9};
    assertThat(Recording.of(power).ergometer()).hasValue(Ergometer.CYCLE);
    assertThat(Recording.of(NO_LOAD.with(Channel.SPEED, running)).ergometer())
        .hasValue(Ergometer.TREADMILL);
    assertThat(Recording.of(power.with(Channel.SPEED, running)).ergometer()).isEmpty();
    assertThat(Recording.of(NO_LOAD).ergometer()).isEmpty();
  }

  @Property(seed = "16", tries = 300)
  void anOlderPersonIsNeverExpectedToReachMore(
      @ForAll Sex sex,
      @ForAll @IntRange(min = 5, max = 100) int age,
      @ForAll @IntRange(min = 120, max = 215) int height,
      @ForAll @IntRange(min = 25, max = 200) int mass,
      @ForAll Ergometer ergometer) {
    Map<PeakVo2Equation, Double> younger =
        Predicted.of(person(sex, age, height, mass, ergometer)).peakVo2();
    Predicted.of(person(sex, age + 1, height, mass, ergometer))
        .peakVo2()
        .forEach(
            (equation, vo2) ->
                assertThat(vo2).isBetween(700.0, younger.getOrDefault(equation, 8000.0)));
  }
}
