package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.io.Exports.columns;
import static org.limen.io.Exports.simple;
import static org.limen.io.Exports.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.limen.io.input.ReadOptions;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.reader.TablePreview;
import org.limen.recording.Recording;

/** Damaged files of every kind give a recording or a refusal, and nothing else. */
class FuzzProperties {
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          ",",
          ";",
          "\t",
          "\"",
          ":",
          "-",
          "0",
          "9999999999",
          "1e300",
          ".",
          "<",
          ">",
          "&",
          "/",
          "AT",
          "Events\n",
          "t,VO2\n",
          "RR",
          " ",
          "(",
          "=",
          "1:00:00");

  private static Path folder;
  private static List<byte[]> samples;

  @BeforeContainer
  static void prepare() throws IOException {
    folder = Files.createTempDirectory("limen-fuzz");
    String cart =
        top(
                table(
                    "Weight,70 kg\nChannel,Unit,VT1\nt,s,0:30\nVO2,l/min,0.7\nt,VO2,VCO2,VE,RR,BP,Phase\nmin,ml/min,,STPD,,,",
                    b -> b.clock() + "," + b.gas() + ",20,120/80,Rest"),
                30)
            + "Events\n0.5,Start Exercise\n";
    samples =
        List.of(
            utf8(Workbooks.sheetXml(top(simple(), 15))),
            utf8(cart),
            utf8(top(simple(), 25).replace(',', ';').replace('.', ',')),
            utf8(top(table("", b -> "" + (800 + b.index() % 3)), 30)),
            utf8(top(table("Time,SpO2 1,Pulse 1", b -> b.longClock(86_380) + ",97," + b.hr()), 20)),
            utf8(top(CartsTest.zan(), 30) + "[Start]\nRest=0\nLoad=10\n"),
            utf8(Workbooks.spreadsheetMl(top(cart, 14))),
            Workbooks.biff2(cart),
            Workbooks.biff5(cart),
            Workbooks.xlsx("Data", cart),
            WatchesTest.ride(new FitFile(false), 0, 15).bytes(14),
            WatchesTest.ride(new FitFile(true).timer(0, true), 0, 12)
                .timer(12, false)
                .timer(20, true)
                .message(
                    206,
                    FitFile.field(0, FitFile.BYTE, 0),
                    FitFile.field(1, FitFile.BYTE, 0),
                    FitFile.field(2, FitFile.BYTE, FitFile.SHORT),
                    FitFile.text(3, "Power"))
                .compressed(
                    21,
                    FitFile.field(8, FitFile.BYTE, 1, 2, 3),
                    new FitFile.Field(0, FitFile.SHORT, true, 250))
                .bytes(12),
            utf8(WatchesTest.tcx("Biking", 20)),
            utf8(OpenDocumentTest.flat(OpenDocumentTest.rows(top(cart, 14)))),
            utf8(
                "<meta charset=cp850><p>Ramp<table><tr><td colspan=2 rowspan=2>a"
                    + WebPagesTest.rows(top(cart, 14))
                    + "</table>"),
            utf8(
                "{\"weight\":70,\"columns\":[\"t\",\"VO2\"],\"index\":[1,2,3],\"data\":[[1,500],[4,600],[70,700]],\"rr\":[800,810,790]}"),
            utf8(
                "[{\"t\":1,\"gas\":{\"VO2\":500}},{\"t\":\"PT4S\",\"gas\":{\"VO2\":{\"value\":600}}},{\"t\":90,\"VO2\":null}]"));
  }

  @AfterContainer
  static void clear() throws IOException {
    Files.deleteIfExists(folder.resolve("export"));
    Files.delete(folder);
  }

  @Property(seed = "7", tries = 7000, shrinking = ShrinkingMode.OFF)
  void damageGivesARecordingOrAClearRefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int kind = random.nextInt(samples.size());
    byte[] bytes = samples.get(kind);
    for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
      bytes = damage(bytes, random);
    }
    Path file = new Exports(folder).save(kind == 0 ? Workbooks.xlsxOfXml(bytes) : bytes);
    try {
      ReadOptions options = random.nextInt(5) > 0 ? columns() : columns("vo2=#2", "time=#1");
      for (Recording recording : Recordings.readAll(file, options)) {
        assertThat(recording.rows().times()).isNotEmpty().isSorted();
        assertThat(recording.rows().channels()).isNotEmpty();
      }
      assertThat(TablePreview.of(file, options).rows()).hasSizeLessThan(9);
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.reason()).endsWith(".").doesNotContain("Exception", "NaN");
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 200));
    String damaged =
        switch (random.nextInt(12)) {
          case 0 -> text.substring(0, from);
          case 1, 2 -> text.substring(0, from) + text.substring(to);
          case 3, 4 -> text.substring(0, to) + text.substring(from);
          case 5, 6, 7 ->
              text.substring(0, from)
                  + (char) random.nextInt(256)
                  + text.substring(Math.min(text.length(), from + 1));
          default ->
              text.substring(0, from)
                  + SPLINTERS.get(random.nextInt(SPLINTERS.size()))
                  + text.substring(from);
        };
    return damaged.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String top(String text, int lines) {
    return text.lines().limit(lines).collect(Collectors.joining("\n", "", "\n"));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
