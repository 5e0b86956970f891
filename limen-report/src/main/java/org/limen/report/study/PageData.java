package org.limen.report.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.limen.io.study.Results;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.study.Visits;
import org.limen.text.Text;

/** What the page's script lists and draws, in the shape that {@code study/data.js} describes. */
final class PageData {
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private final List<Rows> courses = new ArrayList<>();
  private Visits visits = Visits.of(List.of(), List.of());

  PageData(List<String> tests) {
    texts.put("test", tests);
  }

  void share(String name, List<String> column) {
    if (column.stream().anyMatch(text -> !text.isEmpty())) {
      texts.put(name, column);
    }
  }

  void share(String name, double[] column) {
    numbers.put(name, column);
  }

  /** Shares a column of the results, and returns it. */
  double[] share(String name, Results results) {
    return numbers.computeIfAbsent(name, results::numbers);
  }

  void share(Visits tests) {
    visits = tests;
  }

  void shareCourses(Results results) {
    IntStream.range(0, results.size()).mapToObj(results::course).forEach(courses::add);
  }

  /** The data as JSON that is safe inside a script element. */
  String json() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      columns(json);
      visits(json);
      courses(json);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void columns(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("texts");
    for (Map.Entry<String, List<String>> column : texts.entrySet()) {
      words(json, column.getKey(), column.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("numbers");
    for (Map.Entry<String, double[]> column : numbers.entrySet()) {
      json.writeFieldName(column.getKey());
      values(json, column.getValue());
    }
    json.writeEndObject();
  }

  private void visits(JsonGenerator json) throws IOException {
    words(json, "periods", visits.periods());
    json.writeArrayFieldStart("visits");
    for (String subject : visits.subjects()) {
      values(
          json,
          visits.periods().stream()
              .mapToDouble(period -> visits.row(subject, period).orElse(-1))
              .toArray());
    }
    json.writeEndArray();
  }

  private void courses(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("courses");
    for (Rows course : courses) {
      json.writeStartArray();
      for (Channel channel : List.of(Channel.VO2, Channel.VCO2, Channel.VE)) {
        values(json, course.column(channel));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void words(JsonGenerator json, String name, List<String> words)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }

  private static void values(JsonGenerator json, double[] values) throws IOException {
    StringJoiner list = new StringJoiner(",", "[", "]");
    for (double value : values) {
      list.add(Double.isFinite(value) ? Text.precise(value) : "null");
    }
    json.writeRawValue(list.toString());
  }
}
