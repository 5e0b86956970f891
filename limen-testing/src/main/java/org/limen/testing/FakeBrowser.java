package org.limen.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Stands in for the browser that prints PDFs, until the end of a test:
 *
 * <pre>{@code @RegisterExtension final FakeBrowser printer = new FakeBrowser();}</pre>
 *
 * <p>A script finds the page in {@code $page}, and the place for the PDF in {@code $pdf}.
 */
public final class FakeBrowser implements AfterEachCallback {
  /** A script that prints well. Its "PDF" holds the page's own text. */
  public static final String PRINTS =
      "{ echo '%PDF-1.4 /limen-figures-drawn'; cat \"$page\"; echo '%%EOF'; } > \"$pdf\"";

  private static final String PROPERTY = "limen.browser";

  private static final String START =
      """
      #!/bin/sh
      for word; do
        case $word in
          --print-to-pdf=*) pdf=${word#*=} ;;
          file://*) page=${word#file://} ;;
        esac
      done
      """;

  /** Writes a shell script into a folder, and makes it the browser. */
  public Path runs(Path folder, String script) throws IOException {
    assumeTrue(Files.exists(Path.of("/bin/sh")), "Skipped: there is no shell for a fake browser.");
    Path program = Files.writeString(folder.resolve("fake-browser"), START + script + "\n");
    if (!program.toFile().setExecutable(true)) {
      throw new IOException(program + " cannot be made a program.");
    }
    System.setProperty(PROPERTY, program.toString());
    return program;
  }

  /** Leaves Limen without a browser. */
  public void isMissing() {
    System.setProperty(PROPERTY, "no-such-browser");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.clearProperty(PROPERTY);
  }
}
