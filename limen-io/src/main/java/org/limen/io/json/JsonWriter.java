package org.limen.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.limen.recording.Channel;
import org.limen.result.Details;
import org.limen.result.Interval;
import org.limen.text.Text;

/** Jackson's streaming writer, with Limen's number format and without checked exceptions. */
public final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator generator;

  private JsonWriter(JsonGenerator generator) {
    this.generator = generator;
  }

  /** One line of JSON: an object with the fields that the caller writes. */
  public static String line(Fields fields) {
    StringWriter text = new StringWriter(1 << 13);
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      new JsonWriter(generator).object(fields);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** One line of JSON with these figures. */
  public static String line(Details details) {
    return line(json -> json.fields(details));
  }

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields {
    /** Writes them. */
    void writeTo(JsonWriter json) throws IOException;
  }

  /** Opens a named object; {@link #endObject} closes it. */
  public void startObject(String name) throws IOException {
    generator.writeObjectFieldStart(name);
  }

  /** Opens an object inside an array. */
  public void startObject() throws IOException {
    generator.writeStartObject();
  }

  /** Closes an object. */
  public void endObject() throws IOException {
    generator.writeEndObject();
  }

  /** Opens a named array; {@link #endArray} closes it. */
  public void startArray(String name) throws IOException {
    generator.writeArrayFieldStart(name);
  }

  /** Closes an array. */
  public void endArray() throws IOException {
    generator.writeEndArray();
  }

  /** A number; nothing if it is not finite. */
  public void field(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      generator.writeFieldName(name);
      generator.writeNumber(Text.precise(value));
    }
  }

  /** A number, if there is one. */
  public void field(String name, OptionalDouble value) throws IOException {
    field(name, value.orElse(Double.NaN));
  }

  /** A text. */
  public void field(String name, String value) throws IOException {
    generator.writeStringField(name, value);
  }

  /** A yes or no. */
  public void field(String name, boolean value) throws IOException {
    generator.writeBooleanField(name, value);
  }

  /** An interval, as a pair of numbers. */
  public void field(String name, Interval interval) throws IOException {
    field(name, List.of(interval.low(), interval.high()));
  }

  /** A list of texts, numbers or details. */
  public void field(String name, List<?> values) throws IOException {
    generator.writeFieldName(name);
    value(values);
  }

  /** Each channel's value under the channel's key, in the order of the channels. */
  public void fields(Map<Channel, Double> values) throws IOException {
    for (Channel channel : Channel.values()) {
      Double value = values.get(channel);
      if (value != null) {
        field(channel.key(), value);
      }
    }
  }

  /** Each figure under its own key. */
  public void fields(Details details) throws IOException {
    for (Map.Entry<String, Object> entry : details.asMap().entrySet()) {
      generator.writeFieldName(entry.getKey());
      value(entry.getValue());
    }
  }

  private void object(Fields fields) throws IOException {
    startObject();
    fields.writeTo(this);
    endObject();
  }

  private void value(Object value) throws IOException {
    if (value instanceof Number number) {
      generator.writeNumber(Text.precise(number.doubleValue()));
    } else if (value instanceof Boolean yes) {
      generator.writeBoolean(yes);
    } else if (value instanceof Details group) {
      startObject();
      fields(group);
      endObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      for (Object item : list) {
        value(item);
      }
      endArray();
    } else {
      generator.writeString(value.toString());
    }
  }
}
