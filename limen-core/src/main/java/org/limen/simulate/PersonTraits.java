package org.limen.simulate;

import java.util.SplittableRandom;

/**
 * How one simulated person differs from the next, each within the range of healthy adults.
 *
 * @param restVo2 ml/min
 * @param gain ml/min of VO2 a watt
 * @param vo2Lag the time constant of VO2 in seconds
 * @param storeLag the further time constant that the body's CO2 stores give to VCO2
 * @param restRq the respiratory quotient at rest
 * @param workRq the quotient of the added metabolism, which is the lower V-slope
 * @param buffering the rise of the V-slope above VT1
 * @param restPco2 arterial PCO2 at rest in mmHg
 * @param compensation the fall of PCO2 in mmHg for a fifth of peak VO2 above VT2
 * @param deadSpace the wasted share of a breath at rest
 * @param restHr bpm
 * @param peakHr bpm
 * @param peakBf breaths a minute
 */
record PersonTraits(
    double restVo2,
    double gain,
    double vo2Lag,
    double storeLag,
    double restRq,
    double workRq,
    double buffering,
    double restPco2,
    double compensation,
    double deadSpace,
    double restHr,
    double peakHr,
    double peakBf) {
  static PersonTraits draw(SplittableRandom random, Fitness fitness) {
    return new PersonTraits(
        (130 + 0.06 * fitness.peakVo2()) * random.nextDouble(0.9, 1.1),
        random.nextDouble(9.4, 10.8),
        random.nextDouble(28, 45),
        random.nextDouble(12, 24),
        random.nextDouble(0.78, 0.86),
        random.nextDouble(0.92, 1.01),
        random.nextDouble(0.26, 0.45),
        random.nextDouble(35, 40),
        random.nextDouble(7, 12),
        random.nextDouble(0.28, 0.36),
        random.nextDouble(62, 82),
        random.nextDouble(172, 196),
        random.nextDouble(42, 54));
  }
}
