package org.limen.io.table;

import java.util.Map;
import java.util.Optional;
import org.limen.fit.Sample;
import org.limen.io.grid.Refusal;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.text.Text;

/** Checks that the channels can come from a person, so that a wrong guess gives no result. */
final class Plausibility {
  private static final double SHORTEST_GAP_SECONDS = 30;

  /** A gap is this many usual steps long. */
  private static final double GAP_STEPS = 5;

  /** A channel that ends this long before the file has stopped. */
  private static final double EARLY_END_SECONDS = 60;

  private static final String NAME_THEM =
      " Check the columns and their units, and name the right ones as in"
          + " --column \"vo2=HEADER:l/min\".";

  private Plausibility() {}

  /**
   * Compares the gas channels with each other, and with the file's own RER.
   *
   * @throws Refusal if no person breathes like that
   */
  static void checkGas(Map<Channel, double[]> channels, Optional<Column> rer, Notes notes) {
    double[] vo2 = channels.get(Channel.VO2);
    double[] vco2 = channels.get(Channel.VCO2);
    double[] ve = channels.get(Channel.VE);
    if (vo2 != null && vco2 != null) {
      double ratio = Sizes.ratio(vco2, vo2);
      judge("RER (VCO2/VO2)", ratio, new double[] {0.35, 0.65, 1.4, 2.5}, "0.7 to 1.3", notes);
      double gap =
          rer.isPresent() ? Sizes.ratio(Sample.ratio(vco2, vo2), rer.get().values) : Double.NaN;
      if (Math.abs(gap - 1) > 0.05) {
        notes.warn("VCO2/VO2 differs from the file's own RER column." + NAME_THEM);
      }
    }
    if (vo2 != null && ve != null) {
      double equivalent = 1000 * Sizes.ratio(ve, vo2);
      judge("VE/VO2", equivalent, new double[] {7, 15, 70, 200}, "20 to 50", notes);
    }
  }

  /** Warns of long gaps in the main signal, and of one that stops before the file does. */
  static void checkGaps(Rows rows, Notes notes) {
    Channel main =
        rows.has(Channel.VO2) ? Channel.VO2 : rows.has(Channel.RR) ? Channel.RR : Channel.SPO2;
    double[] times = rows.signal(main).times();
    if (times.length < 2) {
      return;
    }
    String name = main == Channel.VO2 ? "gas" : main == Channel.RR ? "RR" : "SpO2";
    double step = Sizes.step(times);
    int gaps = 0;
    int longest = 0;
    for (int i = 1; i < times.length; i++) {
      double gap = times[i] - times[i - 1];
      if (gap > SHORTEST_GAP_SECONDS && gap > GAP_STEPS * step) {
        longest = gaps++ == 0 || gap > times[longest] - times[longest - 1] ? i : longest;
      }
    }
    if (gaps > 0) {
      notes.warn(
          ("The " + name + " data have " + (gaps == 1 ? "a gap" : gaps + " gaps, the longest"))
              + (" from "
                  + Text.clock(times[longest - 1])
                  + " to "
                  + Text.clock(times[longest])
                  + "."));
    }
    double last = times[times.length - 1];
    if (rows.span().end() - last > Math.max(EARLY_END_SECONDS, GAP_STEPS * step)) {
      notes.warn(
          ("The " + name + " data stop at " + Text.clock(last) + ", though the file runs to ")
              + (Text.clock(rows.span().end()) + "."));
    }
  }

  /** The limits are: impossible below, odd below, odd above, impossible above. */
  private static void judge(String name, double value, double[] limits, String usual, Notes notes) {
    if (value < limits[1] || value > limits[2]) {
      String finding =
          (name
                  + " is about "
                  + Text.trimmed(value, value < 10 ? 3 : 0)
                  + " through the test, where ")
              + (usual + " is usual.");
      if (value < limits[0] || value > limits[3]) {
        throw new Refusal(finding + NAME_THEM);
      }
      notes.warn(finding + " Check the cart's calibration, the mask, and the columns' units.");
    }
  }
}
