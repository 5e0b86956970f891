package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.limen.io.Exports.assertRamp;
import static org.limen.io.Exports.column;
import static org.limen.io.Exports.f;
import static org.limen.io.Exports.simple;
import static org.limen.io.Exports.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.io.Exports.Breath;
import org.limen.io.csv.PlainCsv;
import org.limen.io.input.ReadOptions;
import org.limen.recording.Channel;
import org.limen.recording.Phase;
import org.limen.recording.Phases;
import org.limen.recording.Recording;
import org.limen.recording.Rows;
import org.limen.recording.Source;
import org.limen.recording.Span;
import org.limen.simulate.Simulator;

/** The same test gives the same numbers, however it is saved. */
class ContainersTest {
  private Exports exports;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEachEncoding(String charset) throws IOException {
    String text =
        table(
            "Temps;V’O2;VCO2;VE;Fréquence cardiaque",
            b -> (b.time() + "," + b.gas() + "," + b.hr()).replace(',', ';'));
    Recording recording = exports.read(text, Charset.forName(charset));
    assertRamp(recording);
    assertThat(recording.rows().value(Channel.HR, 0)).isEqualTo(80);
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|", " ; ", "   "})
  void readsEachSeparatorWithDecimalCommas(String separator) throws IOException {
    assertRamp(exports.read(simple().replace(",", separator).replace('.', ',')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"','|.", ".|','", "' '|','", "’|."})
  void readsThousandsMarks(String thousands, String decimal) throws IOException {
    Function<Breath, String> line =
        b ->
            f("%d;%,d;%,d;%.1f", b.time(), b.vo2(), b.vco2(), b.ve())
                .replace(",", "T")
                .replace(".", decimal)
                .replace("T", thousands);
    assertRamp(exports.read(table("t;VO2;VCO2;VE", line)));
  }

  @Test
  void tellsThousandsFromDecimalsByTheNeighboursWhereNoOtherCellShowsTheMark() throws IOException {
    Recording whole = exports.read(table("t;VO2", b -> f("%d;%,d", b.time(), b.vo2())));
    assertThat(whole.rows().column(Channel.VO2)).containsExactly(column(Breath::vo2));
    assertThat(whole.assumptions()).anyMatch(each -> each.contains("\"1,018\" as 1018"));
  }

  @Test
  void passesOverMarksTitlesEmptyRowsAndTheLastByte() throws IOException {
    String text = simple().replace("\n8,", "\n,,,\n\n  \n8,").toUpperCase(Locale.ROOT);
    assertRamp(
        exports.read("\ufeffRamp test, lab 2\r\n\r\n" + text.replace("\n", "\r\n") + "\u001a"));
    assertRamp(exports.read("sep=,\r" + text.replace('\n', '\r')));
  }

  @Test
  void keepsAUtf8MarkDespiteOneStrayByte() throws IOException {
    byte[] bytes = ("\ufeff" + simple() + "x\n").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xe9;
    assertRamp(exports.read(bytes));
  }

  @Test
  void readsEachWorkbookWhateverItsName() throws IOException {
    String text = "Ramp\n\n" + simple();
    assertRamp(exports.read(Workbooks.xlsx("Data", text)));
    assertRamp(exports.read(Workbooks.xls(text)));
    assertRamp(exports.read(Workbooks.biff2(text)));
    assertRamp(exports.read(Workbooks.spreadsheetMl(text)));
    assertRamp(exports.read(Workbooks.spreadsheetMl(text), StandardCharsets.UTF_16));
    assertRamp(
        exports.read(
            Workbooks.xlsxOfXml(Workbooks.sheetXml(simple()).getBytes(StandardCharsets.UTF_8))));
    Recording excel95 = exports.read(Workbooks.biff5(text));
    assertRamp(excel95);
    assertThat(excel95.source().sheet()).contains("Data");
  }

  @Test
  void splitsLinesThatWerePastedIntoOneColumn() throws IOException {
    assertRamp(exports.read(Workbooks.xlsx("Data", simple().replace(',', '\t'))));
  }

  @Test
  void givesARecordingForEachSheetThatHoldsATest() throws IOException {
    String shorter = simple().substring(0, simple().indexOf("\n302,") + 1);
    Path file =
        exports.save(Workbooks.xlsx("Notes", "Two visits", "Before", simple(), "After", shorter));
    assertThat(Recordings.readAll(file, ReadOptions.withDefaults()))
        .extracting(each -> each.source().sheet().orElseThrow() + " " + each.rows().size())
        .containsExactly("Before 300", "After 100");
    assertRamp(Recordings.read(file, ReadOptions.withDefaults().withSheet("before")));
    assertThatThrownBy(() -> Recordings.read(file))
        .hasMessageContainingAll("\"After\"", "Choose the sheet.");
    assertThatThrownBy(() -> Recordings.read(file, ReadOptions.withDefaults().withSheet("Later")))
        .hasMessageContainingAll("no sheet \"Later\"", "\"Before\"");
  }

  @Test
  void saysWhichSheetItLeavesOut() throws IOException {
    Recording recording =
        exports.read(Workbooks.xlsx("Gas", simple(), "Blood", "Time (s),Lactate\n60,1.1\n240,2.5"));
    assertRamp(recording);
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .contains("\"Blood\"", "choose the sheet");
  }

  @Test
  void namesTheSourceByItsChecksum() throws IOException {
    Source source = exports.read("time_s,rr_ms\n1,800\n").source();
    assertThat(source.format()).isEqualTo("plain");
    assertThat(source.sha256())
        .isEqualTo("b0776b8298d03c906c5c2fa1ec96cae5181bbaa8d218a4c623c12937fc77e56d");
  }

  @Test
  void readsBackWhatThePlainWriterWrote() throws IOException {
    Recording written = Simulator.withDefaults().simulate().recording();
    Rows rows = written.rows();
    Phases phases = Phases.NONE.with(Phase.INCREMENTAL, new Span(rows.time(50), rows.time(200)));
    StringBuilder text = new StringBuilder();
    PlainCsv.write(written.toBuilder().phases(phases).build(), text);
    Recording read = exports.read(text.toString());
    assertThat(read.phases().spans()).containsOnlyKeys(Phase.INCREMENTAL);
    assertThat(read.phases().incremental().orElseThrow().end())
        .isCloseTo(rows.time(200), within(1e-6));
    assertThat(read.rows().channels()).isEqualTo(rows.channels());
    for (Channel channel : rows.channels()) {
      assertThat(read.rows().signal(channel).values())
          .containsExactly(rows.signal(channel).values(), within(1e-6));
    }
    assertThat(read.assumptions()).isEmpty();
    assertThat(read.warnings()).isEmpty();
  }
}
