package org.limen.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.app.review.folder.Uploads;
import org.limen.app.review.http.RequestException;

class GuardTest extends ServedFolder {
  /** The standard client will not send another Host, so the request is written out. */
  private String ask(String request, String host, String... headers) throws IOException {
    URI page = URI.create(server.address());
    try (Socket socket = new Socket(InetAddress.getByName(page.getHost()), page.getPort())) {
      String text =
          request.replace("TOKEN", page.getQuery())
              + " HTTP/1.1\r\nHost: "
              + host
              + "\r\n"
              + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining())
              + "Connection: close\r\n\r\n";
      socket
          .getOutputStream()
          .write(text.replace("PORT", "" + page.getPort()).getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void servesThePageAtItsAddressUnderAPolicyThatAllowsNoOtherHost() throws IOException {
    assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
    assertThat(ask("GET /?TOKEN", "localhost:PORT", "Origin: http://localhost:PORT"))
        .startsWith("HTTP/1.1 200")
        .contains("Content-Security-Policy: default-src 'none'; connect-src 'self';");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /",
        "GET /?token=0",
        "GET /api/tests",
        "GET /api/results.csv",
        "POST /api/example"
      })
  void refusesARequestWithoutTheToken(String request) throws IOException {
    assertThat(ask(request, "127.0.0.1:PORT")).startsWith("HTTP/1.1 403").contains("whole address");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAForeignHostOrOriginEvenWithTheToken() throws IOException {
    assertThat(ask("GET /?TOKEN", "other.invalid:PORT")).startsWith("HTTP/1.1 403");
    for (String origin : List.of("http://other.invalid", "http://127.0.0.1:1", "null")) {
      assertThat(ask("POST /api/example?TOKEN", "127.0.0.1:PORT", "Origin: " + origin))
          .startsWith("HTTP/1.1 403");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void servesNothingOutsideTheFolder() throws IOException {
    Path other = Files.copy(RAMP, outside.resolve("other.csv"));
    Files.createSymbolicLink(folder.resolve("link.csv"), other);
    Files.createSymbolicLink(folder.resolve("up"), outside);
    addRamp("ramp.csv");

    assertThat(client.statuses("", false)).containsOnlyKeys("ramp.csv");
    for (String name :
        List.of("../other.csv", other.toString(), "link.csv", "up/other.csv", "", "\0")) {
      assertThat(client.post("analysis", Client.test(name, "", false)).status())
          .as(name)
          .isEqualTo(404);
    }
  }

  @Test
  void oneFileIsServedWithoutItsNeighbours() throws IOException {
    addRamp("neighbour.csv");
    ReviewFolder alone = ReviewFolder.of(addRamp("ramp.csv"));

    assertThat(alone.names()).containsExactly("ramp.csv");
    assertThatThrownBy(() -> alone.file("neighbour.csv")).isInstanceOf(RequestException.class);
  }

  @Test
  void refusesUploadsWhoseNamesAreNotPlain() throws IOException {
    for (String name :
        List.of(
            "../a.csv",
            "a/b.csv",
            "a\\b.csv",
            ".hidden",
            "",
            "a\n.csv",
            "a.csv.limen-review.json",
            "a".repeat(300))) {
      assertThat(client.upload(name, "text").status()).as(name).isEqualTo(400);
    }
    assertThat(folder).isEmptyDirectory();
    assertThat(outside.resolve("a.csv")).doesNotExist();
  }

  @Test
  void anUploadNeverReplacesAFile() throws IOException {
    String one = Files.readString(RAMP);
    assertThat(client.upload("a.csv", one).json().get("file").asText()).isEqualTo("a.csv");
    assertThat(client.upload("a.csv", one + "\n").json().get("file").asText())
        .isEqualTo("a (2).csv");
    assertThat(client.upload("a.csv", one).json().get("file").asText()).isEqualTo("a.csv");
    assertThat(folder.resolve("a.csv")).hasSameBinaryContentAs(RAMP);

    client.upload("ecg.hea", "one");
    client.upload("ecg.dat", "one");
    assertThat(client.upload("ecg.dat", "two").body()).contains("paired with the wrong one");
  }

  @Test
  void limitsUploadsWhetherOrNotTheyStateTheirLength() throws IOException {
    Uploads small = new Uploads(ReviewFolder.of(folder), 1 << 20);
    assertThatThrownBy(
            () -> small.add("big.csv", -1, new ByteArrayInputStream(new byte[(1 << 20) + 1])))
        .hasMessageContaining("up to 1 MB");
    assertThatThrownBy(() -> small.add("big.csv", (1 << 20) + 1, InputStream.nullInputStream()))
        .hasMessageContaining("up to 1 MB");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void takesAFileLargerThanAnyOtherRequestMayBe() throws IOException {
    assertThat(client.upload("big.dat", "0".repeat(2 << 20)).status()).isEqualTo(200);
    assertThat(folder.resolve("big.dat")).hasSize(2 << 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "{}", "{\"file\": 1, \"x\": 2}"})
  void malformedRequestsGetAPlainRefusal(String body) throws IOException {
    for (String route :
        List.of(
            "analysis",
            "review",
            "columns",
            "report",
            "report.html",
            "report.pdf",
            "comparison",
            "letterhead",
            "edit",
            "withdraw",
            "final",
            "join",
            "unjoin",
            "remove")) {
      assertThat(client.post(route, body).status()).as(route).isEqualTo(400);
    }
  }
}
