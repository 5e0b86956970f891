package org.limen.report.figure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.limen.io.json.Json;
import org.limen.plot.Axis;

/** Writes a figure in the shape that {@code figures/types.js} describes. */
final class FigureJson {

  /** A day of heartbeats would stall the browser and look no different. */
  private static final int MAX_POINTS = 4000;

  /** Finer than any screen or printer, and it halves the page's size. */
  private static final int DIGITS = 6;

  private FigureJson() {}

  static String of(Figure figure) {
    ObjectNode json = Json.object().put("id", figure.id()).put("title", figure.title());
    json.put("caption", figure.caption());
    axis(json.putObject("x"), figure.plot.x());
    axis(json.putObject("y"), figure.plot.y());
    figure.right.ifPresent(axis -> axis(json.putObject("right"), axis));
    figure.depth.ifPresent(axis -> axis(json.putObject("depth"), axis));
    json.put("equalAxes", figure.equalAxes);
    json.set("rows", Json.tree(figure.rows));
    json.set("signals", Json.tree(figure.signals));
    ArrayNode layers = json.putArray("layers");
    figure.layers.forEach(layer -> layer(layers.addObject(), layer));
    ArrayNode regions = json.putArray("regions");
    for (Region region : figure.regions) {
      ObjectNode item = regions.addObject().put("kind", region.kind()).put("label", region.label());
      item.put("from", region.from()).put("to", region.to());
    }
    return Json.inScript(json);
  }

  private static void axis(ObjectNode json, Axis axis) {
    json.put("key", axis.key()).put("label", axis.label()).put("unit", axis.unit());
  }

  private static void layer(ObjectNode json, Layer layer) {
    // Named points are a study's tests, of which none may go missing.
    int stride = layer.names().isEmpty() ? 1 + layer.series().x().length / MAX_POINTS : 1;
    json.put("name", layer.series().name()).put("look", layer.look()).put("right", layer.right());
    numbers(json.putArray("x"), layer.series().x(), stride);
    numbers(json.putArray("y"), layer.series().y(), stride);
    numbers(json.putArray("depth"), layer.depth(), stride);
    numbers(json.putArray("times"), layer.times(), stride);
    json.set("names", Json.tree(layer.names()));
  }

  private static void numbers(ArrayNode json, double[] values, int stride) {
    for (int i = 0; i < values.length; i += stride) {
      double step = Math.pow(10, Math.ceil(Math.log10(Math.abs(values[i]))) - DIGITS);
      json.add(step == 0 ? 0 : Math.rint(values[i] / step) * step);
    }
  }
}
