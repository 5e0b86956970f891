package org.limen.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a FIT file, by code apart from the reader. */
final class FitFile {
  static final int BYTE = 0x02;
  static final int TEXT = 0x07;
  static final int SHORT = 0x84;
  static final int LONG = 0x86;

  /** Some seconds after the format's first day. */
  static final long START = 1_000_000_000;

  /** A field with the values of one message. For an app's field, the type only gives the size. */
  @SuppressWarnings("ArrayRecordComponent")
  record Field(int number, int type, boolean ofApp, long... values) {
    int size() {
      return type == LONG ? 4 : type == SHORT ? 2 : 1;
    }
  }

  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private final boolean bigEndian;
  private final Map<Integer, String> defined = new HashMap<>();

  FitFile(boolean bigEndian) {
    this.bigEndian = bigEndian;
  }

  static Field field(int number, int type, long... values) {
    return new Field(number, type, false, values);
  }

  static Field text(int number, String text) {
    return field(number, TEXT, (text + "\0").chars().asLongStream().toArray());
  }

  static Field time(int second) {
    return field(253, LONG, START + second);
  }

  /** A record with a heart rate, a power and a speed that each tell the second. */
  FitFile sample(int second) {
    return message(
        20,
        time(second),
        field(0, LONG, 612_345_678),
        field(3, BYTE, 80 + second / 5),
        field(7, SHORT, 100 + second),
        field(6, SHORT, 2000 + second));
  }

  FitFile beats(long... intervals) {
    long[] padded = Arrays.copyOf(intervals, 5);
    Arrays.fill(padded, intervals.length, 5, 0xffff);
    return message(78, field(0, SHORT, padded));
  }

  FitFile timer(int second, boolean running) {
    return message(21, time(second), field(0, BYTE, 0), field(1, BYTE, running ? 0 : 4));
  }

  FitFile message(int kind, Field... fields) {
    int local = 4 + kind % 12;
    return write(local, local, kind, fields);
  }

  /** A record whose header holds the last five bits of its time. */
  FitFile compressed(int second, Field... fields) {
    return write(0xc0 | (int) ((START + second) % 32), 2, 20, fields);
  }

  byte[] bytes(int headerSize) {
    ByteBuffer file =
        ByteBuffer.allocate(headerSize + data.size() + 2).order(ByteOrder.LITTLE_ENDIAN);
    file.put((byte) headerSize)
        .put((byte) 0x20)
        .putShort((short) 2100)
        .putInt(data.size())
        .put(".FIT".getBytes(StandardCharsets.US_ASCII));
    file.position(headerSize).put(data.toByteArray());
    int checksum = 0;
    for (int bit = 0; bit < 8 * file.position(); bit++) {
      boolean carry = ((checksum ^ (file.get(bit / 8) >> (bit % 8))) & 1) == 1;
      checksum = carry ? (checksum >> 1) ^ 0xa001 : checksum >> 1;
    }
    return file.putShort((short) checksum).array();
  }

  private FitFile write(int header, int local, int kind, Field... fields) {
    List<Field> ofApp = Stream.of(fields).filter(Field::ofApp).toList();
    String layout =
        kind
            + Stream.of(fields)
                .map(each -> each.number() + ":" + each.values().length)
                .toList()
                .toString();
    if (!layout.equals(defined.put(local, layout))) {
      data.writeBytes(
          new byte[] {
            (byte) (local | (ofApp.isEmpty() ? 0x40 : 0x60)), 0, (byte) (bigEndian ? 1 : 0)
          });
      number(kind, 2);
      define(Stream.of(fields).filter(each -> !each.ofApp()).toList());
      if (!ofApp.isEmpty()) {
        define(ofApp);
      }
    }
    data.write(header);
    for (Field field : fields) {
      Arrays.stream(field.values()).forEach(value -> number(value, field.size()));
    }
    return this;
  }

  private void define(List<Field> fields) {
    data.write(fields.size());
    for (Field field : fields) {
      data.write(field.number());
      data.write(field.size() * field.values().length);
      data.write(field.ofApp() ? 0 : field.type());
    }
  }

  private void number(long value, int size) {
    for (int i = 0; i < size; i++) {
      data.write((int) (value >> (8 * (bigEndian ? size - 1 - i : i))));
    }
  }
}
