package org.limen.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.limen.io.input.UnreadableFileException;
import org.limen.recording.ThresholdKind;
import org.limen.result.Basis;
import org.limen.settings.Correction;
import org.limen.settings.Profile;

class ProfileProperties {
  @Property(seed = "1", tries = 100)
  void aProfileKeepsItsNameAndIdInItsFile(@ForAll long seed, @ForAll String words)
      throws IOException {
    Random random = new Random(seed);
    double scale = Math.pow(10, -random.nextInt(8));
    Correction correction =
        new Correction(
            Basis.HEART,
            ThresholdKind.VT1,
            scale * random.nextDouble(-1, 1),
            List.of(
                new Correction.Term(
                    "peak", scale * random.nextDouble(-2, 2), random.nextDouble(-1, 1))),
            random.nextDouble(0.1, 10),
            new Correction.Trial(8, 0, 9, 7));
    Profile profile = new Profile("Lab " + words, 1, List.of(correction));
    Path folder = Files.createTempDirectory("profile");
    Path file = folder.resolve("lab.json");
    try {
      Profiles.write(file, profile);
      Profile read = Profiles.read(file);
      assertThat(read.name()).isEqualTo(profile.name());
      assertThat(read.id()).isEqualTo(profile.id());
      assertThat(read.corrections().get(0).offset()).isCloseTo(correction.offset(), within(1e-8));
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  @Property(seed = "2", tries = 300)
  void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(ProfilesTest.versionOne());
    int place = random.nextInt(text.length());
    List<String> slips = List.of("", "-", "9e999", "\"", "null", "{", "]", ",", "0");
    text.replace(place, place + random.nextInt(6), slips.get(random.nextInt(slips.size())));
    Path file = Files.writeString(Files.createTempFile("profile", ".json"), text);
    try {
      assertThat(Profiles.read(file).corrections()).hasSize(2);
    } catch (UnreadableFileException refusal) {
      assertThat(refusal.reason()).contains("profile").doesNotContain("null", "Exception");
    } finally {
      Files.delete(file);
    }
  }
}
