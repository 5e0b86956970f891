package org.limen.io.header;

/**
 * A unit of one quantity.
 *
 * @param name as a reader writes it
 * @param factor what gives the quantity's own unit; 0 for a pattern such as mm:ss
 * @param guessable whether the size of the numbers may choose it where the file names no unit
 */
public record Unit(String name, double factor, boolean guessable) {}
