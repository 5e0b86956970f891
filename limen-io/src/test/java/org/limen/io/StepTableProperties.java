package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.io.Exports.f;
import static org.limen.io.StepTables.assertColumn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.limen.recording.Channel;
import org.limen.recording.Recording;

/** Random step tests, typed one under the other, give back their own values. */
class StepTableProperties {
  private static final List<String> NAMES = List.of("Stufe", "Watt", "HF", "Laktat");

  @Property(seed = "34", tries = 150)
  void eachTestKeepsItsOwnRows(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3).subList(random.nextInt(2), 4));
    Collections.shuffle(order, random);
    List<List<double[]>> tests =
        Stream.generate(() -> stages(random)).limit(1 + random.nextInt(3)).toList();
    StringBuilder text =
        new StringBuilder(
            order.stream().map(NAMES::get).collect(Collectors.joining(";", "", "\n")));
    for (List<double[]> test : tests) {
      for (double[] row : test) {
        text.append(
            order.stream()
                .map(column -> f(column == 3 ? "%.1f" : "%.0f", row[column]).replace('.', ','))
                .collect(Collectors.joining(";", "", "\n")));
      }
      text.append(random.nextBoolean() ? "\n" : "");
    }

    List<Recording> read = TextFormsProperties.read(text.toString());

    assertThat(read).as(text.toString()).hasSameSizeAs(tests);
    for (int i = 0; i < tests.size(); i++) {
      assertColumn(
          read.get(i), Channel.POWER, tests.get(i).stream().mapToDouble(row -> row[1]).toArray());
      assertColumn(
          read.get(i), Channel.LACTATE, tests.get(i).stream().mapToDouble(row -> row[3]).toArray());
    }
  }

  /** Rows of stage, power, heart rate and lactate, perhaps with a rest and a recovery. */
  private static List<double[]> stages(Random random) {
    int count = 4 + random.nextInt(6);
    int start = 40 + 10 * random.nextInt(12);
    int step = 15 + 5 * random.nextInt(8);
    double peak = 4 + 8 * random.nextDouble();
    List<double[]> rows = new ArrayList<>();
    for (int stage = random.nextInt(2); stage <= count; stage++) {
      double lactate = 0.8 + 0.4 * random.nextDouble() + peak * Math.pow(stage / (double) count, 3);
      rows.add(
          new double[] {
            stage,
            stage == 0 ? 0 : start + step * stage,
            80 + 10 * stage,
            Math.rint(10 * lactate) / 10
          });
    }
    if (random.nextBoolean()) {
      rows.add(new double[] {count + 1, 30 * random.nextInt(2), 120, Math.rint(peak)});
    }
    return rows;
  }
}
