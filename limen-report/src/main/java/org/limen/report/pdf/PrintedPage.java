package org.limen.report.pdf;

import java.nio.charset.StandardCharsets;

/**
 * Prepares a page for the printer, and checks what comes back. A browser also prints its own error
 * page, or a page whose script failed. So the page marks itself once its figures are drawn, with a
 * link target that the browser carries into the PDF and that nobody sees.
 */
final class PrintedPage {
  private static final String MARK = "limen-figures-drawn";
  private static final String HEAD = "<head>";

  /** Whatever else the page says, this byte order mark makes it UTF-8. */
  private static final String UTF_8_MARK = "\ufeff";

  private static final String GUARD =
      """
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      font-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <script>{
        let failed = false;
        addEventListener("error", (event) => { failed ||= Boolean(event.error); });
        addEventListener("load", () => {
          const waiting = [...document.querySelectorAll(".figure > script")]
            .map((data) => data.parentElement)
            .some((figure) => figure.offsetWidth > 0 && !figure.querySelector("svg path"));
          if (!failed && !waiting) {
            document.documentElement.id = "%1$s";
            document.head.append(Object.assign(document.createElement("a"), { href: "#%1$s" }));
          }
        });
      }</script>
      """
          .formatted(MARK);

  private PrintedPage() {}

  /** The page, unable to load anything and ready to mark itself. */
  static String guarded(String html) {
    int head = html.indexOf(HEAD);
    if (head < 0) {
      throw new IllegalArgumentException("The page has no head.");
    }
    int at = head + HEAD.length();
    return UTF_8_MARK + html.substring(0, at) + GUARD + html.substring(at);
  }

  static boolean isWholePdf(byte[] file) {
    String text = text(file);
    return text.startsWith("%PDF-") && text.stripTrailing().endsWith("%%EOF");
  }

  static boolean hasFiguresDrawn(byte[] pdf) {
    return text(pdf).contains("/" + MARK);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
