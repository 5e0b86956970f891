package org.limen.io.json;

import java.io.IOException;
import java.util.Map;
import org.limen.recording.Channel;
import org.limen.result.Effort;
import org.limen.result.Index;
import org.limen.result.Summary;
import org.limen.result.Zone;

/** The fields beside the thresholds. */
final class SummaryJson {
  private SummaryJson() {}

  static void write(JsonWriter json, Summary summary) throws IOException {
    values(json, "rest", summary.rest());
    values(json, "peak", summary.peak());
    json.startObject("indices");
    for (Index index : summary.indices()) {
      json.field(index.key(), index.value());
    }
    json.endObject();
    if (summary.effort().isPresent()) {
      effort(json, summary.effort().get());
    }
    json.startArray("zones");
    for (Zone zone : summary.zones()) {
      json.startObject();
      json.field("zone", zone.number());
      json.field("name", zone.name());
      values(json, "from", zone.from());
      values(json, "to", zone.to());
      json.endObject();
    }
    json.endArray();
  }

  private static void effort(JsonWriter json, Effort effort) throws IOException {
    json.startObject("effort");
    json.field("maximal", effort.isMaximal());
    json.startArray("criteria");
    for (Effort.Criterion criterion : effort.criteria()) {
      json.startObject();
      json.field("id", criterion.key());
      json.field("value", criterion.value());
      json.field("met", criterion.met());
      json.endObject();
    }
    json.endArray();
    json.endObject();
  }

  private static void values(JsonWriter json, String name, Map<Channel, Double> values)
      throws IOException {
    json.startObject(name);
    json.fields(values);
    json.endObject();
  }
}
