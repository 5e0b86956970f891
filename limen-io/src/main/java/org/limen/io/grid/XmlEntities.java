package org.limen.io.grid;

/** Resolves XML's built-in entities and character references, and leaves all others as text. */
final class XmlEntities {
  private static final int MAX_NAME = 8;

  private XmlEntities() {}

  static String resolve(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      int end = i + 1;
      int resolved = -1;
      if (text.charAt(i) == '&') {
        while (end < text.length() && end <= i + MAX_NAME && text.charAt(end) != ';') {
          end++;
        }
        resolved = character(text.substring(i + 1, end));
      }
      if (Character.isValidCodePoint(resolved)) {
        plain.appendCodePoint(resolved);
        i = end + 1;
      } else {
        plain.append(text.charAt(i++));
      }
    }
    return plain.toString();
  }

  private static int character(String name) {
    try {
      return switch (name) {
        case "amp" -> '&';
        case "lt" -> '<';
        case "gt" -> '>';
        case "quot" -> '"';
        case "apos" -> '\'';
        default ->
            name.startsWith("#x")
                ? Integer.parseInt(name.substring(2), 16)
                : name.startsWith("#") ? Integer.parseInt(name.substring(1)) : -1;
      };
    } catch (NumberFormatException notNumber) {
      return -1;
    }
  }
}
