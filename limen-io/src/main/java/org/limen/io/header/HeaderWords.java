package org.limen.io.header;

import java.util.stream.IntStream;

/** The words of a header, as keys, without the gas condition (STPD or BTPS). */
final class HeaderWords {
  private final StringBuilder letters = new StringBuilder();
  private final int[] ends;
  private final boolean[] aside;
  private int size;
  private boolean stpd;

  HeaderWords(String name, String below) {
    ends = new int[name.length() + below.length() + 1];
    aside = new boolean[ends.length];
    add(name, false);
    // Under "VE/", the lower row is the rest of the name.
    add(below, !name.endsWith("/") && !below.startsWith("/"));
  }

  int size() {
    return size;
  }

  boolean isStpd() {
    return stpd;
  }

  /** Whether a word stands in brackets or in a lower row. */
  boolean isAside(int index) {
    return aside[index];
  }

  /** Whether a word is a small number, which tells like columns apart. */
  boolean isDevice(int index) {
    int start = start(index);
    return ends[index] - start <= 2
        && Character.isDigit(letters.charAt(start))
        && Character.isDigit(letters.charAt(ends[index] - 1));
  }

  String word(int index) {
    return joined(index, index + 1);
  }

  /** Whether any of the words from this one on has a tag. */
  boolean hasFrom(int from, WordTag tag) {
    return IntStream.range(from, size).anyMatch(index -> Vocabulary.has(word(index), tag));
  }

  String joined(int from, int to) {
    return from < to ? letters.substring(start(from), ends[to - 1]) : "";
  }

  private int start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  private void add(String text, boolean lowerRow) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char folded = CellText.fold(c);
      if (folded == 0 || c == '%') {
        endWord(lowerRow || depth > 0);
      }
      if (folded != 0) {
        letters.append(folded);
      }
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }
    endWord(lowerRow || depth > 0);
  }

  private void endWord(boolean isAside) {
    int tail = letters.length() - 4;
    if (tail >= start(size)) {
      String condition = letters.substring(tail);
      if (condition.equals("stpd") || condition.equals("btps")) {
        stpd |= condition.equals("stpd");
        letters.setLength(tail);
      }
    }
    if (letters.length() > start(size)) {
      aside[size] = isAside;
      ends[size++] = letters.length();
    }
  }
}
