package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.input.ColumnChoice;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.Channel;
import org.limen.recording.Message;
import org.limen.recording.Recording;
import org.limen.recording.Rows;

/** Writes one made-up ramp test in any layout, and reads it back. No real file's data are used. */
final class Exports {
  static final int BREATHS = 300;

  /** One breath of the ramp, in Limen's own units. */
  record Breath(int index, int time, int vo2, int vco2, double ve, int hr) {
    /** The time as m:ss. */
    String clock() {
      return f("%d:%02d", time / 60, time % 60);
    }

    /** The time as hh:mm:ss, so many seconds later. */
    String longClock(int shift) {
      int seconds = (time + shift) % 86_400;
      return f("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** VO2, VCO2 and VE between commas. */
    String gas() {
      return f("%d,%d,%.1f", vo2, vco2, ve);
    }
  }

  private final Path folder;

  Exports(Path folder) {
    this.folder = folder;
  }

  static String f(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static Breath breath(int i) {
    int vo2 = 500 + 10 * i + 37 * (i * 7 % 5);
    int vco2 = (int) (vo2 * (0.8 + i / 1000.0));
    return new Breath(i, 3 * i + i % 2 + 2, vo2, vco2, Math.round(vco2 * 0.29) / 10.0, 80 + i / 3);
  }

  static List<Breath> ramp() {
    return IntStream.range(0, BREATHS).mapToObj(Exports::breath).toList();
  }

  /** Some lines, and then a line for each breath. */
  static String table(String head, Function<Breath, String> line) {
    return head + "\n" + ramp().stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** The ramp with time, VO2, VCO2 and VE under ordinary headers. */
  static String simple() {
    return table("Time (s),VO2 (ml/min),VCO2 (ml/min),VE (l/min)", b -> b.time() + "," + b.gas());
  }

  /** Asserts that the recording holds the ramp's clock, VO2, VCO2 and VE. */
  static void assertRamp(Recording recording) {
    assertGas(recording);
    assertThat(recording.rows().times()).containsExactly(column(Breath::time), within(0.002));
  }

  static void assertGas(Recording recording) {
    Rows rows = recording.rows();
    assertThat(rows.column(Channel.VO2)).containsExactly(column(Breath::vo2), within(0.01));
    assertThat(rows.column(Channel.VCO2)).containsExactly(column(Breath::vco2), within(0.5));
    assertThat(rows.column(Channel.VE)).containsExactly(column(Breath::ve), within(0.01));
  }

  static double[] column(ToDoubleFunction<Breath> value) {
    return ramp().stream().mapToDouble(value).toArray();
  }

  static ReadOptions columns(String... choices) {
    return ReadOptions.withDefaults()
        .withColumns(Stream.of(choices).map(ColumnChoice::parse).toList());
  }

  Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("export"), bytes);
  }

  Path save(String text) throws IOException {
    return save(text.getBytes(StandardCharsets.UTF_8));
  }

  List<Recording> readAll(String text, String... choices) throws IOException {
    return Recordings.readAll(save(text), columns(choices));
  }

  List<Recording> readAll(byte[] bytes) throws IOException {
    return Recordings.readAll(save(bytes), ReadOptions.withDefaults());
  }

  Recording read(byte[] bytes) throws IOException {
    return Recordings.read(save(bytes));
  }

  Recording read(String text, String... choices) throws IOException {
    return Recordings.read(save(text), columns(choices));
  }

  Recording read(String text, Charset charset) throws IOException {
    return read(text.getBytes(charset));
  }

  /** The reason for which a file is refused, with its remedy; the test fails if it is read. */
  String refusal(byte[] bytes, String... choices) throws IOException {
    Path file = save(bytes);
    UnreadableFileException refusal =
        assertThrows(UnreadableFileException.class, () -> Recordings.read(file, columns(choices)));
    assertThat(refusal.getMessage()).startsWith(file + ": ");
    return withRemedy(refusal.reasonMessage());
  }

  String refusal(String text, String... choices) throws IOException {
    return refusal(text.getBytes(StandardCharsets.UTF_8), choices);
  }

  /** A message with its remedy's data, as in "add it: UNIT[speed=Speed:km/h]". */
  static String withRemedy(Message message) {
    return message.text(remedy -> remedy.advice() + ": " + remedy.kind() + remedy.examples());
  }

  static List<String> warnings(Recording recording) {
    return recording.warningMessages().stream().map(Exports::withRemedy).toList();
  }
}
