package org.limen.phase;

/**
 * A part of a fitted protocol: a steady load, or a ramp.
 *
 * @param start its first cell
 * @param end the cell after its last
 * @param level the level that it reaches if it is steady, else that from which the ramp sets out
 * @param slope the rise in a cell; 0 if it is steady
 * @param jump how far that level lies above the signal just before
 */
record Stage(int start, int end, double level, double slope, double jump) {
  int cells() {
    return end - start;
  }
}
