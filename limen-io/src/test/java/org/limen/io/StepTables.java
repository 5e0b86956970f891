package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limen.recording.Channel;
import org.limen.recording.Recording;

/** Two made-up step tests, to be typed in any layout. */
final class StepTables {
  static final String HEAD = "Power (W),HR (bpm),Lactate (mmol/l)\n";
  static final String FIRST = "100,110,1.1\n140,128,1.2\n180,144,1.8\n220,160,3.1\n260,175,6.0\n";
  static final String SECOND = "80,120,1.4\n110,139,1.9\n140,158,3.3\n170,180,7.2\n";
  static final double GAP = Double.NaN;

  private StepTables() {}

  /** The lines, each after its own cell; the last cell is repeated. */
  static String lines(String lines, String... cells) {
    List<String> all = lines.lines().toList();
    return IntStream.range(0, all.size())
        .mapToObj(i -> cells[Math.min(i, cells.length - 1)] + "," + all.get(i) + "\n")
        .collect(Collectors.joining());
  }

  /** The first test with other loads, which are given between spaces. */
  static String loads(String header, String loads) {
    return header
        + ",HR (bpm),Lactate (mmol/l)\n"
        + lines(FIRST.replaceAll("(?m)^\\d+,", ""), loads.split(" ", -1));
  }

  static void assertFirst(Recording test) {
    assertColumn(test, Channel.POWER, 100, 140, 180, 220, 260);
    assertColumn(test, Channel.HR, 110, 128, 144, 160, 175);
    assertColumn(test, Channel.LACTATE, 1.1, 1.2, 1.8, 3.1, 6);
  }

  static void assertSecond(Recording test) {
    assertColumn(test, Channel.POWER, 80, 110, 140, 170);
    assertColumn(test, Channel.HR, 120, 139, 158, 180);
    assertColumn(test, Channel.LACTATE, 1.4, 1.9, 3.3, 7.2);
  }

  static void assertColumn(Recording test, Channel channel, double... values) {
    assertThat(marked(test.rows().column(channel)))
        .as(channel.label())
        .containsExactly(marked(values), within(0.005));
  }

  static void assertSaid(List<String> sentences, String part) {
    assertThat(sentences).anySatisfy(sentence -> assertThat(sentence).contains(part));
  }

  private static double[] marked(double[] values) {
    return Arrays.stream(values).map(value -> Double.isNaN(value) ? -1 : value).toArray();
  }
}
