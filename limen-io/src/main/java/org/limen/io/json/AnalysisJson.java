package org.limen.io.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.limen.analysis.Analysis;
import org.limen.analysis.FinalResult;
import org.limen.recording.Channel;
import org.limen.recording.Mark;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Span;
import org.limen.recording.ThresholdKind;
import org.limen.result.EarlierReading;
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
    phases(analysis.phases());
    SummaryJson.write(json, analysis.summary());
    thresholds(analysis, analysis.suggestion());
    finalResult();
    json.field("basis", analysis.basis().key());
    json.field("explanation", analysis.explanation());
    marked();
    reviewed();
    earlierReadings();
    methods();
    gaps();
    json.field("assumptions", analysis.recording().assumptions());
    json.field("warnings", analysis.warnings());
  }

  private void finalResult() throws IOException {
    FinalResult result = analysis.finalResult();
    json.startObject("final");
    json.field("by", result.by());
    json.field("needs_choice", analysis.needsFinalChoice());
    if (result.reading().isPresent()) {
      signature(result.reading().get());
    }
    thresholds(result, result);
    ProvenanceJson.settings(json, result.settings());
    json.field("mass_kg", result.mass());
    phases(result.phases());
    SummaryJson.write(json, result.summary());
    json.endObject();
  }

  private void phases(Phases phases) throws IOException {
    json.startObject("phases");
    for (Map.Entry<Phase, Span> phase : phases.spans().entrySet()) {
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
      reading(reading);
      json.endObject();
    }
    json.endArray();
  }

  private void earlierReadings() throws IOException {
    if (analysis.earlierReadings().isEmpty()) {
      return;
    }
    json.startArray("earlier_readings");
    for (EarlierReading earlier : analysis.earlierReadings()) {
      json.startObject();
      reading(earlier.reading());
      if (earlier.withdrawnAt().isPresent()) {
        json.field("withdrawn_at", earlier.withdrawnAt().get());
      }
      json.endObject();
    }
    json.endArray();
  }

  private void reading(Reviewed reading) throws IOException {
    signature(reading);
    json.field("recording_changed", reading.recordingChanged());
    thresholds(reading, analysis.finalResult());
  }

  private void signature(Reviewed reading) throws IOException {
    json.field("reader", reading.reader());
    json.field("confirmed_at", reading.confirmedAt());
    json.field("blind", reading.blind());
    json.field("note", reading.note());
  }

  private void methods() throws IOException {
    json.startArray("methods");
    for (MethodResult result : analysis.methods()) {
      json.startObject();
      json.field("id", result.id());
      thresholds(result, analysis.suggestion());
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

  /** Shares of the peak and values per kg are taken against the given result's peak and mass. */
  private void thresholds(ThresholdPair pair, FinalResult against) throws IOException {
    for (ThresholdKind kind : ThresholdKind.values()) {
      Threshold threshold = pair.threshold(kind);
      json.startObject(kind.key());
      json.field("status", threshold.status());
      if (threshold instanceof Threshold.Found found) {
        found(found, against);
      } else if (threshold instanceof Threshold.Absent absent) {
        json.field("reason", absent.reason());
      }
      json.endObject();
    }
  }

  private void found(Threshold.Found found, FinalResult against) throws IOException {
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
    json.field("pct_peak_vo2", against.percentOfPeakVo2(found));
    json.field("vo2_ml_kg_min", against.vo2PerKg(found.values()));
  }
}
