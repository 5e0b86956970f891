package org.limen.app.analyze;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.limen.analysis.Analysis;
import org.limen.io.output.AtomicFiles;
import org.limen.report.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The file that {@code --report} names. */
final class ReportFile {
  private ReportFile() {}

  /** A slip such as {@code --report *.csv} must not cost the user a recording. */
  static void refuseToOverwriteData(Path report, CommandSpec command) {
    String name = String.valueOf(report.getFileName()).toLowerCase(Locale.ROOT);
    if (Files.exists(report) && !name.endsWith(".html") && !name.endsWith(".htm")) {
      throw new ParameterException(
          command.commandLine(),
          "--report would overwrite " + report + ". Give a name that ends in .html.");
    }
  }

  static void write(Path report, List<Analysis> analyses) throws IOException {
    AtomicFiles.write(report, Report.html(analyses));
  }
}
