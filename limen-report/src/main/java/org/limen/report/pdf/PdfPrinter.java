package org.limen.report.pdf;

import java.io.IOException;
import java.time.Duration;
import org.limen.io.message.FailureText;

/**
 * Prints pages with a headless browser, each with a new profile and no network. Threads may share
 * it.
 */
public final class PdfPrinter {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  /** A report of many tests gets the time limit once more for each part of this length. */
  private static final int CHARACTERS_PER_LIMIT = 3_000_000;

  private final BrowserSearch.Found browser;
  private final Duration limit;

  PdfPrinter(BrowserSearch.Found browser, Duration limit) {
    this.browser = browser;
    this.limit = limit;
  }

  /**
   * A printer with the browser that {@code LIMEN_BROWSER} names, or else with an installed one.
   *
   * @throws PdfException if there is none
   */
  public static PdfPrinter find() throws PdfException {
    return new PdfPrinter(BrowserSearch.onThisComputer().find(), TIME_LIMIT);
  }

  /**
   * The PDF of a self-contained page.
   *
   * @throws PdfException unless the browser gave a whole PDF with every figure drawn, in time
   */
  public byte[] print(String html) throws PdfException {
    try (PrintJob job = new PrintJob(browser)) {
      byte[] pdf =
          job.print(
              PrintedPage.guarded(html),
              limit.multipliedBy(1 + html.length() / CHARACTERS_PER_LIMIT));
      if (!PrintedPage.hasFiguresDrawn(pdf)) {
        throw new PdfException(
            "The browser " + browser.program() + " did not draw the report with all its figures.");
      }
      return pdf;
    } catch (PdfException refusal) {
      throw refusal;
    } catch (IOException problem) {
      throw new PdfException(
          "The browser "
              + browser.program()
              + " could not be run. "
              + FailureText.of(problem).text().replaceFirst("\\.?$", "."));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new PdfException("Printing was stopped.");
    }
  }
}
