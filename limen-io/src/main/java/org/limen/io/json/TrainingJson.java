package org.limen.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;
import org.limen.analysis.FinalResult;
import org.limen.predicted.Predicted;
import org.limen.prepare.PreparedTest;
import org.limen.training.Fatmax;
import org.limen.training.SteadyStep;
import org.limen.training.SteadySteps;
import org.limen.training.TrainingZones;
import org.limen.training.ZoneCount;

/** The predicted values, and what an athlete trains by. */
final class TrainingJson {
  private TrainingJson() {}

  static ObjectNode of(FinalResult result, PreparedTest test) {
    ObjectNode json = Json.object();
    predicted(json.putObject("predicted"), Predicted.of(test.recording()));
    SummaryJson.zones(json.putArray("training_zones"), TrainingZones.of(result, ZoneCount.THREE));
    List<SteadyStep> steps = SteadySteps.in(test);
    for (SteadyStep step : steps) {
      step(json.withArrayProperty("steady_steps").addObject(), step, result.mass());
    }
    if (Fatmax.of(steps) instanceof Fatmax.Found fatmax) {
      ObjectNode item =
          step(json.putObject("fatmax"), fatmax.step(), result.mass()).putObject("zone");
      fatmax
          .zone()
          .forEach(
              (channel, span) -> item.putArray(channel.key()).add(span.low()).add(span.high()));
    }
    return json;
  }

  private static void predicted(ObjectNode json, Predicted predicted) {
    ObjectNode byEquation = json.putObject("peak_vo2_ml_min");
    predicted.peakVo2().forEach((equation, vo2) -> byEquation.put(equation.key(), vo2));
    predicted.peakHeartRate().ifPresent(rate -> json.put("peak_hr_bpm", rate));
    predicted.peakO2Pulse().ifPresent(pulse -> json.put("peak_o2_pulse_ml", pulse));
    predicted.lowestVeVco2().ifPresent(ratio -> json.put("ve_vco2_nadir", ratio));
  }

  private static ObjectNode step(ObjectNode json, SteadyStep step, OptionalDouble mass) {
    json.put("start_s", step.span().start()).put("end_s", step.span().end());
    Json.putChannels(json, step.values());
    step.fuel()
        .ifPresent(
            fuel ->
                json.put("fat_g_min", fuel.fat()).put("carbohydrate_g_min", fuel.carbohydrate()));
    json.put("energy_kcal_min", step.energy());
    step.grossEfficiency().ifPresent(percent -> json.put("gross_efficiency_pct", percent));
    step.economy(mass).ifPresent(cost -> json.put("economy_ml_kg_km", cost));
    return json;
  }
}
