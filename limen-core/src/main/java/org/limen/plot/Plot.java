package org.limen.plot;

import java.util.List;

/**
 * One figure.
 *
 * @param id a name that is unique in an analysis, starting with its method's id
 * @param title its heading
 * @param caption a sentence on how to read it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, back to front
 */
public record Plot(String id, String title, String caption, Axis x, Axis y, List<Series> series) {
  /** Keeps a copy of the series. */
  public Plot {
    series = List.copyOf(series);
  }
}
