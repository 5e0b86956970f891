package org.limen.io.profile;

import java.nio.file.Path;
import java.util.Optional;
import org.limen.io.input.UnreadableFileException;
import org.limen.settings.Profile;

/** Which profile a run uses. Every command asks here, so that all of them use the same one. */
public sealed interface ProfileChoice {
  /** What holds for the tests in a folder. */
  ProfileInForce in(Path folder);

  /** What holds for the tests in a file. */
  default ProfileInForce forTest(Path file) {
    return in(file.toAbsolutePath().resolveSibling(""));
  }

  /** One profile, or Limen's default, for every test, whatever its folder holds. */
  record Given(Optional<Profile> profile) implements ProfileChoice {
    @Override
    public ProfileInForce in(Path folder) {
      return new ProfileInForce(profile, Optional.empty(), Optional.empty());
    }
  }

  /** Each test takes the profile of its folder, if that has one. */
  record OfFolder() implements ProfileChoice {
    @Override
    public ProfileInForce in(Path folder) {
      Optional<Path> file = FolderProfile.fileFor(folder);
      if (file.isEmpty()) {
        return ProfileInForce.NONE;
      }
      try {
        return new ProfileInForce(
            Optional.of(ProfileFile.read(file.get())), file, Optional.empty());
      } catch (UnreadableFileException refusal) {
        String problem =
            FolderProfile.NAME
                + " is not used, so the suggestion is Limen's default. "
                + refusal.reason();
        return new ProfileInForce(Optional.empty(), file, Optional.of(problem));
      }
    }
  }
}
