package org.limen.app.options;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names. */
public final class ReportFile {
  private ReportFile() {}

  /** A slip such as {@code --report *.csv} must not cost the user a recording. */
  public static void refuseToOverwriteData(@Nullable Path report) {
    if (report != null && Files.exists(report) && !report.toString().matches("(?is).*\\.html?")) {
      throw new UsageException(
          "--report would overwrite " + report + ". Give a name that ends in .html.");
    }
  }
}
