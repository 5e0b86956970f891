package org.limen.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.limen.analysis.Analysis;
import org.limen.fit.Sample;
import org.limen.plot.Plot;
import org.limen.plot.Series;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.report.words.Words;
import org.limen.result.MethodResult;

/**
 * The plots in which a reader places thresholds. Each has a rising signal on its horizontal axis.
 */
public final class ReadingPlots {
  private static final double SECONDS = 10;

  /** The methods' own figures that show a signal which no channel holds. */
  private static final Set<String> BORROWED = Set.of("spo2-slope", "rr-qrs-relationship", "dfa-a1");

  private final Analysis analysis;
  private final PreparedTest test;
  private final boolean blind;

  private ReadingPlots(Analysis analysis, boolean blind) {
    this.analysis = analysis;
    this.test = analysis.workings().test();
    this.blind = blind;
  }

  /** The plots with the methods' fits and positions. */
  public static ReadingPlots open(Analysis analysis) {
    return new ReadingPlots(analysis, false);
  }

  /** The plots with nothing that tells where Limen or anyone else puts a threshold. */
  public static ReadingPlots blind(Analysis analysis) {
    return new ReadingPlots(analysis, true);
  }

  /** The plots, with courses over time; none without an incremental phase. */
  public List<Figure> overTime() {
    return test.phases().incremental().isPresent() ? over(Quantity.TIME) : List.of();
  }

  /** The plots, with courses over VO2; none without it. */
  public List<Figure> overVo2() {
    return test.has(Channel.VO2) ? over(Quantity.of(Channel.VO2)) : List.of();
  }

  private List<Figure> over(Quantity x) {
    Rows rows = test.means(SECONDS);
    Quantity vco2 = Quantity.of(Channel.VCO2);
    List<Figure> figures = new ArrayList<>();
    figures.add(vSlope(rows));
    figures.add(
        Panel.of("ve-vco2", "VE against VCO2", vco2, Quantity.of(Channel.VE))
            .draw(rows, "VT2 is where the slope steepens."));
    figures.add(
        Panel.of("rer", "Exchange ratio", x, Quantity.RER)
            .draw(rows, "RER starts to climb at about VT1."));
    figures.add(
        Panel.of("equivalents", "Equivalents", x, Quantity.VE_VO2, Quantity.VE_VCO2)
            .draw(rows, "VE/VO2 starts to rise at VT1, and VE/VCO2 at VT2."));
    figures.add(
        Panel.of("end-tidal", "End-tidals", x, Quantity.of(Channel.PETO2))
            .withRight(Quantity.of(Channel.PETCO2))
            .draw(rows, "PETO2 starts to rise at VT1; PETCO2 starts to fall at VT2."));
    if (!test.has(Channel.VCO2)) {
      figures.add(
          Panel.of("heart-rate", "Heart rate", x, Quantity.of(Channel.HR))
              .withRight(Quantity.of(test.has(Channel.VE) ? Channel.VE : Channel.SPO2))
              .draw(rows, ""));
    }
    figures.add(Panel.of("lactate", "Lactate", x, Quantity.of(Channel.LACTATE)).draw(rows, ""));
    figures.addAll(borrowed());
    if (!blind) {
      figures.add(MethodPositions.withoutLines(analysis.withReviewed(List.of())));
    }
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  private static Figure vSlope(Rows rows) {
    Figure figure =
        Panel.of("v-slope", "V-slope", Quantity.of(Channel.VO2), Quantity.of(Channel.VCO2))
            .draw(
                rows, "VT1 is where the points start to climb more steeply than the dashed line.");
    if (!figure.isEmpty()) {
      double[] vo2 = rows.signal(Channel.VO2).values();
      double low = Sample.min(vo2);
      double high = Sample.max(vo2);
      figure.layers.add(
          Layer.of(Series.segment("Slope 1", Series.Role.GUIDE, low, low, high, high)));
    }
    return figure;
  }

  private List<Figure> borrowed() {
    List<Figure> figures = new ArrayList<>();
    for (MethodResult result : analysis.methods()) {
      for (Plot plot : analysis.workings().plots().getOrDefault(result.id(), List.of())) {
        if (BORROWED.contains(plot.id())) {
          // Unnamed series have no legend, which leaves the heading its line.
          List<Series> shown =
              plot.series().stream()
                  .filter(this::isShown)
                  .map(series -> new Series("", series.role(), series.x(), series.y()))
                  .toList();
          String caption = blind ? "" : plot.caption();
          figures.add(
              Figure.of(
                  new Plot(
                      plot.id(),
                      Words.method(result.method()),
                      caption,
                      plot.x(),
                      plot.y(),
                      shown)));
        }
      }
    }
    return figures;
  }

  private boolean isShown(Series series) {
    return switch (series.role()) {
      case DATA, CURVE -> true;
      case FIT, GUIDE -> !blind;
      case EXCLUDED, VT1, VT2 -> false;
    };
  }
}
