package org.limen.io.csv;

import java.io.IOException;
import org.limen.recording.Channel;
import org.limen.recording.Phase;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.text.Text;

/** Limen's own table: a column a channel, each in its fixed unit, and an empty cell for a gap. */
public final class PlainCsv {
  /** Finer than any device resolves, and coarse enough to hide the noise of a unit's factor. */
  private static final int DECIMALS = 6;

  private PlainCsv() {}

  /** Writes the rows, with a phase column if the recording has phases. Lines end in a line feed. */
  public static void write(Recording recording, Appendable out) throws IOException {
    Rows rows = recording.rows();
    boolean phased = !recording.phases().spans().isEmpty();
    StringBuilder line = new StringBuilder("time_s");
    for (Channel channel : rows.channels()) {
      line.append(',').append(channel.key());
    }
    out.append(line.append(phased ? ",phase\n" : "\n"), start(recording, line), line.length());
    for (int row = 0; row < rows.size(); row++) {
      line.setLength(0);
      line.append(Text.trimmed(rows.time(row), DECIMALS));
      for (Channel channel : rows.channels()) {
        double value = rows.value(channel, row);
        line.append(',').append(Double.isNaN(value) ? "" : Text.trimmed(value, DECIMALS));
      }
      if (phased) {
        line.append(',').append(recording.phases().at(rows.time(row)).map(Phase::key).orElse(""));
      }
      out.append(line.append('\n'), start(recording, line), line.length());
    }
  }

  /** Times that were made up are not written, since they would be read back as a clock. */
  private static int start(Recording recording, StringBuilder line) {
    return recording.hasClock() ? 0 : line.indexOf(",") + 1;
  }
}
