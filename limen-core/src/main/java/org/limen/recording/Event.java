package org.limen.recording;

/**
 * A mark that the device or its operator set.
 *
 * @param time seconds on the recording's clock
 * @param text the file's own words
 */
public record Event(double time, String text) {}
