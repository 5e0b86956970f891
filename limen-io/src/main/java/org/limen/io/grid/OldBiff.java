package org.limen.io.grid;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Reads the record streams of Excel 2 to 95 (BIFF2 to BIFF5), which Parvo still writes. */
final class OldBiff {
  private static final int INTEGER = 0x02;
  private static final int NUMBER = 0x03;
  private static final int LABEL = 0x04;
  private static final int FORMULA = 0x06;
  private static final int FORMULA_TEXT = 0x07;
  private static final int BEGIN = 0x09;
  private static final int END = 0x0a;
  private static final int PASSWORD = 0x2f;
  private static final int SHEET_NAME = 0x85;
  private static final int PACKED_NUMBERS = 0xbd;
  private static final int STYLED_LABEL = 0xd6;
  private static final int PACKED_NUMBER = 0x7e;

  /** Records may come in any order, so a sheet's cells are sorted when it ends. */
  private record Cell(int row, int column, double number, String text) implements Comparable<Cell> {
    @Override
    public int compareTo(Cell other) {
      return Integer.compare(row, other.row);
    }
  }

  private final Allowance allowance;
  private final Spelling spelling;
  private final Deque<String> names = new ArrayDeque<>();
  private final List<Cell> cells = new ArrayList<>();
  private final List<Grid> sheets = new ArrayList<>();
  private int version;
  private int depth;
  private boolean inSheet;

  private OldBiff(Allowance allowance, Spelling spelling) {
    this.allowance = allowance;
    this.spelling = spelling;
  }

  static List<Grid> read(byte[] bytes, Allowance allowance, Spelling spelling) {
    OldBiff reader = new OldBiff(allowance, spelling);
    reader.version = bytes[1] == 8 ? 5 : 2 + bytes[1] / 2;
    ByteBuffer stream = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    try {
      // Whatever follows the last sheet is padding.
      while (stream.hasRemaining()
          && (reader.depth > 0 || stream.get(stream.position()) == BEGIN)) {
        int type = stream.getChar();
        int length = stream.getChar();
        reader.readRecord(type, stream.slice(stream.position(), length).order(stream.order()));
        stream.position(stream.position() + length);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException cut) {
      throw Refusal.damaged("the xls record at byte " + stream.position() + " is incomplete");
    }
    // Some writers leave out the record that ends the stream.
    if (reader.depth == 1) {
      reader.endStream();
    }
    return reader.sheets;
  }

  private void readRecord(int type, ByteBuffer data) {
    // Later versions number a record as BIFF2 does, plus 0x200, 0x400 or 0x800.
    int kind = (type & ~0x0e00) == (type & 0xff) ? type & 0xff : -1;
    if (kind == BEGIN) {
      inSheet |= depth++ <= 1 && (data.getChar(2) & 0xff) != 5 && data.getChar(2) != 0x100;
    } else if (type == END) {
      endStream();
    } else if (type == PASSWORD) {
      throw Signatures.locked();
    } else if (type == SHEET_NAME && version == 5) {
      names.add(text(data.position(7), data.get(6) & 0xff));
    } else if (type == PACKED_NUMBERS) {
      for (int i = 0; 6 * i + 12 <= data.limit(); i++) {
        add(data.getChar(0), data.getChar(2) + i, unpack(data.getInt(6 * i + 6)), "");
      }
    } else if (kind == FORMULA_TEXT && !cells.isEmpty()) {
      Cell formula = cells.remove(cells.size() - 1);
      int length = type == FORMULA_TEXT ? data.get() & 0xff : data.getChar();
      add(formula.row(), formula.column(), Double.NaN, text(data, length));
    } else if ((kind >= INTEGER && kind <= LABEL)
        || kind == FORMULA
        || type == 0x200 + PACKED_NUMBER
        || type == STYLED_LABEL) {
      readCell(type, kind, data);
    }
  }

  private void readCell(int type, int kind, ByteBuffer data) {
    int row = data.getChar();
    int column = data.getChar();
    // Some writers put the short records of BIFF2 into later streams.
    boolean biff2 = type <= LABEL || (type == FORMULA && version == 2);
    data.position(biff2 ? 7 : 6);
    switch (kind) {
      case INTEGER -> add(row, column, data.getChar(), "");
      case NUMBER, FORMULA -> add(row, column, data.getDouble(), "");
      case PACKED_NUMBER -> add(row, column, unpack(data.getInt()), "");
      default ->
          add(row, column, Double.NaN, text(data, biff2 ? data.get() & 0xff : data.getChar()));
    }
  }

  private void add(int row, int column, double number, String text) {
    // A waiting cell takes the room of a short text.
    allowance.text(0);
    cells.add(new Cell(row, column, number, text));
  }

  private void endStream() {
    if (--depth == 0 && inSheet) {
      Collections.sort(cells);
      GridBuilder grid = new GridBuilder(Optional.ofNullable(names.poll()), allowance, spelling);
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        grid.number(cell.column(), cell.number());
        grid.text(cell.column(), cell.text());
        if (i + 1 == cells.size() || cells.get(i + 1).row() != cell.row()) {
          grid.endRow(cell.row() + 1);
        }
      }
      sheets.add(grid.workbookSheet());
      cells.clear();
      inSheet = false;
    }
  }

  private static String text(ByteBuffer data, int length) {
    byte[] bytes = new byte[Math.min(length, data.remaining())];
    data.get(bytes);
    return new String(bytes, Encodings.western());
  }

  /** An RK value: an integer or the top of a double, either of which may be in hundredths. */
  private static double unpack(int packed) {
    double value =
        (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
    return (packed & 1) != 0 ? value / 100 : value;
  }
}
