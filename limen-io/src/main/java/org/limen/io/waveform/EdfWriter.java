package org.limen.io.waveform;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes a simulated lead II as EDF, in steps of 5 µV, with a header that says what it is. */
public final class EdfWriter {
  private static final int LIMIT = 2000;
  private static final int STEPS_A_MILLIVOLT = 200;

  private EdfWriter() {}

  /** Writes the whole seconds of a trace in mV, at so many samples a second. */
  public static void write(float[] millivolts, int rate, OutputStream out) throws IOException {
    int seconds = millivolts.length / rate;
    int range = LIMIT / STEPS_A_MILLIVOLT;
    String general =
        field("0", 8)
            + field("X X X X", 80)
            + field("Simulated by Limen; no person was recorded", 80)
            + "01.01.85"
            + "00.00.00"
            + field(512, 8)
            + field("", 44)
            + field(seconds, 8)
            + field(1, 8)
            + field(1, 4);
    String signal =
        field("ECG II", 16)
            + field("simulated", 80)
            + field("mV", 8)
            + field(-range, 8)
            + field(range, 8)
            + field(-LIMIT, 8)
            + field(LIMIT, 8)
            + field("", 80)
            + field(rate, 8)
            + field("", 32);
    out.write((general + signal).getBytes(StandardCharsets.US_ASCII));
    byte[] record = new byte[2 * rate];
    for (int second = 0; second < seconds; second++) {
      for (int i = 0; i < rate; i++) {
        int steps = Math.round(millivolts[second * rate + i] * STEPS_A_MILLIVOLT);
        steps = Math.max(-LIMIT, Math.min(LIMIT, steps));
        record[2 * i] = (byte) steps;
        record[2 * i + 1] = (byte) (steps >> 8);
      }
      out.write(record);
    }
  }

  private static String field(Object value, int width) {
    return value + " ".repeat(width - value.toString().length());
  }
}
