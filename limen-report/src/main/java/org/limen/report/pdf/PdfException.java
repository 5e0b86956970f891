package org.limen.report.pdf;

import java.io.IOException;

/** No PDF was made. The message gives the cause in whole sentences. */
public final class PdfException extends IOException {
  private static final long serialVersionUID = 1L;

  /** How a user gets a PDF without Limen's help. */
  public static final String PRINT_BY_HAND =
      "Open it in a browser, choose Print, and then Save as PDF.";

  PdfException(String cause) {
    super(cause);
  }
}
