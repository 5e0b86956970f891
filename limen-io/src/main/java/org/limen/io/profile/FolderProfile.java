package org.limen.io.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.limen.io.bytes.FileNames;
import org.limen.io.stored.StoredJson;
import org.limen.settings.Profile;

/** The profile that lies in a folder, and holds for its tests and those of its subfolders. */
public final class FolderProfile {
  /** The name that puts a profile in force. */
  public static final String NAME = "limen-profile.json";

  private FolderProfile() {}

  /**
   * The file that holds for a folder: the nearest in or above it, by whichever link it is reached.
   */
  public static Optional<Path> fileFor(Path folder) {
    try {
      return FileNames.nearest(folder.toRealPath(), NAME);
    } catch (IOException reportedWithTheTest) {
      return Optional.empty();
    }
  }

  /** Puts a profile in force. The one that it replaces is kept. */
  public static void apply(Path folder, Profile profile) throws IOException {
    Path file = folder.resolve(NAME);
    StoredJson.locked(
        file,
        () -> {
          keepCopy(file);
          ProfileFile.write(file, profile);
        });
  }

  /** Takes the folder's own profile out of force, and keeps it. */
  public static void remove(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    StoredJson.locked(
        file,
        () -> {
          keepCopy(file);
          Files.deleteIfExists(file);
        });
  }

  /** The name under which a profile that is no longer in force is kept. */
  public static String keptName(Profile profile) {
    return NAME.replace(".json", "-" + profile.id() + ".json");
  }

  /** Results that name the profile's id can then still be repeated. */
  private static void keepCopy(Path file) throws IOException {
    if (Files.exists(file)) {
      Profile earlier = ProfileFile.read(file);
      ProfileFile.write(file.resolveSibling(keptName(earlier)), earlier);
    }
  }
}
