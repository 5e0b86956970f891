package org.limen.io.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.ecg.Beat;
import org.limen.io.input.ReadOptions;
import org.limen.testing.Checkout;

/** Measures the beats and QRS limits against the cardiologists' marks in PhysioNet's records. */
class BeatAccuracyTest {
  /** The window of the ANSI/AAMI EC57 comparison, in seconds. */
  private static final double WINDOW = 0.15;

  private static final Set<Integer> LATER_BEAT_CODES = Set.of(25, 34, 35, 38, 41);
  private static final int FLUTTER_ON = 32;
  private static final int FLUTTER_OFF = 33;
  private static final int WAVE_ON = 39;
  private static final int WAVE_OFF = 40;

  private record Label(double time, int code) {
    boolean isBeat() {
      return (code >= 1 && code <= 13) || LATER_BEAT_CODES.contains(code);
    }
  }

  @ParameterizedTest
  @CsvSource({"mitdb,0.998", "stdb,0.999"})
  void findsTheLabelledBeatsAndFewOthers(String database, double least) throws IOException {
    double hits = 0;
    int labelled = 0;
    int found = 0;
    for (Path header : headers(database)) {
      List<Label> labels = labels(header, "atr", 360);
      List<Beat> beats =
          EcgReader.read(header, ReadOptions.withDefaults()).beats().stream()
              .filter(beat -> !inFlutter(labels, beat.time()))
              .toList();
      List<Label> wanted =
          labels.stream()
              .filter(label -> label.isBeat() && !inFlutter(labels, label.time))
              .toList();
      hits += wanted.stream().flatMap(label -> near(beats, label).stream()).distinct().count();
      labelled += wanted.size();
      found += beats.size();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d beats, sensitivity %.2f%%, precision %.2f%%%n",
        database,
        labelled,
        100 * hits / labelled,
        100 * hits / found);

    assertThat(hits / labelled).isGreaterThan(least);
    assertThat(hits / found).isGreaterThan(least);
  }

  @Test
  void measuresQrsDurationAsTheCardiologistsDo() throws IOException {
    List<Double> errors = new ArrayList<>();
    for (Path header : headers("ludb")) {
      List<Beat> beats = EcgReader.read(header, ReadOptions.withDefaults()).beats();
      List<Label> labels = labels(header, "ii", 500);
      for (int i = 1; i + 1 < labels.size(); i++) {
        Label onset = labels.get(i - 1);
        Label offset = labels.get(i + 1);
        if (onset.code == WAVE_ON && labels.get(i).isBeat() && offset.code == WAVE_OFF) {
          near(beats, labels.get(i))
              .flatMap(Beat::qrs)
              .ifPresent(qrs -> errors.add(1000 * (qrs.duration() - offset.time + onset.time)));
        }
      }
    }
    double bias = errors.stream().mapToDouble(error -> error).average().orElseThrow();
    double spread =
        Math.sqrt(errors.stream().mapToDouble(e -> (e - bias) * (e - bias)).sum() / errors.size());
    System.out.printf(
        Locale.ROOT, "ludb: %d beats, %+.1f ± %.1f ms%n", errors.size(), bias, spread);

    assertThat(errors).hasSizeGreaterThan(600);
    assertThat(bias).isBetween(-3.0, 3.0);
    assertThat(spread).isLessThan(13);
  }

  private static List<Path> headers(String database) throws IOException {
    try (Stream<Path> files = Files.list(Checkout.referenceData("ecg/" + database))) {
      return files.filter(file -> file.toString().endsWith(".hea")).sorted().toList();
    }
  }

  private static Optional<Beat> near(List<Beat> beats, Label label) {
    Beat nearest = beats.get(0);
    for (Beat beat : beats) {
      nearest =
          Math.abs(beat.time() - label.time) < Math.abs(nearest.time() - label.time)
              ? beat
              : nearest;
    }
    return Optional.of(nearest).filter(beat -> Math.abs(beat.time() - label.time) <= WINDOW);
  }

  /** Ventricular flutter has no beats to label, and by custom is not scored. */
  private static boolean inFlutter(List<Label> labels, double time) {
    boolean inside = false;
    for (int i = 0; i < labels.size() && labels.get(i).time <= time; i++) {
      inside = labels.get(i).code == FLUTTER_ON || (inside && labels.get(i).code != FLUTTER_OFF);
    }
    return inside;
  }

  /** Each word has a code in six bits and, in ten, the samples since the last label. */
  private static List<Label> labels(Path header, String extension, double rate) throws IOException {
    Path file = Path.of(header.toString().replaceFirst("hea$", extension));
    ByteBuffer words = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    List<Label> labels = new ArrayList<>();
    long sample = 0;
    while (words.remaining() >= 2) {
      int word = words.getChar();
      int rest = word % 1024;
      switch (word / 1024) {
        case 59 -> sample += words.getShort() * 65_536L + words.getChar();
        case 60, 61, 62 -> {}
        case 63 -> words.position(words.position() + (rest + 1) / 2 * 2);
        default -> {
          sample += rest;
          labels.add(new Label(sample / rate, word / 1024));
        }
      }
    }
    return labels;
  }
}
