package org.limen.io.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.limen.analysis.Analysis;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Phase;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.Gap;
import org.limen.result.Interval;
import org.limen.result.MethodResult;
import org.limen.result.Reviewed;
import org.limen.result.Threshold;
import org.limen.result.ThresholdPair;

/** An analysis as one line of JSON. docs/analysis.schema.json describes it. */
public final class AnalysisJson {
  /** Raised only if a field ever changes its meaning; new fields do not raise it. */
  private static final int SCHEMA = 1;

  private final JsonWriter json;
  private final Analysis analysis;

  private AnalysisJson(JsonWriter json, Analysis analysis) {
    this.json = json;
    this.analysis = analysis;
  }

  /** The line, without its end. */
  public static String line(Analysis analysis) {
    return JsonWriter.line(json -> new AnalysisJson(json, analysis).write());
  }

  private void write() throws IOException {
    json.field("schema", SCHEMA);
    ProvenanceJson.write(json, analysis);
    phases();
    SummaryJson.write(json, analysis.summary());
    thresholds(analysis);
    json.field("basis", analysis.basis().key());
    json.field("explanation", analysis.explanation());
    marked();
    reviewed();
    methods();
    gaps();
    json.field("assumptions", analysis.recording().assumptions());
    json.field("warnings", analysis.warnings());
  }

  private void phases() throws IOException {
    json.startObject("phases");
    for (Map.Entry<Phase, Span> phase : analysis.phases().spans().entrySet()) {
      json.startObject(phase.getKey().key());
      json.field("start_s", phase.getValue().start());
      json.field("end_s", phase.getValue().end());
      json.endObject();
    }
    json.endObject();
  }

  private void marked() throws IOException {
    if (analysis.recording().marks().isEmpty()) {
      return;
    }
    json.startObject("marked");
    for (Map.Entry<ThresholdKind, Mark> mark : analysis.marked().entrySet()) {
      json.startObject(mark.getKey().key());
      json.field("status", "found");
      json.field("time_s", mark.getValue().time());
      json.fields(mark.getValue().values());
      json.endObject();
    }
    json.endObject();
  }

  private void reviewed() throws IOException {
    if (analysis.reviewed().isEmpty()) {
      return;
    }
    json.startArray("reviewed");
    for (Reviewed reading : analysis.reviewed()) {
      json.startObject();
      json.field("reader", reading.reader());
      json.field("confirmed_at", reading.confirmedAt());
      json.field("blind", reading.blind());
      json.field("recording_changed", reading.recordingChanged());
      json.field("note", reading.note());
      thresholds(reading);
      json.endObject();
    }
    json.endArray();
  }

  private void methods() throws IOException {
    json.startArray("methods");
    for (MethodResult result : analysis.methods()) {
      json.startObject();
      json.field("id", result.id());
      thresholds(result);
      json.startObject("details");
      json.fields(result.details());
      json.endObject();
      json.field("warnings", result.warnings());
      json.endObject();
    }
    json.endArray();
  }

  private void gaps() throws IOException {
    List<Gap> gaps = analysis.gaps();
    if (gaps.isEmpty()) {
      return;
    }
    json.startArray("gaps");
    for (Gap gap : gaps) {
      json.startObject();
      json.field("method", gap.method());
      json.field("threshold", gap.kind().key());
      json.field("time_s", gap.seconds());
      json.field(Channel.HR.key(), gap.heartRate());
      json.field(Channel.VO2.key(), gap.vo2());
      json.endObject();
    }
    json.endArray();
  }

  private void thresholds(ThresholdPair pair) throws IOException {
    for (ThresholdKind kind : ThresholdKind.values()) {
      Threshold threshold = pair.threshold(kind);
      json.startObject(kind.key());
      json.field("status", threshold.status());
      if (threshold instanceof Threshold.Found found) {
        found(found);
      } else if (threshold instanceof Threshold.Absent absent) {
        json.field("reason", absent.reason());
      }
      json.endObject();
    }
  }

  private void found(Threshold.Found found) throws IOException {
    json.field("time_s", found.time());
    if (found.timeInterval().isPresent()) {
      json.field("time_interval_s", found.timeInterval().get());
    }
    json.fields(found.values());
    for (Map.Entry<Channel, Interval> entry : found.intervals().entrySet()) {
      String name = entry.getKey().shortName();
      json.field(
          name + "_interval" + entry.getKey().key().substring(name.length()), entry.getValue());
    }
    json.field("pct_peak_vo2", analysis.percentOfPeakVo2(found));
    if (found.has(Channel.VO2) && analysis.recording().mass().isPresent()) {
      json.field(
          "vo2_ml_kg_min", found.value(Channel.VO2) / analysis.recording().mass().getAsDouble());
    }
  }
}
