package org.limen.io.channel;

import org.limen.io.header.Heading;
import org.limen.io.header.Quantity;
import org.limen.io.message.ReadingNotes;

/**
 * One column, read as one quantity in that quantity's own unit.
 *
 * @param values a value for each row of data; NaN where there is none
 * @param rank lower for the column to prefer, where several hold the same quantity
 * @param notes what to tell the user if the column is used
 */
@SuppressWarnings("ArrayRecordComponent")
public record MeasuredColumn(
    Quantity quantity, int index, Heading heading, double[] values, int rank, ReadingNotes notes) {}
