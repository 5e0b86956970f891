package org.limen.io.container.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.limen.io.container.ZipParts;

/** The relationships that lead from one part of a workbook to the others. */
final class XlsxLinks {
  /** A link to a part; its type is the last word of its address. */
  record Relationship(String id, String type, String part) {}

  private XlsxLinks() {}

  /** The links of a part; those of "" are the archive's own. */
  static List<Relationship> of(ZipParts parts, String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relationship> links = new ArrayList<>();
    parts.read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.nextInside(0)) {
            String type = xml.attribute("Type");
            links.add(
                new Relationship(
                    xml.attribute("Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    ZipParts.key(folder, xml.attribute("Target"))));
          }
        });
    return links;
  }

  /** The part that a link of this type leads to, or else the one where Excel puts it. */
  static String ofType(List<Relationship> links, String type, String usual) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Relationship::part)
        .findFirst()
        .orElse(usual);
  }
}
