package org.limen.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.limen.app.Run.limen;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.analysis.Methods;
import org.limen.analysis.Version;
import org.limen.app.terminal.TerminalText;
import org.limen.testing.Checkout;

class MainTest {
  static Set<String> commands() {
    return Main.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamples(String name) {
    Run run = limen(name, "--help");
    assertThat(run.exit()).isZero();
    assertThat(run.out().substring(run.out().indexOf("Examples:"))).contains("limen " + name);
  }

  @Test
  void theVersionIsThatOfTheCitationFile() throws IOException {
    assertThat(limen("--version").out().strip()).isEqualTo("Limen " + Version.number());
    assertThat(Files.readAllLines(Checkout.file("CITATION.cff")))
        .contains("version: " + Version.number());
  }

  @Test
  void noCommandIsWrongUsageAndShowsTheCommands() {
    Run run = limen();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("analyze", "review");
  }

  @Test
  void completionKnowsTheOptionsOfEveryCommand() {
    assertThat(limen("completion").out()).contains("--as-is", "--design", "--no-browser");
  }

  @Test
  void everyMethodIsListedWithItsSource() {
    String listing = limen("methods").out();
    assertThat(Methods.all()).hasSize(22).allMatch(method -> listing.contains(method.id()));
    assertThat(listing).contains("VT1 and VT2 from VO2, VCO2 and VE", "Beaver");
  }

  @Test
  void colourIsForATerminalWhoseUserHasNotOptedOut() {
    assertThat(TerminalText.Colour.of(Map.of("TERM", "xterm"), true))
        .isEqualTo(TerminalText.Colour.ON);
    assertThat(TerminalText.Colour.of(Map.of("TERM", "xterm"), false))
        .isEqualTo(TerminalText.Colour.OFF);
    assertThat(TerminalText.Colour.of(Map.of("TERM", "xterm", "NO_COLOR", "1"), true))
        .isEqualTo(TerminalText.Colour.OFF);
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists(), "Skipped: this system has no device that is always full.");

    Process process =
        Run.process("analyze", Checkout.file("examples/ramp.csv")).redirectOutput(full).start();

    assertThat(process.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .startsWith("limen: Standard output cannot be written.");
    assertThat(process.waitFor()).isEqualTo(1);
  }
}
