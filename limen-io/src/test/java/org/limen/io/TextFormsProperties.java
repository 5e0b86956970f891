package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.io.Exports.f;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.limen.io.input.ReadOptions;
import org.limen.io.number.ClockCell;
import org.limen.recording.Channel;
import org.limen.recording.Recording;
import org.limen.recording.Rows;

/** Random tables in each form of text give back their own values. */
class TextFormsProperties {
  private static final List<String> NAMES =
      List.of("time_s", "vo2_ml_min", "vco2_ml_min", "hr_bpm");
  private static final List<Channel> CHANNELS = List.of(Channel.VO2, Channel.VCO2, Channel.HR);

  static List<Recording> read(String text) throws IOException {
    Path file = Files.createTempFile("limen-forms", "");
    try {
      return Recordings.readAll(Files.writeString(file, text), ReadOptions.withDefaults());
    } finally {
      Files.delete(file);
    }
  }

  private static double[] values(Exports.Breath b) {
    return new double[] {b.time(), b.vo2(), b.vco2(), b.hr()};
  }

  @Property(seed = "11", tries = 100)
  void blankCellsOfFixedWidthMoveNoValue(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    String format = (random.nextBoolean() ? "%" : "%-") + (12 + random.nextInt(6)) + "s";
    StringBuilder text = new StringBuilder();
    order.forEach(column -> text.append(f(format, NAMES.get(column))));
    List<double[]> rows = Exports.ramp().stream().map(TextFormsProperties::values).toList();
    for (double[] row : rows) {
      for (int blanks = random.nextInt(8) - 5; blanks > 0; blanks--) {
        row[1 + random.nextInt(3)] = Double.NaN;
      }
      text.append('\n');
      order.forEach(
          column ->
              text.append(f(format, Double.isNaN(row[column]) ? "" : f("%.0f", row[column]))));
    }

    Rows read = read(text + "\n").get(0).rows();

    for (int i = 0; i < CHANNELS.size(); i++) {
      int column = i + 1;
      assertThat(read.column(CHANNELS.get(i)))
          .containsExactly(rows.stream().mapToDouble(row -> row[column]).toArray());
    }
  }

  @Property(seed = "12", tries = 60)
  void rowsOfSeveralPeopleInAnyMixtureGoToTheirOwner(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int[] written = new int[2 + random.nextInt(5)];
    int longestRun = 1 + random.nextInt(2) * random.nextInt(400);
    StringBuilder text = new StringBuilder("subject,time_s,vo2_ml_min\n");
    while (Arrays.stream(written).anyMatch(count -> count < Exports.BREATHS)) {
      int person = random.nextInt(written.length);
      for (int run = 1 + random.nextInt(longestRun);
          run > 0 && written[person] < Exports.BREATHS;
          run--) {
        Exports.Breath b = Exports.breath(written[person]++);
        text.append(f("%d,%d,%d\n", person, b.time(), b.vo2() + person));
      }
    }

    List<Recording> tests = read(text.toString());

    assertThat(tests).hasSize(written.length);
    for (Recording test : tests) {
      int person = Integer.parseInt(test.source().sheet().orElseThrow().replace("subject ", ""));
      assertThat(test.rows().column(Channel.VO2))
          .containsExactly(Exports.column(b -> b.vo2() + person));
    }
  }

  @Property(seed = "13", tries = 300)
  void durationsGiveTheirSeconds(
      @ForAll @IntRange(min = -90_000_000, max = 200_000_000) int millis) {
    Duration time = Duration.ofMillis(Math.abs(millis));
    Duration ofDay = Duration.ofMillis(Math.floorMod(millis, 86_400_000));
    String pandas =
        f(
            "%d days %s%02d:%02d:%02d.%03d000",
            Math.floorDiv(millis, 86_400_000),
            millis < 0 ? "+" : "",
            ofDay.toHours(),
            ofDay.toMinutesPart(),
            ofDay.toSecondsPart(),
            ofDay.toMillisPart());
    for (String text : List.of(pandas, (millis < 0 ? "-" : "") + time)) {
      assertThat(ClockCell.parse(text).orElseThrow().seconds())
          .as(text)
          .isCloseTo(millis / 1000.0, within(1e-6));
    }
  }
}
