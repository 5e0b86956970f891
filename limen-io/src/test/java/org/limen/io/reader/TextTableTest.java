package org.limen.io.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
