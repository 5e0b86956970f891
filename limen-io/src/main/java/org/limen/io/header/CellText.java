package org.limen.io.header;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.text.Text;

/** Reduces a text to what counts: small letters without accents, digits and the percent sign. */
public final class CellText {
  private static final String MARKED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýßẇṽ₂²₃¹₁";
  private static final String PLAIN = "aaaaaaaceeeeiiiinoooooouuuuyswv22311";

  private static final Pattern NUMBERED_WORD = Pattern.compile("(?<!\\p{L})(\\p{L}++)[ :.]*+\\d");

  private CellText() {}

  /** The key under which a word is looked up: "V'O₂" gives "vo2". */
  public static String key(String text) {
    char[] key = new char[text.length()];
    int length = 0;
    for (int i = 0; i < key.length; i++) {
      char c = fold(text.charAt(i));
      if (c != 0) {
        key[length++] = c;
      }
    }
    return new String(key, 0, length);
  }

  /** A character as it stands in a key; 0 if it does not count. */
  static char fold(char c) {
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '%' || c == '°') {
      return c;
    }
    if (c < 128) {
      return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : 0;
    }
    char small = Character.toLowerCase(c);
    int marked = MARKED.indexOf(small);
    if (marked >= 0) {
      return PLAIN.charAt(marked);
    }
    return Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER ? small : 0;
  }

  /** A title without the "Page 2" at its end. */
  public static String beforePageNumber(String text) {
    Matcher numbered = NUMBERED_WORD.matcher(text);
    while (numbered.find()) {
      if (Vocabulary.role(numbered.group(1)) == WordRole.PAGE) {
        return text.substring(0, numbered.start());
      }
    }
    return text;
  }

  /** Some things as a list in a sentence, which ends in "and 5 more" if they are too many. */
  public static <T> String listed(List<T> things, int most, Function<T, String> wording) {
    List<String> shown = new ArrayList<>(things.stream().limit(most).map(wording).toList());
    if (things.size() > most) {
      shown.add((things.size() - most) + " more");
    }
    return Text.list(shown);
  }

  /** A file's text for a message: in quotes, on one line, and cut if it is long. */
  public static String quoted(String text) {
    int longest = 60;
    String shown = text.length() > longest ? text.substring(0, longest) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }
}
