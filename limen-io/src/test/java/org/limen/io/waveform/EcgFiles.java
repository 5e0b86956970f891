package org.limen.io.waveform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.limen.ecg.Beat;
import org.limen.simulate.Simulator;
import org.limen.simulate.heart.HeartSimulator;

/** Writes some seconds of simulated ECG in each format, by code apart from the readers. */
final class EcgFiles {
  static final int RATE = HeartSimulator.ECG_RATE;
  static final int SECONDS = 19;

  private static final HeartSimulator DEVICES =
      new HeartSimulator(Simulator.withDefaults().withDuration(240).simulate(), 1);
  static final float[] MILLIVOLTS = Arrays.copyOf(DEVICES.ecg(), RATE * SECONDS);
  static final double[] BEATS =
      DEVICES.beats().stream().mapToDouble(Beat::time).filter(time -> time < SECONDS).toArray();

  private EcgFiles() {}

  /** A record of three signals: a slow pressure, the ECG as MLII, and the ECG inverted as V1. */
  static Path wfdb(Path folder, int format) throws IOException {
    int gain = format == 80 ? 60 : format == 24 ? 1_000_000 : 1000;
    int[] samples = new int[3 * MILLIVOLTS.length];
    int sum = 0;
    for (int i = 0; i < MILLIVOLTS.length; i++) {
      samples[3 * i] = i / 50;
      samples[3 * i + 1] = Math.round(gain * MILLIVOLTS[i]);
      samples[3 * i + 2] = -samples[3 * i + 1];
      sum += samples[3 * i + 1];
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < samples.length; i++) {
      if (format == 80) {
        out.write(samples[i] + 128);
      } else if (format != 212) {
        littleEndian(out, samples[i], format / 8);
      } else if (i % 2 == 0) {
        out.write(samples[i]);
        out.write((samples[i] >> 8 & 15) | (samples[i + 1] >> 8 & 15) << 4);
        out.write(samples[i + 1]);
      }
    }
    Files.write(folder.resolve("r.dat"), out.toByteArray());
    String line = "r.dat " + format + " " + gain;
    return Files.writeString(
        folder.resolve("r.hea"),
        String.join(
            "\r\n",
            "# simulated",
            "r 3 " + RATE + " " + MILLIVOLTS.length,
            line + "/mmHg 12 0 0 0 0 ABP",
            line + " 12 0 0 " + (short) sum + " 0 MLII",
            line + " 12 0 0 0 0 V1",
            ""));
  }

  /** EDF+ or BDF+ with a slow signal first; a gap of so many seconds follows the tenth record. */
  static Path edf(Path folder, int bytes, int gap) throws IOException {
    String kind = bytes == 2 ? "EDF" : "BDF";
    String header =
        fields(8, bytes == 2 ? "0" : "\u00ffBIOSEMI")
            + fields(80, "X X X Secret_Name", "Startdate X")
            + fields(8, "01.01.85", "00.00.00", "1024")
            + fields(44, kind + (gap > 0 ? "+D" : "+C"))
            + fields(8, "" + SECONDS, "1")
            + fields(4, "3")
            + fields(16, "SpO2", "EKG Lead II", kind + " Annotations")
            + " ".repeat(3 * 200)
            + fields(8, "1", "" + RATE, "10")
            + " ".repeat(3 * 32);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(header.getBytes(StandardCharsets.ISO_8859_1));
    for (int second = 0; second < SECONDS; second++) {
      littleEndian(out, 97, bytes);
      for (int i = 0; i < RATE; i++) {
        littleEndian(
            out, Math.round(MILLIVOLTS[second * RATE + i] * (bytes == 2 ? 1e3f : 1e6f)), bytes);
      }
      String onset = "+" + (second + (second >= 10 ? gap : 0)) + "\u0014\u0014";
      out.writeBytes(Arrays.copyOf(onset.getBytes(StandardCharsets.US_ASCII), 10 * bytes));
    }
    return Files.write(folder.resolve("recording.bin"), out.toByteArray());
  }

  /** A table whose rows are a format of the index, the seconds, the milliseconds and the value. */
  static Path table(Path folder, String header, String row, Locale locale) throws IOException {
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < MILLIVOLTS.length; i++) {
      text.append(String.format(locale, row, i, (double) i / RATE, 1000 * i / RATE, MILLIVOLTS[i]));
      text.append('\n');
    }
    return Files.writeString(folder.resolve("table.txt"), text);
  }

  private static void littleEndian(ByteArrayOutputStream out, int value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.write(value >> (8 * i));
    }
  }

  private static String fields(int width, String... texts) {
    return Arrays.stream(texts)
        .map(text -> text + " ".repeat(width - text.length()))
        .collect(Collectors.joining());
  }
}
