package org.limen.app.review.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.limen.app.review.http.ApiJson;
import org.limen.io.review.Reading;
import org.limen.io.review.TestReadings;
import org.limen.plot.Axis;
import org.limen.recording.Mark;
import org.limen.recording.ThresholdKind;
import org.limen.result.Interval;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;
import org.limen.settings.Settings;

/** Thresholds as the page takes them: values and intervals by the key of an axis. */
final class ThresholdJson {
  private ThresholdJson() {}

  static ObjectNode pair(String name, ThresholdPair thresholds) {
    ObjectNode json = ApiJson.object().put("name", name);
    for (ThresholdKind kind : ThresholdKind.values()) {
      json.set(kind.key(), of(thresholds.threshold(kind)));
    }
    return json;
  }

  static ObjectNode marks(Map<ThresholdKind, Mark> marks) {
    ObjectNode json = ApiJson.object().put("name", "Marked in the file");
    for (ThresholdKind kind : ThresholdKind.values()) {
      Mark mark = marks.get(kind);
      json.set(kind.key(), mark == null ? of(new Threshold.Indeterminate("")) : of(mark));
    }
    return json;
  }

  static ObjectNode reading(TestReadings.Entry entry, OpenTest test) {
    Reading reading = entry.reading();
    boolean current = entry.stands() && !entry.changed();
    Settings settings =
        current ? reading.settingsFor(test.automatic().recording()) : reading.settings();
    return pair(reading.reader(), reading)
        .put("note", reading.note())
        .put("confirmedAt", reading.confirmedAt().toString())
        .put("withdrawnAt", reading.withdrawnAt().map(Instant::toString).orElse(null))
        .put("blind", reading.blind())
        .put("stands", entry.stands())
        .put("changed", entry.changed())
        .put("stamp", entry.stamp())
        .putPOJO("settings", PageSettings.of(settings, reading.inputs().mass()));
  }

  static ObjectNode of(Threshold threshold) {
    if (threshold instanceof Threshold.Absent absent) {
      return outcome(absent.status(), absent.reason());
    }
    Threshold.Found found = (Threshold.Found) threshold;
    ObjectNode json = of(new Mark(OptionalDouble.of(found.time()), found.values()));
    BiConsumer<String, Interval> put =
        (key, span) ->
            json.withObjectProperty("intervals").putArray(key).add(span.low()).add(span.high());
    found.timeInterval().ifPresent(span -> put.accept(Axis.TIME.key(), span));
    found.intervals().forEach((channel, span) -> put.accept(channel.key(), span));
    return json;
  }

  private static ObjectNode of(Mark mark) {
    ObjectNode json = outcome("found", "");
    ObjectNode values = json.withObjectProperty("values");
    mark.time().ifPresent(time -> values.put(Axis.TIME.key(), time));
    mark.values().forEach((channel, value) -> values.put(channel.key(), value));
    return json;
  }

  private static ObjectNode outcome(String status, String reason) {
    ObjectNode json = ApiJson.object().put("status", status).put("reason", reason);
    json.putObject("values");
    json.putObject("intervals");
    return json;
  }
}
