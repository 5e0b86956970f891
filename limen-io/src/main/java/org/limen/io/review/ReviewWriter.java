package org.limen.io.review;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limen.io.input.ColumnChoice;
import org.limen.recording.Channel;
import org.limen.recording.Span;
import org.limen.result.Threshold;
import org.limen.settings.Averaging;
import org.limen.settings.Preparation;
import org.limen.settings.Settings;

/** Writes a review file. A new field needs a new version, or an older Limen would drop it. */
final class ReviewWriter {
  static final String FORMAT = "limen-review";
  static final int VERSION = 1;

  private final JsonGenerator json;

  private ReviewWriter(JsonGenerator json) {
    this.json = json;
  }

  static String json(SavedReviews reviews) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      new ReviewWriter(json).file(reviews);
    }
    return text + "\n";
  }

  private void file(SavedReviews reviews) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    json.writeNumberField("revision", reviews.revision());
    json.writeArrayFieldStart("columns");
    for (ColumnChoice column : reviews.columns()) {
      json.writeStartObject();
      json.writeStringField("channel", column.channel());
      json.writeStringField("header", column.header());
      optional("unit", column.unit());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("readings");
    for (Reading reading : reviews.readings()) {
      reading(reading);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void reading(Reading reading) throws IOException {
    json.writeStartObject();
    json.writeStringField("reader", reading.reader());
    optional("sheet", reading.sheet());
    json.writeStringField("sha256", reading.sha256());
    json.writeStringField("confirmed_at", reading.confirmedAt().toString());
    json.writeBooleanField("blind", reading.blind());
    json.writeStringField("note", reading.note());
    threshold("vt1", reading.vt1());
    threshold("vt2", reading.vt2());
    settings(reading.settings());
    json.writeEndObject();
  }

  private void threshold(String name, Threshold threshold) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("status", threshold.status());
    if (threshold instanceof Threshold.Found found) {
      json.writeNumberField("time_s", found.time());
      json.writeObjectFieldStart("values");
      for (Map.Entry<Channel, Double> value : found.values().entrySet()) {
        json.writeNumberField(value.getKey().key(), value.getValue());
      }
      json.writeEndObject();
    } else if (threshold instanceof Threshold.Absent absent) {
      json.writeStringField("reason", absent.reason());
    }
    json.writeEndObject();
  }

  private void settings(Settings settings) throws IOException {
    json.writeObjectFieldStart("settings");
    optional("start_s", settings.start());
    optional("end_s", settings.end());
    if (settings.averaging() instanceof Averaging.Means means) {
      json.writeStringField("averaging", "means");
      json.writeNumberField("averaging_s", means.seconds());
    } else {
      json.writeStringField(
          "averaging", settings.averaging() instanceof Averaging.None ? "none" : "per_method");
    }
    json.writeBooleanField("as_is", settings.preparation() == Preparation.AS_IS);
    json.writeArrayFieldStart("methods");
    for (String id : settings.methods()) {
      json.writeString(id);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("exclusions");
    for (Span span : settings.exclusions()) {
      json.writeStartObject();
      json.writeNumberField("start_s", span.start());
      json.writeNumberField("end_s", span.end());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void optional(String name, Optional<String> text) throws IOException {
    if (text.isPresent()) {
      json.writeStringField(name, text.get());
    }
  }

  private void optional(String name, OptionalDouble number) throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(name, number.getAsDouble());
    }
  }
}
