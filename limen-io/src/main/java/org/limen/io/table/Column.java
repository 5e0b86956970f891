package org.limen.io.table;

import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;

/** One column, read as one quantity in that quantity's own unit. */
final class Column {
  final Quantity quantity;
  final int index;
  final Heading heading;

  /** A value for each row of data; NaN where there is none. */
  final double[] values;

  /** Lower for the column to prefer, where several hold the same quantity. */
  final int rank;

  /** What to tell the user if the column is used. */
  final Notes notes;

  Column(Quantity quantity, int index, Heading heading, double[] values, int rank, Notes notes) {
    this.quantity = quantity;
    this.index = index;
    this.heading = heading;
    this.values = values;
    this.rank = rank;
    this.notes = notes;
  }
}
