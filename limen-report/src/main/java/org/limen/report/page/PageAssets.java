package org.limen.report.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.io.output.AtomicFiles;

/** The scripts and styles of one kind of page, to be put inside it or in files beside it. */
public final class PageAssets {
  private static final String CHARTS = "echarts.js";
  private static final String CHART_LIBRARY = Resources.chartLibrary();
  private static final List<String> SHARED_STYLES = List.of("base.css", "figures/figures.css");

  private final String styleFile;
  private final String scriptFile;
  private final String style;
  private final String script;

  /**
   * Gathers a page's assets. Paths start in the resource folder {@code org/limen/report/web}.
   *
   * @param name what its files are called, without an ending
   * @param entry the module that starts the page; the modules that it imports come with it
   * @param styles its own style sheets, which follow the shared ones
   */
  public PageAssets(String name, String entry, String... styles) {
    styleFile = name + ".css";
    scriptFile = name + ".js";
    style =
        Stream.concat(SHARED_STYLES.stream(), Stream.of(styles))
            .map(Resources::own)
            .collect(Collectors.joining("\n"));
    script = ScriptBundle.of(entry, Resources::own);
  }

  /** The markup that carries the assets inside a page. */
  public Markup inline() {
    return new Markup(
        "<style>\n" + style + "</style>",
        "<script>" + CHART_LIBRARY + "</script>\n<script>" + script + "</script>");
  }

  /**
   * The markup that loads the assets from files.
   *
   * @param folder where {@link #writeTo} put them, as an address relative to the page, such as
   *     {@code ../assets}
   */
  public Markup linked(String folder) {
    if (!folder.matches("[\\w./-]+")) {
      throw new IllegalArgumentException("Not a plain relative address: " + folder);
    }
    return new Markup(
        "<link rel=\"stylesheet\" href=\"" + folder + "/" + styleFile + "\">",
        scriptTag(folder, CHARTS) + scriptTag(folder, scriptFile));
  }

  /** The text of each inline script, exactly as a content security policy must name it. */
  public List<String> scripts() {
    return List.of(CHART_LIBRARY, script);
  }

  /** Writes the files that a linked page loads, making the folder if need be. */
  public void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file :
        Map.of(styleFile, style, scriptFile, script, CHARTS, CHART_LIBRARY).entrySet()) {
      AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static String scriptTag(String folder, String file) {
    return "<script src=\"" + folder + "/" + file + "\"></script>\n";
  }

  /**
   * Trusted HTML that brings a page its assets.
   *
   * @param styles for the head
   * @param scripts for the end of the body
   */
  public record Markup(String styles, String scripts) {}
}
