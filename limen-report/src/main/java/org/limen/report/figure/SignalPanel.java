package org.limen.report.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.limen.plot.Axis;
import org.limen.plot.Series;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/**
 * A recipe for a figure of recorded signals. Signals that a test lacks are left out.
 *
 * @param id the figure's name
 * @param title its heading
 * @param x the horizontal quantity
 * @param left the quantities that share the left axis, and so a unit
 * @param right the quantity on the right axis, if any
 */
record SignalPanel(
    String id,
    String title,
    PlottedQuantity x,
    List<PlottedQuantity> left,
    List<PlottedQuantity> right) {
  static SignalPanel of(String id, String title, PlottedQuantity x, PlottedQuantity... left) {
    return new SignalPanel(id, title, x, List.of(left), List.of());
  }

  SignalPanel withRight(PlottedQuantity quantity) {
    return new SignalPanel(id, title, x, left, List.of(quantity));
  }

  /** Adds the ergometer's load on the right, if it was recorded. */
  SignalPanel withLoad(Rows rows) {
    return withRight(PlottedQuantity.of(rows.has(Channel.POWER) ? Channel.POWER : Channel.SPEED));
  }

  Figure draw(Rows rows, String caption) {
    List<PlottedQuantity> onLeft = recorded(left, rows);
    List<PlottedQuantity> onRight = recorded(right, rows);
    if (onLeft.isEmpty()) {
      onLeft = onRight;
      onRight = List.of();
    }
    Figure figure = Figure.blank(id, title, caption, x.axis(), sharedAxis(onLeft));
    for (PlottedQuantity quantity : onLeft) {
      figure.layers.add(layer(quantity, rows));
    }
    for (PlottedQuantity quantity : onRight) {
      figure.right = Optional.of(quantity.axis());
      figure.layers.add(layer(quantity, rows).onRight());
    }
    return figure;
  }

  private List<PlottedQuantity> recorded(List<PlottedQuantity> quantities, Rows rows) {
    return quantities.stream().filter(quantity -> quantity.isIn(rows) && x.isIn(rows)).toList();
  }

  private Layer layer(PlottedQuantity quantity, Rows rows) {
    if (Channel.named(quantity.axis().key()).filter(Channel::isLoad).isPresent()) {
      return Layer.of(quantity.series(Series.Role.CURVE, x, rows), "load");
    }
    Layer points = Layer.of(quantity.series(Series.Role.DATA, x, rows));
    return x.equals(PlottedQuantity.TIME)
        ? points
        : points.measuredAt(quantity.series(Series.Role.DATA, PlottedQuantity.TIME, rows).x());
  }

  private Axis sharedAxis(List<PlottedQuantity> quantities) {
    if (quantities.size() < 2) {
      return (quantities.isEmpty() ? left : quantities).get(0).axis();
    }
    return Axis.of(
        quantities.stream().map(each -> each.axis().label()).collect(Collectors.joining(", ")),
        quantities.get(0).axis().unit());
  }
}
