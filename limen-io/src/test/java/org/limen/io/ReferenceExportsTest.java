package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limen.fit.ArrayMath;
import org.limen.recording.Channel;
import org.limen.recording.Rows;
import org.limen.testing.Checkout;

/** The real exports, against the figures that come with them. */
class ReferenceExportsTest {
  @Test
  void eachExportGivesItsRowsSpanAndMedians() throws IOException {
    List<String> lines = Files.readAllLines(Checkout.referenceData("exports.csv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Rows rows = Recordings.read(Checkout.referenceData(cells[0])).rows().complete(Channel.VO2);
      assertThat(rows.size()).as(cells[0]).isEqualTo(Integer.parseInt(cells[2]));
      assertThat(rows.span().duration())
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[3]), within(1.0));
      List<Channel> channels = List.of(Channel.VO2, Channel.VE, Channel.PETCO2);
      for (int i = 0; i < channels.size(); i++) {
        if (!cells[4 + i].isEmpty()) {
          assertThat(ArrayMath.median(rows.signal(channels.get(i)).values()))
              .as(cells[0] + " " + channels.get(i))
              .isCloseTo(Double.parseDouble(cells[4 + i]), withinPercentage(0.5));
        }
      }
    }
  }
}
