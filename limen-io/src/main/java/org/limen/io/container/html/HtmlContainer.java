package org.limen.io.container.html;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.limen.io.bytes.FileBytes;
import org.limen.io.container.Container;
import org.limen.io.container.XmlReader;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;

/** A web page, whatever its name. Nothing that it links to is fetched, and no script is run. */
public final class HtmlContainer implements Container {
  /** A page, or a piece of one, starts with one of these. */
  private static final Set<String> FIRST_TAGS =
      Set.of(
          "html", "head", "body", "meta", "title", "style", "link", "script", "table", "thead",
          "div", "p", "h1", "h2", "h3", "h4", "center", "font", "span", "b", "br", "form");

  @Override
  public boolean recognises(FileBytes file) throws IOException {
    return FIRST_TAGS.contains(XmlReader.rootName(file).toLowerCase(Locale.ROOT));
  }

  @Override
  public List<Grid> read(FileBytes file, GridFactory grids) throws IOException {
    return HtmlPage.read(file, grids);
  }
}
