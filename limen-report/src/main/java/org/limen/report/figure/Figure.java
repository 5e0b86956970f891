package org.limen.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limen.plot.Axis;
import org.limen.plot.Plot;
import org.limen.recording.ThresholdKind;
import org.limen.report.words.ThresholdText;
import org.limen.result.ThresholdPair;

/** A plot as the browser draws it. The template {@code figure.jte} puts one on a page. */
public final class Figure {
  Plot plot;
  final List<Layer> layers = new ArrayList<>();
  final List<Region> regions = new ArrayList<>();

  /** Labels that stand for the vertical axis, top down, at y = 0, 1, 2 and so on. */
  final List<String> rows = new ArrayList<>();

  /** Names of signals in the order in which they take colours, where figures must agree. */
  final List<String> signals = new ArrayList<>();

  /** Whether a unit is as long on both axes, so that a slope of 1 lies at 45 degrees. */
  boolean equalAxes;

  Optional<Axis> right = Optional.empty();
  Optional<Axis> depth = Optional.empty();

  private Figure(Plot plot) {
    this.plot = plot;
    plot.series().forEach(series -> layers.add(Layer.of(series)));
  }

  /** The figure of any plot. */
  public static Figure of(Plot plot) {
    return new Figure(plot);
  }

  /** The figure of a plot whose first series' points tell their names when pointed at. */
  public static Figure of(Plot plot, List<String> pointNames) {
    Figure figure = new Figure(plot);
    figure.layers.set(0, figure.layers.get(0).named(pointNames));
    return figure;
  }

  static Figure blank(String id, String title, String caption, Axis x, Axis y) {
    return new Figure(new Plot(id, title, caption, x, y, List.of()));
  }

  /** The name that is unique in an analysis. */
  public String id() {
    return plot.id();
  }

  /** The heading. */
  public String title() {
    return plot.title();
  }

  /** How to read it. */
  public String caption() {
    return plot.caption();
  }

  /** Whether the horizontal axis is time. */
  public boolean isOverTime() {
    return plot.x().key().equals(Axis.TIME.key());
  }

  /** Whether it has three dimensions. */
  public boolean isInSpace() {
    return depth.isPresent();
  }

  /** Whether there is no point to draw. */
  public boolean isEmpty() {
    return layers.stream()
        .allMatch(layer -> Arrays.stream(layer.series().y()).noneMatch(Double::isFinite));
  }

  /** What {@code drawFigure} in {@code figures/figure.js} takes. Safe inside a script element. */
  public String json() {
    return FigureJson.of(this);
  }

  /** Gives it other words, for another reader. */
  Figure titled(String title, String caption) {
    plot = new Plot(plot.id(), title, caption, plot.x(), plot.y(), plot.series());
    return this;
  }

  /** Draws a line at each threshold that has a place on the horizontal axis. */
  Figure mark(ThresholdPair thresholds) {
    for (ThresholdKind kind : ThresholdKind.values()) {
      AxisPositions.of(thresholds.threshold(kind), plot.x())
          .ifPresent(x -> regions.add(new Region(kind.key(), kind.name(), x, x)));
    }
    return this;
  }

  /** Shades each threshold's 95% interval, where it has one on the horizontal axis. */
  Figure shade(ThresholdPair thresholds) {
    for (ThresholdKind kind : ThresholdKind.values()) {
      AxisPositions.interval(thresholds.threshold(kind), plot.x())
          .ifPresent(span -> regions.add(new Region(kind.key(), "", span.low(), span.high())));
    }
    return this;
  }

  /** Gives the thresholds the names that they have in this test. */
  Figure named(ThresholdText text) {
    for (ThresholdKind kind : ThresholdKind.values()) {
      regions.replaceAll(
          region ->
              region.label().equals(kind.name())
                  ? new Region(region.kind(), text.name(kind), region.from(), region.to())
                  : region);
      layers.replaceAll(
          layer ->
              layer.series().name().equals(kind.name()) ? layer.called(text.name(kind)) : layer);
    }
    return this;
  }
}
