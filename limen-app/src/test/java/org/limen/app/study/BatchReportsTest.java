package org.limen.app.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.Run.limen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.OwnLetterhead;
import org.limen.app.Run;
import org.limen.testing.FakeBrowser;

class BatchReportsTest {
  @RegisterExtension final FakeBrowser browser = new FakeBrowser();
  @RegisterExtension final OwnLetterhead letterhead = new OwnLetterhead();
  @TempDir Path folder;

  @BeforeEach
  void addTwoTests() throws IOException {
    letterhead.keepIn(folder.resolve("config"));
    browser.runs(folder, FakeBrowser.PRINTS);
    Studies.copyTest(1, folder.resolve("tests/a.csv"));
    Studies.copyTest(2, folder.resolve("tests/b.csv"));
  }

  private Run batch(Object... options) {
    return limen(
        Stream.concat(
                Stream.of("batch", folder.resolve("tests"), "--out", folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  /** The text of each PDF, by the letter of its test. */
  private Map<String, String> pdfs() throws IOException {
    return Studies.contents(folder.resolve("out/reports")).entrySet().stream()
        .filter(file -> file.getKey().endsWith(".pdf"))
        .collect(Collectors.toMap(file -> file.getKey().substring(0, 1), Map.Entry::getValue));
  }

  @Test
  void eachTestGetsItsOwnPdfOnce() throws IOException {
    assertThat(batch().exit()).isZero();
    assertThat(pdfs().keySet()).isEmpty();
    assertThat(batch("--pdf").exit()).isZero();
    assertThat(pdfs().keySet()).containsExactlyInAnyOrder("a", "b");
    pdfs()
        .forEach(
            (test, pdf) ->
                assertThat(pdf).contains("<title>" + test + ".csv").doesNotContain("../assets"));
    browser.runs(folder, "exit 1");
    assertThat(batch("--pdf").err())
        .contains("Unchanged since the last run: 2.")
        .doesNotContain("No PDF");
  }

  @Test
  void aPdfStaysOnlyWhileItsReportDoes() throws IOException {
    Studies.copyTest(3, folder.resolve("tests/c.csv"));
    batch("--pdf");
    Studies.review(folder.resolve("tests/b.csv"), "Reader A", 1500);
    Files.delete(folder.resolve("tests/c.csv"));
    batch();
    assertThat(pdfs().keySet()).containsExactly("a");
  }

  @Test
  void anotherLayoutZoneCountOrLetterheadMakesEveryReportAgain() throws IOException {
    batch("--pdf");
    assertThat(batch("--layout", "athlete").err()).doesNotContain("Unchanged");
    assertThat(pdfs().keySet()).isEmpty();
    assertThat(batch("--layout", "athlete", "--zones", 5).err()).doesNotContain("Unchanged");
    limen("letterhead", "--name", "North <Lab>");
    assertThat(batch("--layout", "athlete", "--zones", 5, "--pdf").err())
        .doesNotContain("Unchanged");
    assertThat(Studies.contents(folder.resolve("out/reports")).values())
        .hasSize(4)
        .allMatch(report -> report.contains("North &lt;Lab&gt;"));
    assertThat(batch("--layout", "athlete", "--zones", 5).err())
        .contains("Unchanged since the last run: 2.");
  }

  @Test
  void oneFailedPdfEndsNothingAndIsMadeByTheNextRun() throws IOException {
    browser.runs(folder, "grep -q '<title>a.csv' \"$page\" && exit 1\n" + FakeBrowser.PRINTS);
    Run run = batch("--pdf");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("No PDF was made of a.csv.");
    assertThat(pdfs().keySet()).containsExactly("b");
    assertThat(Studies.results(folder.resolve("out")).texts("status"))
        .hasSize(2)
        .doesNotContain("failed");
    browser.runs(folder, FakeBrowser.PRINTS);
    assertThat(batch("--pdf").err()).contains("Unchanged since the last run: 1.");
    assertThat(pdfs().keySet()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aMissingBrowserIsToldOnceAndTheStudyIsStillMade() {
    browser.isMissing();
    Run run = batch("--pdf");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).containsOnlyOnce("No PDF").contains("choose Print");
    assertThat(folder.resolve("out/results.csv")).exists();
  }

  @Test
  void aBrowserThatAlwaysFailsIsGivenUp() throws IOException {
    for (int subject = 3; subject <= 7; subject++) {
      Studies.copyTest(subject, folder.resolve("tests/s" + subject + ".csv"));
    }
    Path starts = folder.resolve("starts");
    browser.runs(folder, "echo start >> " + starts);
    assertThat(batch("--pdf", "--jobs", 1).err())
        .contains("No PDF was made of s6.csv and s7.csv. The browser failed 5 times in a row");
    assertThat(Files.readAllLines(starts)).hasSize(5);
  }
}
