package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.recording.Recording;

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

  @Test
  void aSecondTestBelowTheFirstIsNamedAndNotJoined() throws IOException {
    Recording recording = exports.read(Exports.simple() + "\nSecond visit\n" + Exports.simple());
    Exports.assertRamp(recording);
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .contains("from line 1 is read", "not the one from line 304");
  }
}
