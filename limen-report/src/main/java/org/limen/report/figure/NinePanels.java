package org.limen.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.limen.analysis.Analysis;
import org.limen.prepare.PreparedTest;
import org.limen.recording.Channel;
import org.limen.recording.Rows;

/** Wasserman's nine panels, in their original order. */
public final class NinePanels {
  /** The means that the panels show, unless the user chose others. */
  public static final double SECONDS = 10;

  private NinePanels() {}

  /** All nine, an empty one where a signal is missing; none without gas exchange. */
  public static List<Figure> of(Analysis analysis) {
    PreparedTest test = analysis.workings().finalTest();
    if (!test.rows().has(Channel.VO2)) {
      return List.of();
    }
    Rows whole = test.means(test.rows(), SECONDS);
    Rows exercise = test.phases().incremental().isPresent() ? test.means(SECONDS) : whole;
    List<Figure> figures = new ArrayList<>();
    for (Panel panel : panels(whole)) {
      Figure figure = panel.draw(panel.x().equals(Quantity.TIME) ? whole : exercise, "");
      if (figure.isOverTime()) {
        Course.shadeOtherPhases(figure, analysis, phase -> "");
      }
      figures.add(figure.mark(analysis.finalResult()));
    }
    return figures;
  }

  private static List<Panel> panels(Rows rows) {
    Quantity time = Quantity.TIME;
    Quantity vo2 = Quantity.of(Channel.VO2);
    Quantity vco2 = Quantity.of(Channel.VCO2);
    Quantity ve = Quantity.of(Channel.VE);
    Quantity heartRate = Quantity.of(Channel.HR);
    return List.of(
        Panel.of("panel-1", "1 Ventilation", time, ve).withLoad(rows),
        Panel.of("panel-2", "2 Heart rate, O2 pulse", time, heartRate).withRight(Quantity.O2_PULSE),
        Panel.of("panel-3", "3 Gas exchange", time, vo2, vco2).withLoad(rows),
        Panel.of("panel-4", "4 VE against VCO2", vco2, ve),
        Panel.of("panel-5", "5 V-slope, heart rate", vo2, vco2).withRight(heartRate),
        Panel.of("panel-6", "6 Equivalents", time, Quantity.VE_VO2, Quantity.VE_VCO2),
        Panel.of("panel-7", "7 Tidal volume", ve, Quantity.of(Channel.TIDAL_VOLUME)),
        Panel.of("panel-8", "8 Exchange ratio", time, Quantity.RER),
        Panel.of("panel-9", "9 End-tidal pressures", time, Quantity.of(Channel.PETO2))
            .withRight(Quantity.of(Channel.PETCO2)));
  }
}
