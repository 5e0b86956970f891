package org.limen.io.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
  @TempDir Path folder;

  private TextTable read(String text) throws IOException {
    return TextTable.read(Files.writeString(folder.resolve("table"), text), Optional.empty());
  }

  @Test
  void keepsSpellingAndSourceRowsUnderATitle() throws IOException {
    TextTable table = read("Study\n\nSubject;Period;Slope\n007;1.10;1,352\n\n008;2;0,9\n009;;\n");
    assertThat(table.headers()).containsExactly("Subject", "Period", "Slope");
    assertThat(table.column("slope")).hasValue(2);
    assertThat(table.text(0, 0)).isEqualTo("007");
    assertThat(table.text(0, 1)).isEqualTo("1.10");
    assertThat(table.number(0, 2)).hasValue(1.352);
    assertThat(table.number(2, 2)).isEmpty();
    assertThat(table.sourceRow(1)).isEqualTo(6);
  }

  @Test
  void semicolonsInsideTheCellsOfACommaTableAreText() throws IOException {
    TextTable table = read("file,with\na.csv,x.edf;y.csv\nb.csv,u.edf;v.csv\n");
    assertThat(table.headers()).containsExactly("file", "with");
    assertThat(table.text(1, 1)).isEqualTo("u.edf;v.csv");
  }

  @Test
  void refusesDecimalCommasBetweenCommas() {
    assertThatThrownBy(() -> read("a,b\n1,5,2,5\n")).hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", " ", ",", ";"})
  void rowNamesOfRMoveNoColumn(String separator) throws IOException {
    for (String quote : List.of("\"", "")) {
      for (String corner : separator.equals(" ") ? List.of("") : List.of("", "'',")) {
        TextTable numbers =
            read(
                (corner
                        + "'limen','reader','sex'\n'1',1775,1649,'f'\n'2',1922,1852,'m'\n'3',1816,1540,'f'\n")
                    .replace("'", quote)
                    .replace(",", separator));
        assertThat(numbers.number(2, numbers.column("reader").orElseThrow())).hasValue(1540);
        TextTable design =
            read(
                (corner + "'file','period'\n'1','a.csv','pre'\n'2','b.csv','post'\n")
                    .replace("'", quote)
                    .replace(",", separator));
        assertThat(design.text(1, design.column("file").orElseThrow())).isEqualTo("b.csv");
      }
    }
  }

  @Test
  void refusesALastColumnWithoutAHeaderThatRowNamesDoNotExplain() {
    assertThatThrownBy(() -> read("subject;a;b\n1;1775;1649;f\n2;1622;1852;m\n3;1816;1540;f\n"))
        .hasMessageContaining("line 2");
  }

  @Test
  void aBlankCellOfFixedWidthMovesNoOther() throws IOException {
    TextTable table =
        read(
            "subject  limen  reader  other\n      1   1775    1649   1500\n      2           1852   1600\n      3   1816    1540   1700\n");
    assertThat(table.number(1, 1)).isEmpty();
    assertThat(table.number(1, 2)).hasValue(1852);
  }
}
