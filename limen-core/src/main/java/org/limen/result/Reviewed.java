package org.limen.result;

/**
 * One reader's confirmed thresholds. They never change the automatic ones.
 *
 * @param reader the name that the reader gave
 * @param vt1 the reader's VT1
 * @param vt2 the reader's VT2
 * @param note the reader's note; may be empty
 * @param confirmedAt when, in ISO 8601 and UTC
 * @param blind whether the reader saw neither Limen's nor another reader's answer
 * @param recordingChanged whether the file, its columns or a joined recording has changed since, so
 *     that this may no longer apply
 */
public record Reviewed(
    String reader,
    Threshold vt1,
    Threshold vt2,
    String note,
    String confirmedAt,
    boolean blind,
    boolean recordingChanged)
    implements ThresholdPair {}
