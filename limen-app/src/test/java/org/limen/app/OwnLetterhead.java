package org.limen.app;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps the letterhead in a folder of a test, until that test ends. */
public final class OwnLetterhead implements AfterEachCallback {
  private static final String PROPERTY = "limen.config";

  /** Moves the letterhead into a folder, and gives the place of its file. */
  public Path keepIn(Path folder) {
    System.setProperty(PROPERTY, folder.toString());
    return folder.resolve("letterhead.json");
  }

  /** Writes a black picture as "png" or "jpeg". */
  public static Path picture(Path file, String format) throws IOException {
    ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), format, file.toFile());
    return file;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.clearProperty(PROPERTY);
  }
}
