package org.limen.report.figure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.limen.plot.Axis;

/** Writes a figure in the shape that {@code figures/types.js} describes. */
final class FigureJson {
  private static final JsonFactory JSON = new JsonFactory();

  /** A day of heartbeats would stall the browser and look no different. */
  private static final int MAX_POINTS = 4000;

  /** Finer than any screen or printer, and it halves the page's size. */
  private static final MathContext DIGITS = new MathContext(6);

  private final JsonGenerator json;

  private FigureJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(Figure figure) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      new FigureJson(json).figure(figure);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void figure(Figure figure) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", figure.id());
    json.writeStringField("title", figure.title());
    json.writeStringField("caption", figure.caption());
    axis("x", figure.plot.x());
    axis("y", figure.plot.y());
    if (figure.right.isPresent()) {
      axis("right", figure.right.get());
    }
    if (figure.depth.isPresent()) {
      axis("depth", figure.depth.get());
    }
    json.writeBooleanField("equalAxes", figure.equalAxes);
    texts("rows", figure.rows);
    texts("signals", figure.signals);
    json.writeArrayFieldStart("layers");
    for (Layer layer : figure.layers) {
      layer(layer);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("regions");
    for (Region region : figure.regions) {
      json.writeStartObject();
      json.writeStringField("kind", region.kind());
      json.writeStringField("label", region.label());
      json.writeNumberField("from", region.from());
      json.writeNumberField("to", region.to());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void axis(String field, Axis axis) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("key", axis.key());
    json.writeStringField("label", axis.label());
    json.writeStringField("unit", axis.unit());
    json.writeEndObject();
  }

  private void layer(Layer layer) throws IOException {
    // Named points are a study's tests, of which none may go missing.
    int stride = layer.names().isEmpty() ? 1 + layer.series().x().length / MAX_POINTS : 1;
    json.writeStartObject();
    json.writeStringField("name", layer.series().name());
    json.writeStringField("look", layer.look());
    json.writeBooleanField("right", layer.right());
    numbers("x", layer.series().x(), stride);
    numbers("y", layer.series().y(), stride);
    numbers("depth", layer.depth(), stride);
    numbers("times", layer.times(), stride);
    texts("names", layer.names());
    json.writeEndObject();
  }

  private void numbers(String field, double[] values, int stride) throws IOException {
    json.writeArrayFieldStart(field);
    for (int i = 0; i < values.length; i += stride) {
      if (Double.isFinite(values[i])) {
        json.writeNumber(new BigDecimal(values[i], DIGITS).toPlainString());
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  private void texts(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
