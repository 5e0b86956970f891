package org.limen.study.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.limen.study.table.FormulaGuard;
import org.limen.text.Text;

/** Writes results.csv. */
public final class ResultsCsv {

  private ResultsCsv() {}

  /** Writes the table as UTF-8, and leaves the stream open. */
  public static void write(ResultsTable results, OutputStream stream) throws IOException {
    Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new OtherSeparators())
            .build(writer);
    List<String> names = results.names();
    csv.writeRecord(names);
    for (int row = 0; row < results.size(); row++) {
      List<String> fields = new ArrayList<>(names.size());
      for (String name : names) {
        Object cell = results.cell(name, row);
        fields.add(
            cell instanceof Double number
                ? Text.precise(number)
                : FormulaGuard.escape(cell.toString()));
      }
      csv.writeRecord(fields);
    }
    csv.flush();
  }

  /** A program that guesses the separator would split a bare text at its semicolon. */
  private static final class OtherSeparators implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String text) {
      return text.contains(";") || text.contains("|") || text.contains("\t");
    }
  }
}
