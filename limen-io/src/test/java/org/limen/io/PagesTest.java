package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.recording.Recording;
import org.limen.recording.Span;

/** Several tables with the same header in one file. */
class PagesTest {
  private static final String HEADER = "Time (s),VO2 (ml/min),VCO2 (ml/min),VE (l/min)\n";
  private Exports exports;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @Test
  void pagesThatRepeatTheirTitleAndHeaderAreOneTest() throws IOException {
    String printed =
        Exports.table(
            "",
            b ->
                (b.index() % 60 == 0 ? "\nBreath by breath\n" + HEADER : "")
                    + b.time()
                    + ","
                    + b.gas());
    Recording recording = exports.read(printed);
    Exports.assertRamp(recording);
    assertThat(recording.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\f",
        "Page # of 5\n\fJane Example\n",
        "Printed for Jane Example,Page,#\n",
        "Seite #\n\nName: Jane Example   Seite #\n",
        "#\n",
        "24.12.2026 10:15,- # -\n"
      })
  void footersAndTitlesBetweenPagesReachNoOutput(String between) throws IOException {
    Recording recording =
        exports.read(
            Exports.table(
                "",
                b ->
                    (b.index() % 60 == 0
                            ? between.replace("#", "" + (1 + b.index() / 60)) + HEADER
                            : "")
                        + b.time()
                        + ","
                        + b.gas()));
    Exports.assertRamp(recording);
    assertThat(recording.warnings()).isEmpty();
    assertThat(recording.events()).isEmpty();
  }

  @Test
  void laterPagesMayLackTheUnitsOrTheWholeHeader() throws IOException {
    for (String between : List.of("Time,VO2,VCO2,VE\n", "Page 2\n\fExample Clinic\n")) {
      Recording recording =
          exports.read(
              Exports.table(
                  "Example Clinic\nTime,VO2,VCO2,VE\ns,ml/min,ml/min,l/min",
                  b -> (b.index() % 70 == 69 ? between : "") + b.time() + "," + b.gas()));
      Exports.assertRamp(recording);
      assertThat(recording.events()).isEmpty();
    }
  }

  @Test
  void aMistypedTimeAtTheEndOfAPageStartsNoTest() throws IOException {
    Recording recording =
        exports.read(
            Exports.table(
                "",
                b ->
                    (b.index() % 60 == 0 ? HEADER : "")
                        + (b.index() == 59 ? 1790 : b.time())
                        + ","
                        + b.gas()));
    assertThat(recording.rows().size()).isEqualTo(Exports.BREATHS - 1);
  }

  @Test
  void phasesMayEachHaveAHeaderAndAClock() throws IOException {
    Recording recording =
        exports.read(
            Exports.table(
                "",
                b ->
                    (b.index() == 0
                            ? "Rest\n" + HEADER
                            : b.index() == 40 ? "Exercise\n" + HEADER : "")
                        + (b.time() - (b.index() < 40 ? 0 : 120))
                        + ","
                        + b.gas()));
    Exports.assertRamp(recording);
    assertThat(recording.phases().incremental()).contains(new Span(122, 900));
  }
}
