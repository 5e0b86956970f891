package org.limen.app.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.Run;
import org.limen.testing.Checkout;

class BeatsCommandTest {
  private static final Path ECG = Checkout.file("examples/ecg.edf");

  @TempDir Path folder;

  @Test
  void printsARowForEachBeatOfTheExample() throws IOException {
    Run run = Run.limen("beats", ECG);

    List<String> lines = run.out().lines().toList();
    assertThat(run.exit()).isZero();
    assertThat(lines)
        .hasSameSizeAs(Files.readAllLines(Checkout.file("examples/beats.csv")))
        .startsWith("time_s,rr_ms,qrs_ms,qrs_onset_s,qrs_offset_s,quality");
    assertThat(lines.get(2)).matches("\\d\\.\\d{4},\\d+\\.\\d,\\d+\\.\\d,[\\d.]+,[\\d.]+,good");
  }

  @Test
  void thePrintedBeatsAreAnalysedAsTheEcgItself() throws IOException {
    Path table = Files.writeString(folder.resolve("beats.csv"), Run.limen("beats", ECG).out());

    JsonNode direct = Run.limen("analyze", ECG, "--json").json();
    JsonNode printed = Run.limen("analyze", table, "--json").json();

    assertThat(direct.at("/vt2/status").asText()).isEqualTo("found");
    assertThat(printed.at("/vt2/hr_bpm").asDouble())
        .isCloseTo(direct.at("/vt2/hr_bpm").asDouble(), within(0.2));
  }

  @Test
  void refusesAFileThatIsNoEcg() {
    Run run = Run.limen("beats", Checkout.file("examples/ramp.csv"));

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("ramp.csv", "not an ECG waveform");
  }

  @Test
  void aFaultOfTheFileReachesTheUserInBothCommands() throws IOException {
    byte[] bytes = Files.readAllBytes(ECG);
    System.arraycopy("20      ".getBytes(StandardCharsets.US_ASCII), 0, bytes, 236, 8);
    Path file = Files.write(folder.resolve("stopped.edf"), bytes);

    assertThat(Run.limen("beats", file).err()).contains("its header states 20");
    assertThat(Run.limen("analyze", file, "--json").json().get("warnings").toString())
        .contains("its header states 20");
  }
}
