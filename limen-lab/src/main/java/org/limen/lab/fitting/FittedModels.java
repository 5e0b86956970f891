package org.limen.lab.fitting;

import org.limen.estimate.Estimate;
import org.limen.estimate.gas.GasEstimator;
import org.limen.estimate.gas.model.GasModel;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Message;

/**
 * Both models of one fit.
 *
 * @param withVentilation for tests with VE or PETCO2
 * @param withoutVentilation for tests with neither
 */
record FittedModels(GasModel withVentilation, GasModel withoutVentilation) {
  GasModel of(boolean ventilation) {
    return ventilation ? withVentilation : withoutVentilation;
  }

  /** What the program would answer if it shipped these models. */
  Estimate estimate(PreparedTest test) {
    return test.has(Channel.VO2) && test.has(Channel.VCO2)
        ? GasEstimator.estimate(test, course -> of(course.hasVentilation()))
        : Estimate.none(Message.of("No incremental phase was found."));
  }
}
