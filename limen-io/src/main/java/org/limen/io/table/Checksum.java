package org.limen.io.table;

import java.util.HexFormat;

/**
 * The SHA-256 (FIPS 180-4) by which a result names its input.
 *
 * <p>The JDK's own is fast only once it is fully compiled; starting it and hashing one workbook
 * took a fifth of a cold run.
 */
final class Checksum {
  private static final int BLOCK = 64;
  private static final int[] START = new int[8];
  private static final int[] ROUND = new int[64];

  static {
    // The constants are the fractions of the square and cube roots of the first primes.
    for (int number = 2, found = 0; found < ROUND.length; number++) {
      int divisor = 2;
      while (divisor * divisor <= number && number % divisor != 0) {
        divisor++;
      }
      if (divisor * divisor > number) {
        if (found < START.length) {
          START[found] = (int) (long) (Math.sqrt(number) * 0x1p32);
        }
        ROUND[found++] = (int) (long) (StrictMath.cbrt(number) * 0x1p32);
      }
    }
  }

  private Checksum() {}

  static String sha256(byte[] bytes) {
    int[] state = START.clone();
    int[] schedule = new int[ROUND.length];
    int whole = bytes.length - bytes.length % BLOCK;
    for (int start = 0; start < whole; start += BLOCK) {
      compress(state, schedule, bytes, start);
    }
    int rest = bytes.length - whole;
    byte[] tail = new byte[rest < BLOCK - Long.BYTES ? BLOCK : 2 * BLOCK];
    System.arraycopy(bytes, whole, tail, 0, rest);
    tail[rest] = (byte) 0x80;
    for (int i = 0; i < Long.BYTES; i++) {
      tail[tail.length - 1 - i] = (byte) ((8L * bytes.length) >>> (8 * i));
    }
    for (int start = 0; start < tail.length; start += BLOCK) {
      compress(state, schedule, tail, start);
    }
    StringBuilder hex = new StringBuilder(64);
    for (int word : state) {
      hex.append(HexFormat.of().toHexDigits(word));
    }
    return hex.toString();
  }

  private static void compress(int[] state, int[] w, byte[] bytes, int start) {
    for (int t = 0, i = start; t < 16; t++, i += 4) {
      w[t] =
          bytes[i] << 24
              | (bytes[i + 1] & 255) << 16
              | (bytes[i + 2] & 255) << 8
              | (bytes[i + 3] & 255);
    }
    for (int t = 16; t < 64; t++) {
      int x = w[t - 15];
      int y = w[t - 2];
      int sigma0 = (x >>> 7 | x << 25) ^ (x >>> 18 | x << 14) ^ (x >>> 3);
      int sigma1 = (y >>> 17 | y << 15) ^ (y >>> 19 | y << 13) ^ (y >>> 10);
      w[t] = w[t - 16] + sigma0 + w[t - 7] + sigma1;
    }
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int f = state[5];
    int g = state[6];
    int h = state[7];
    for (int t = 0; t < 64; t++) {
      int sum1 = (e >>> 6 | e << 26) ^ (e >>> 11 | e << 21) ^ (e >>> 25 | e << 7);
      int sum0 = (a >>> 2 | a << 30) ^ (a >>> 13 | a << 19) ^ (a >>> 22 | a << 10);
      int first = h + sum1 + (g ^ (e & (f ^ g))) + ROUND[t] + w[t];
      int second = sum0 + ((a & b) | (c & (a | b)));
      h = g;
      g = f;
      f = e;
      e = d + first;
      d = c;
      c = b;
      b = a;
      a = first + second;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
    state[5] += f;
    state[6] += g;
    state[7] += h;
  }
}
