package org.limen.io.waveform;

/** The ways in which samples are packed into bytes, least significant byte first. */
enum SampleEncoding {
  /** One byte, from which 128 is taken. */
  OFFSET_8(8),
  /** Two samples in three bytes. */
  PACKED_12(12),
  SIGNED_16(16),
  SIGNED_24(24);

  final int bits;

  SampleEncoding(int bits) {
    this.bits = bits;
  }

  /** The bytes that so many samples take. */
  long bytes(long samples) {
    return (samples * bits + 7) / 8;
  }

  /** The sample with this index, counted from the first byte. */
  int sample(byte[] bytes, int index) {
    if (bits == 16) {
      return (bytes[2 * index] & 0xff) | bytes[2 * index + 1] << 8;
    }
    if (bits == 12) {
      int at = 3 * (index >> 1);
      return (index & 1) == 0
          ? (bytes[at] & 0xff) | bytes[at + 1] << 28 >> 20
          : (bytes[at + 2] & 0xff) | bytes[at + 1] >> 4 << 8;
    }
    if (bits == 24) {
      int at = 3 * index;
      return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | bytes[at + 2] << 16;
    }
    return (bytes[index] & 0xff) - 128;
  }
}
