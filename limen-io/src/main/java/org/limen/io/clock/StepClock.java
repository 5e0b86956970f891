package org.limen.io.clock;

import java.util.Map;
import org.limen.io.layout.TableLayout;
import org.limen.io.message.ReadingNotes;
import org.limen.recording.Channel;

/** The time at which each row of a step table ends. */
public final class StepClock {
  private static final double USUAL_STAGE_SECONDS = 180;

  private final double[] times;
  private final boolean madeUp;

  public StepClock(
      TableLayout table, int[] rows, Map<Channel, double[]> values, ReadingNotes notes) {
    times = new double[rows.length];
    int lengths = table.headings().stream().map(each -> each.name()).toList().indexOf("length");
    madeUp = lengths < 0;
    boolean rest =
        values.entrySet().stream()
            .noneMatch(each -> each.getKey().isLoad() && each.getValue()[0] > 0);
    for (int i = 0; i < rows.length; i++) {
      double usual = i == 0 && rest ? 0 : USUAL_STAGE_SECONDS;
      times[i] =
          (i == 0 ? 0 : times[i - 1])
              + (madeUp ? usual : 60 * table.grid().number(rows[i], lengths));
    }
    notes.assume(
        madeUp
            ? "The table has no clock, so its stages are taken as equally long."
            : "The times are the running sum of the stage lengths.");
  }

  public double[] times() {
    return times;
  }

  public boolean isMadeUp() {
    return madeUp;
  }
}
