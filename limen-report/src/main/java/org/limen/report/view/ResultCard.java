package org.limen.report.view;

import java.util.List;

/**
 * A threshold or the peak, as a short report leads with it.
 *
 * @param kind {@code vt1}, {@code vt2} or {@code peak}, which gives its colour
 * @param name its short name
 * @param title its name in words
 * @param headline its main value; without a unit, the kind of absence
 * @param lines smaller words under it
 */
public record ResultCard(
    String kind, String name, String title, NamedValue headline, List<String> lines) {}
