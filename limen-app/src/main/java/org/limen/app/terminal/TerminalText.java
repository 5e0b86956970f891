package org.limen.app.terminal;

import java.util.Map;

/** Collects wrapped text, in colour only where a person is looking and has not opted out. */
public final class TerminalText {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final Colour colour;

  /** Whether escape codes are written. */
  public enum Colour {
    ON,
    OFF;

    /** On for a terminal, unless NO_COLOR is set or the terminal cannot show it. */
    public static Colour of(Map<String, String> environment, boolean terminal) {
      boolean optedOut = !environment.getOrDefault("NO_COLOR", "").isEmpty();
      return terminal && !optedOut && !environment.getOrDefault("TERM", "dumb").equals("dumb")
          ? ON
          : OFF;
    }

    /** The choice for this process. The launcher knows whether its output is a terminal. */
    public static Colour current() {
      return of(System.getenv(), Boolean.getBoolean("limen.terminal"));
    }
  }

  /** An empty screen. */
  public TerminalText(Colour colour) {
    this.colour = colour;
  }

  /** Adds a line as it is. */
  public void line(String line) {
    text.append(printable(line).stripTrailing()).append('\n');
  }

  /** Adds a line in bold. */
  public void strong(String line) {
    text.append(colour == Colour.ON ? "\033[1m" : "").append(printable(line).stripTrailing());
    text.append(colour == Colour.ON ? "\033[0m\n" : "\n");
  }

  /** Adds a paragraph after a lead, with its further lines hanging under its first word. */
  public void wrapped(String lead, String paragraph) {
    String prefix = lead;
    String rest = paragraph;
    int room = WIDTH - lead.length();
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int cut = rest.lastIndexOf(' ', room);
      line(prefix + rest.substring(0, cut));
      prefix = " ".repeat(lead.length());
      rest = rest.substring(cut + 1);
    }
    line(prefix + rest);
  }

  /** The text, filled up with spaces to a width and followed by at least one. */
  public static String pad(String cell, int width) {
    return cell + " ".repeat(Math.max(1, width - cell.length()));
  }

  /** Text from a file must not be able to steer the terminal. */
  private static String printable(String line) {
    char[] characters = line.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
