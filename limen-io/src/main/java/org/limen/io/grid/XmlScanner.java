package org.limen.io.grid;

import java.nio.charset.StandardCharsets;

/**
 * Walks the tags of UTF-8 XML in place, with no object for a tag or an attribute.
 *
 * <p>A general parser would cost more than the rest of a cold run. This one drops namespace
 * prefixes, knows only the five built-in entities, and refuses a document type.
 */
final class XmlScanner {
  private final byte[] xml;
  private int nameStart;
  private int nameEnd;
  private int tagEnd = -1;
  private boolean closing;
  private int valueEnd;

  XmlScanner(byte[] xml) {
    this.xml = xml;
  }

  /** Moves to the next opening or closing tag; false at the end. */
  boolean next() {
    byte[] bytes = xml;
    int i = tagEnd + 1;
    while (true) {
      while (i < bytes.length && bytes[i] != '<') {
        i++;
      }
      if (++i >= bytes.length) {
        return false;
      }
      if (bytes[i] != '!' && bytes[i] != '?') {
        break;
      }
      i = afterSpecial(i);
    }
    closing = bytes[i] == '/';
    nameStart = closing ? ++i : i;
    while (i < bytes.length && bytes[i] > ' ' && bytes[i] != '>' && bytes[i] != '/') {
      if (bytes[i++] == ':') {
        nameStart = i;
      }
    }
    nameEnd = i;
    for (byte quote = 0; i < bytes.length && (quote != 0 || bytes[i] != '>'); i++) {
      if (bytes[i] == quote) {
        quote = 0;
      } else if (quote == 0 && (bytes[i] == '"' || bytes[i] == '\'')) {
        quote = bytes[i];
      }
    }
    if (i >= bytes.length) {
      throw Refusal.damaged("its XML ends inside a tag");
    }
    tagEnd = i;
    return true;
  }

  /** Whether the tag opens this element, or is the whole of it. */
  boolean opens(String name) {
    return !closing && nameEnd - nameStart == name.length() && holds(nameStart, name);
  }

  /** Whether the tag closes this element, or is the whole of it. */
  boolean closes(String name) {
    return (closing || isWholeElement())
        && nameEnd - nameStart == name.length()
        && holds(nameStart, name);
  }

  /** Whether the tag is like {@code <c/>}. */
  boolean isWholeElement() {
    return xml[tagEnd - 1] == '/';
  }

  /** An attribute of the tag; empty if it has none of that name. */
  String attribute(String name) {
    int start = find(name);
    return start < 0 ? "" : decode(start, valueEnd);
  }

  /** An attribute that is a count or an index. */
  int attribute(String name, int otherwise) {
    int start = find(name);
    if (start < 0 || start == valueEnd || valueEnd - start > 9) {
      return otherwise;
    }
    int value = 0;
    for (int i = start; i < valueEnd; i++) {
      if (xml[i] < '0' || xml[i] > '9') {
        return otherwise;
      }
      value = 10 * value + (xml[i] - '0');
    }
    return value;
  }

  /** The column of a reference such as "AB12" in an attribute, from 0. */
  int column(String name, int otherwise) {
    int start = find(name);
    int column = 0;
    for (int i = start; i >= 0 && i < start + 4 && xml[i] >= 'A' && xml[i] <= 'Z'; i++) {
      column = 26 * column + (xml[i] - 'A' + 1);
    }
    return column == 0 ? otherwise : column - 1;
  }

  /** The text from this tag to the next. */
  String text() {
    int start = tagEnd + 1;
    if (holds(start, "<![CDATA[")) {
      int end = after(start, "]]>") - 3;
      return new String(xml, start + 9, end - start - 9, StandardCharsets.UTF_8);
    }
    int end = start;
    while (end < xml.length && xml[end] != '<') {
      end++;
    }
    if (end - start > 8 * Allowance.MAX_CELL_LENGTH) {
      throw Allowance.past("32,767 characters in a cell");
    }
    return decode(start, end);
  }

  /** The text from this tag to the next as a stored number, to 15 digits as Excel; else NaN. */
  double number() {
    byte[] bytes = xml;
    int i = tagEnd + 1;
    boolean negative = i < bytes.length && bytes[i] == '-';
    long digits = 0;
    double scale = 0;
    for (i += negative ? 1 : 0; i < bytes.length && bytes[i] != '<'; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9 && digits < 100_000_000_000_000L) {
        digits = 10 * digits + digit;
        scale *= 10;
      } else if (digit >= 0 && digit <= 9 && scale > 0) {
        digits += digit >= 5 ? 1 : 0;
        while (i + 1 < bytes.length && bytes[i + 1] >= '0' && bytes[i + 1] <= '9') {
          i++;
        }
      } else if (bytes[i] == '.' && scale == 0) {
        scale = 1;
      } else {
        return unusualNumber();
      }
    }
    return i == tagEnd + 1 ? Double.NaN : (negative ? -digits : digits) / Math.max(scale, 1);
  }

  private double unusualNumber() {
    try {
      return Double.parseDouble(text());
    } catch (NumberFormatException notNumber) {
      return Double.NaN;
    }
  }

  /** Where an attribute's value starts, or -1; its end is left in {@link #valueEnd}. */
  private int find(String name) {
    byte[] bytes = xml;
    int equals = nameEnd;
    for (int i = nameEnd; i < tagEnd; i++) {
      byte quote = bytes[i];
      if (quote == '=') {
        equals = i;
      } else if (quote == '"' || quote == '\'') {
        int start = ++i;
        while (i < tagEnd && bytes[i] != quote) {
          i++;
        }
        int key = equals - name.length();
        if (key > nameEnd && (bytes[key - 1] <= ' ' || bytes[key - 1] == ':') && holds(key, name)) {
          valueEnd = i;
          return start;
        }
      }
    }
    return -1;
  }

  private int afterSpecial(int start) {
    if (holds(start, "!--")) {
      return after(start, "-->");
    }
    if (holds(start, "![CDATA[")) {
      return after(start, "]]>");
    }
    if (xml[start] == '?') {
      return after(start, "?>");
    }
    throw new Refusal(
        "Its XML declares a document type or entities, which no export does and Limen does not"
            + " follow. Export the test again.");
  }

  private int after(int from, String end) {
    for (int i = from; i < xml.length; i++) {
      if (holds(i, end)) {
        return i + end.length();
      }
    }
    throw Refusal.damaged("its XML ends early");
  }

  private boolean holds(int start, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (start + i >= xml.length || xml[start + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String decode(int start, int end) {
    return XmlEntities.resolve(new String(xml, start, end - start, StandardCharsets.UTF_8));
  }
}
