package org.limen.predicted;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.recording.Recording;

/**
 * The predicted values of one person. None is given outside its equation's range.
 *
 * @param peakVo2 in ml/min, by each equation that applies, the preferred one first
 * @param peakHeartRate in bpm, by Tanaka 2001
 * @param lowestVeVco2 by Sun 2002
 */
public record Predicted(
    Map<PeakVo2Equation, Double> peakVo2,
    OptionalDouble peakHeartRate,
    OptionalDouble lowestVeVco2) {
  /** Tanaka's equation is for adults. */
  private static final double ADULT_YEARS = 18;

  /** The predictions for the person of a recording. */
  public static Predicted of(Recording recording) {
    Optional<Person> person = Person.of(recording);
    Map<PeakVo2Equation, Double> peakVo2 = new EnumMap<>(PeakVo2Equation.class);
    for (PeakVo2Equation equation : PeakVo2Equation.values()) {
      person.ifPresent(
          known -> equation.predict(known).ifPresent(vo2 -> peakVo2.put(equation, vo2)));
    }
    return new Predicted(
        Collections.unmodifiableMap(peakVo2),
        recording.details().age().stream()
            .filter(age -> age >= ADULT_YEARS)
            .map(age -> 208 - 0.7 * age)
            .findFirst(),
        person.stream()
            .filter(known -> known.isAged(17, 78))
            .mapToDouble(Predicted::lowestVeVco2)
            .filter(Double::isFinite)
            .findFirst());
  }

  /** The equation on which percentages rest. */
  public Optional<PeakVo2Equation> preferred() {
    return peakVo2.keySet().stream().findFirst();
  }

  /** That equation's peak VO2 in ml/min. */
  public OptionalDouble preferredPeakVo2() {
    return peakVo2.values().stream().mapToDouble(vo2 -> vo2).findFirst();
  }

  /** That peak VO2 over the predicted peak heart rate, in ml/beat. */
  public OptionalDouble peakO2Pulse() {
    return peakHeartRate.stream()
        .flatMap(rate -> preferredPeakVo2().stream().map(vo2 -> vo2 / rate))
        .findFirst();
  }

  private static double lowestVeVco2(Person person) {
    return 27.94 + 0.108 * person.age() + (person.isFemale() ? 0.97 : 0) - 0.0376 * person.height();
  }
}
