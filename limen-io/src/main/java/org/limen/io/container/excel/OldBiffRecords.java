package org.limen.io.container.excel;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.io.bytes.TextEncoding;
import org.limen.io.grid.Grid;
import org.limen.io.grid.GridFactory;
import org.limen.io.message.RefusalException;

/** Reads the record streams of Excel 2 to 95 (BIFF2 to BIFF5), which Parvo still writes. */
final class OldBiffRecords {
  private static final int INTEGER = 0x02;
  private static final int NUMBER = 0x03;
  private static final int LABEL = 0x04;
  private static final int FORMULA = 0x06;
  private static final int FORMULA_TEXT = 0x07;
  private static final int BEGIN = 0x09;
  private static final int END = 0x0a;
  private static final int FORMAT = 0x1e;
  private static final int STYLE = 0x43;
  private static final int STYLE_OF_BIFF5 = 0xe0;
  private static final int PASSWORD = 0x2f;
  private static final int SHEET_NAME = 0x85;
  private static final int PACKED_NUMBERS = 0xbd;
  private static final int STYLED_LABEL = 0xd6;
  private static final int PACKED_NUMBER = 0x7e;

  private final GridFactory grids;
  private final CellFormats formats = new CellFormats();
  private final Deque<String> names = new ArrayDeque<>();

  private final List<Grid> sheets = new ArrayList<>();
  private int version;
  private int depth;
  private int formatCount;
  private @Nullable XlsSheet sheet;

  private OldBiffRecords(GridFactory grids) {
    this.grids = grids;
  }

  static List<Grid> read(byte[] bytes, GridFactory grids) {
    OldBiffRecords reader = new OldBiffRecords(grids);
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
      throw RefusalException.damaged(
          "the xls record at byte " + stream.position() + " is incomplete");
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
      if (depth++ <= 1
          && sheet == null
          && (data.getChar(2) & 0xff) != 5
          && data.getChar(2) != 0x100) {
        sheet = new XlsSheet(grids.start(Optional.ofNullable(names.poll())));
      }
    } else if (type == END) {
      endStream();
    } else if (type == PASSWORD) {
      throw XlsContainer.locked();
    } else if (type == SHEET_NAME && version == 5) {
      names.add(text(data.position(7), data.get(6) & 0xff));
    } else if (kind == FORMAT) {
      readFormat(data);
    } else if ((kind == STYLE && version > 2) || type == STYLE_OF_BIFF5) {
      formats.addStyle(type == STYLE_OF_BIFF5 ? data.getChar(2) : data.get(1) & 0xff);
    } else if (sheet != null) {
      readCells(type, kind, data, sheet);
    }
  }

  /** Before BIFF5, formats are numbered in their order; and in BIFF2 a cell names one directly. */
  private void readFormat(ByteBuffer data) {
    int format = version == 5 ? data.getChar(0) : formatCount++;
    int length = data.position(version < 4 ? 0 : 2).get() & 0xff;
    formats.define(format, text(data, length));
    if (version == 2) {
      formats.addStyle(format);
    }
  }

  private void readCells(int type, int kind, ByteBuffer data, XlsSheet into) {
    if (type == PACKED_NUMBERS) {
      for (int i = 0; 6 * i + 12 <= data.limit(); i++) {
        into.number(
            data.getChar(0),
            data.getChar(2) + i,
            unpack(data.getInt(6 * i + 6)),
            data.getChar(6 * i + 4));
      }
    } else if (kind == FORMULA_TEXT) {
      into.formulaText(text(data, type == FORMULA_TEXT ? data.get() & 0xff : data.getChar()));
    } else if ((kind >= INTEGER && kind <= LABEL)
        || kind == FORMULA
        || type == 0x200 + PACKED_NUMBER
        || type == STYLED_LABEL) {
      int row = data.getChar();
      int column = data.getChar();
      // Some writers put the short records of BIFF2 into later streams.
      boolean biff2 = type <= LABEL || (type == FORMULA && version == 2);
      int style = biff2 ? (version == 2 ? data.get(5) & 0x3f : 0) : data.getChar(4);
      data.position(biff2 ? 7 : 6);
      switch (kind) {
        case INTEGER -> into.number(row, column, data.getChar(), style);
        case NUMBER -> into.number(row, column, data.getDouble(), style);
        case FORMULA -> into.formula(row, column, data.getDouble(), style);
        case PACKED_NUMBER -> into.number(row, column, unpack(data.getInt()), style);
        default -> into.text(row, column, text(data, biff2 ? data.get() & 0xff : data.getChar()));
      }
    }
  }

  private void endStream() {
    if (--depth == 0 && sheet != null) {
      sheets.add(sheet.finish(formats));
      sheet = null;
    }
  }

  private static String text(ByteBuffer data, int length) {
    byte[] bytes = new byte[Math.min(length, data.remaining())];
    data.get(bytes);
    return new String(bytes, TextEncoding.WESTERN);
  }

  /** An RK value: an integer or the top of a double, either of which may be in hundredths. */
  private static double unpack(int packed) {
    double value =
        (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
    return (packed & 1) != 0 ? value / 100 : value;
  }
}
