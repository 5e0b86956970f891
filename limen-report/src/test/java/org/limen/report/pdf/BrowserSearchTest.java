package org.limen.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserSearchTest {
  @TempDir Path root;

  private Path install(String place, String content) throws IOException {
    Path program = root.resolve(place);
    Files.createDirectories(program.getParent());
    assertThat(Files.writeString(program, content).toFile().setExecutable(true)).isTrue();
    return program;
  }

  private BrowserSearch.Found find(String system, Map<String, String> environment)
      throws PdfException {
    return new BrowserSearch(system, environment, root.resolve("home"), root).find();
  }

  @Test
  void findsEdgeOnWindowsAndChromeInAMacUsersOwnFolder() throws IOException {
    Path edge = install("x86/Microsoft/Edge/Application/msedge.exe", "");
    Path chrome = install("home/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "");
    assertThat(
            find("Windows 11", Map.of("ProgramFiles(x86)", root.resolve("x86").toString()))
                .program())
        .isEqualTo(edge);
    assertThat(find("Mac OS X", Map.of()).program()).isEqualTo(chrome);
  }

  @Test
  void aConfinedBrowserWorksInItsOwnFolderAndIsTheLastChoice() throws IOException {
    install("var/lib/flatpak/exports/bin/com.google.Chrome", "");
    assertThat(find("Linux", Map.of()).ownFolder())
        .contains(root.resolve("home/.var/app/com.google.Chrome/cache"));
    install("usr/bin/chromium-browser", "exec /snap/bin/chromium");
    assertThat(find("Linux", Map.of()).ownFolder())
        .contains(root.resolve("home/snap/chromium/common"));
    Path edge = install("opt/microsoft/msedge/msedge", "");
    assertThat(find("Linux", Map.of())).isEqualTo(new BrowserSearch.Found(edge, Optional.empty()));
  }

  @Test
  void aNamedBrowserGoesFirstAndNoOtherStandsInForIt() throws IOException {
    Path chromium = install("tools/chromium", "");
    Path own = install("tools/own", "");
    String path = root.resolve("tools").toString();
    assertThat(find("Linux", Map.of("PATH", path)).program()).isEqualTo(chromium);
    assertThat(find("Linux", Map.of("PATH", path, "LIMEN_BROWSER", "own")).program())
        .isEqualTo(own);
    assertThat(find("Linux", Map.of("LIMEN_BROWSER", "\"" + own + "\"")).program()).isEqualTo(own);
    assertThatThrownBy(() -> find("Linux", Map.of("PATH", path, "LIMEN_BROWSER", "typo")))
        .hasMessageStartingWith("LIMEN_BROWSER names typo, which is not a program.");
  }

  @Test
  void withoutABrowserItSaysWhichWouldDo() {
    assertThatThrownBy(() -> find("Linux", Map.of()))
        .hasMessageContainingAll("Chrome, Edge or Chromium", "LIMEN_BROWSER");
  }
}
