package org.limen.io.container.watch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One data message of a FIT file. A field is decoded only when it is asked for. */
final class FitMessage {
  /** The bytes of each base type, in the order of their numbers. */
  private static final int[] TYPE_BYTES = {1, 1, 1, 2, 2, 4, 4, 1, 4, 8, 1, 2, 4, 1, 8, 8, 8};

  private static final Set<Integer> SIGNED_TYPES = Set.of(1, 3, 5, 14);
  private static final Set<Integer> TYPES_WITHOUT_ZERO = Set.of(10, 11, 12, 16);
  private static final int FLOAT_32 = 8;
  private static final int FLOAT_64 = 9;

  /**
   * Where a field lies in its message.
   *
   * @param type its base type; for a developer's field, another message gives that
   */
  record Field(int offset, int size, int type) {}

  /**
   * The layout that a definition message gives to the data messages after it.
   *
   * @param kind the global message number
   * @param fields by their number, or by {@link #developerKey}
   */
  record Layout(int kind, boolean bigEndian, Map<Integer, Field> fields, int size) {}

  private final Layout layout;
  private final byte[] bytes;

  FitMessage(Layout layout, byte[] bytes) {
    this.layout = layout;
    this.bytes = bytes;
  }

  /** The key of a field that an app added, which lies above the numbers of the standard fields. */
  static int developerKey(int developer, int field) {
    return (developer + 1) << Byte.SIZE | field;
  }

  int kind() {
    return layout.kind();
  }

  Set<Integer> fields() {
    return layout.fields().keySet();
  }

  /** The value of a standard field; NaN if it is absent or marked as invalid. */
  double number(int key) {
    Field field = layout.fields().get(key);
    return field == null ? Double.NaN : value(field, field.type(), 0);
  }

  /** The value of a developer's field, which has this base type. */
  double number(int key, int type) {
    Field field = layout.fields().get(key);
    return field == null ? Double.NaN : value(field, type, 0);
  }

  /** The valid values of an array. */
  double[] numbers(int key) {
    Field field = layout.fields().get(key);
    return field == null
        ? new double[0]
        : IntStream.range(0, field.size())
            .mapToDouble(index -> value(field, field.type(), index))
            .filter(Double::isFinite)
            .toArray();
  }

  /** The bytes of a field as they are stored; none if it is absent. */
  byte[] bytes(int key) {
    Field field = layout.fields().get(key);
    return field == null
        ? new byte[0]
        : Arrays.copyOfRange(bytes, field.offset(), field.offset() + field.size());
  }

  String text(int key) {
    return new String(bytes(key), StandardCharsets.UTF_8).split("\0", 2)[0].strip();
  }

  private double value(Field field, int storedType, int index) {
    // The highest bit of a type only says that its byte order matters.
    int type = storedType & 0x1f;
    int size = type < TYPE_BYTES.length ? TYPE_BYTES[type] : Integer.MAX_VALUE;
    if (index >= field.size() / size) {
      return Double.NaN;
    }
    long bits = 0;
    for (int i = 0; i < size; i++) {
      int place = field.offset() + index * size + (layout.bigEndian() ? i : size - 1 - i);
      bits = bits << Byte.SIZE | (bytes[place] & 0xff);
    }
    if (type == FLOAT_32 || type == FLOAT_64) {
      return type == FLOAT_32 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }
    // A type marks a missing value by its greatest number, or else by 0.
    int unused = Long.SIZE - Byte.SIZE * size;
    if (SIGNED_TYPES.contains(type)) {
      return bits == Long.MAX_VALUE >> unused ? Double.NaN : (double) (bits << unused >> unused);
    }
    return bits == (TYPES_WITHOUT_ZERO.contains(type) ? 0 : -1L >>> unused)
        ? Double.NaN
        : (double) bits;
  }
}
