package org.limen.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the text files that ship with the pages. */
final class Resources {
  private static final String OWN = "/org/limen/report/web/";
  private static final String CHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private Resources() {}

  /** A script or style sheet, by its path under {@code web/}. */
  static String own(String path) {
    return read(OWN + path);
  }

  /** The chart library, with its licence notice. */
  static String chartLibrary() {
    return read(CHARTS);
  }

  private static String read(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
