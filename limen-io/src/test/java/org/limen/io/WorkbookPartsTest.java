package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.io.Exports.assertRamp;
import static org.limen.io.Exports.simple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.recording.Channel;
import org.limen.recording.Recording;

/** Valid workbooks that other programs than Excel write. */
class WorkbookPartsTest {
  private Exports exports;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    exports = new Exports(folder);
  }

  @Test
  void partsAreFoundWhateverTheirLetterCaseAndSlashes() throws IOException {
    assertRamp(
        exports.read(
            repacked(name -> name.toUpperCase(Locale.ROOT), xml -> xml, StandardCharsets.UTF_8)));
    assertRamp(
        exports.read(
            repacked(name -> name.replace('/', '\\'), xml -> xml, StandardCharsets.UTF_8)));
  }

  @Test
  void theWorkbookIsWhereTheRelationshipsSay() throws IOException {
    UnaryOperator<String> rename = text -> text.replace("workbook.xml", "main2.xml");
    assertRamp(exports.read(repacked(rename, rename, StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM"})
  void partsMayBeInUtf16(String charset) throws IOException {
    assertRamp(
        exports.read(
            repacked(
                name -> name, xml -> xml.replace("UTF-8", "UTF-16"), Charset.forName(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=\"| = \"",
        "<v>([^<]*)</v>|<v><![CDATA[$1]]></v>",
        "<v>([^<])|<v><!-- 7 -->$1",
        "O2 \\(|O2_x0020_(",
        "O2 \\(|O2_x000A_("
      })
  void anySpellingOfTheSameXmlGivesTheSameTest(String found, String replacement)
      throws IOException {
    assertRamp(
        exports.read(
            repacked(
                name -> name, xml -> xml.replaceAll(found, replacement), StandardCharsets.UTF_8)));
  }

  @Test
  void aCellShownAsPercentIsReadAsShown() throws IOException {
    String text = Exports.table("t,VO2,VCO2,VE,Grade", b -> b.time() + "," + b.gas() + ",0.14%");
    for (byte[] workbook : List.of(Workbooks.xlsx("Data", text), Workbooks.xls(text))) {
      assertThat(exports.read(workbook).rows().column(Channel.GRADE)).containsOnly(14);
    }
  }

  @Test
  void aColumnOfUncalculatedFormulasIsNamed() throws IOException {
    String sheet =
        Workbooks.sheetXml(simple()).replaceAll("<x:v>[^<]*</x:v>(</x:c></x:row>)", "$1");
    Recording recording = exports.read(Workbooks.xlsxOfXml(sheet.getBytes(StandardCharsets.UTF_8)));
    assertThat(recording.rows().has(Channel.VE)).isFalse();
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .startsWith("VE cannot be read")
        .contains("formulas");
  }

  @Test
  void anOversizeCellIsRefusedBeforeItIsHeld() throws IOException {
    String sheet =
        "<worksheet><row><c><v><![CDATA[" + "1".repeat(3_000_000) + "]]></v></c></row></worksheet>";
    assertThat(exports.refusal(Workbooks.xlsxOfXml(sheet.getBytes(StandardCharsets.UTF_8))))
        .contains("32,767 characters in a cell");
  }

  private byte[] repacked(UnaryOperator<String> name, UnaryOperator<String> xml, Charset charset)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var in = new ZipFile(exports.save(Workbooks.xlsx("Data", simple())).toFile());
        var out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(name.apply(entry.getName())));
        out.write(
            xml.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                .getBytes(charset));
      }
    }
    return bytes.toByteArray();
  }
}
