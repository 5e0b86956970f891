package org.limen.io.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfigFolderTest {
  private static final Path HOME = Path.of("home");

  private static Path on(String system, Map<String, String> environment) {
    return ConfigFolder.of(system, environment::get, HOME);
  }

  @Test
  void eachSystemHasItsUsualPlaceUnlessOneIsNamed() {
    assertThat(on("Linux", Map.of("XDG_CONFIG_HOME", ""))).isEqualTo(Path.of("home/.config/limen"));
    assertThat(on("Linux", Map.of("XDG_CONFIG_HOME", "xdg"))).isEqualTo(Path.of("xdg/limen"));
    assertThat(on("Mac OS X", Map.of()))
        .isEqualTo(Path.of("home/Library/Application Support/Limen"));
    assertThat(on("Windows 11", Map.of("APPDATA", "roaming"))).isEqualTo(Path.of("roaming/Limen"));
    assertThat(on("Windows 11", Map.of("APPDATA", "roaming", "LIMEN_CONFIG", "lab")))
        .isEqualTo(Path.of("lab"));
  }
}
