package org.limen.io.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.limen.result.Effort;
import org.limen.result.Summary;
import org.limen.result.Zone;

/** The fields beside the thresholds. */
final class SummaryJson {
  private SummaryJson() {}

  static void put(ObjectNode json, Summary summary) {
    Json.putChannels(json.putObject("rest"), summary.rest());
    Json.putChannels(json.putObject("peak"), summary.peak());
    Json.putChannels(json.putObject("at_peak_vo2"), summary.atPeakVo2());
    ObjectNode indices = json.putObject("indices");
    summary.indices().forEach(index -> indices.put(index.key(), index.value()));
    summary.effort().ifPresent(effort -> effort(json.putObject("effort"), effort));
    zones(json.putArray("zones"), summary.zones());
  }

  static void zones(ArrayNode json, List<Zone> zones) {
    for (Zone zone : zones) {
      ObjectNode item = json.addObject().put("zone", zone.number()).put("name", zone.name());
      Json.putChannels(item.putObject("from"), zone.from());
      Json.putChannels(item.putObject("to"), zone.to());
    }
  }

  private static void effort(ObjectNode json, Effort effort) {
    ArrayNode criteria = json.put("maximal", effort.isMaximal()).putArray("criteria");
    for (Effort.Criterion each : effort.criteria()) {
      criteria.addObject().put("id", each.key()).put("value", each.value()).put("met", each.met());
    }
  }
}
