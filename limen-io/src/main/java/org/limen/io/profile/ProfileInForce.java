package org.limen.io.profile;

import java.nio.file.Path;
import java.util.Optional;
import org.limen.analysis.Analyzer;
import org.limen.settings.Profile;
import org.limen.settings.Settings;

/**
 * The profile under which a test is analysed.
 *
 * @param profile absent for Limen's default
 * @param folderFile where it lies, if it is a folder's own
 * @param problem why that file is not used, as a warning
 */
public record ProfileInForce(
    Optional<Profile> profile, Optional<Path> folderFile, Optional<String> problem) {
  /** Limen's default. */
  public static final ProfileInForce NONE =
      new ProfileInForce(Optional.empty(), Optional.empty(), Optional.empty());

  /** An analyzer that applies it. */
  public Analyzer analyzer(Settings settings) {
    Analyzer analyzer = Analyzer.withDefaults().withSettings(settings);
    return profile.isPresent() ? analyzer.withProfile(profile.get()) : analyzer;
  }

  /** Differs whenever a result would. */
  public String stamp() {
    return profile.map(Profile::toString).orElse("") + problem.orElse("");
  }
}
