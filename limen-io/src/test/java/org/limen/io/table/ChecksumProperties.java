package org.limen.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ChecksumProperties {
  @Property(seed = "3", tries = 400)
  void agreesWithTheJdkAtEveryLength(@ForAll @IntRange(max = 300) int length)
      throws NoSuchAlgorithmException {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    assertThat(Checksum.sha256(bytes))
        .isEqualTo(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
  }
}
