package org.limen.app.review;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limen.app.options.Problems;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.output.AtomicFiles;
import org.limen.io.review.ReviewConflictException;
import org.limen.io.study.ResultsCsv;
import org.limen.io.study.ResultsXlsx;
import org.limen.report.ReviewPage;
import org.limen.report.study.StudyPage;

/** Serves the review page for one folder, to this computer only. */
final class ReviewServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String HTML = "text/html; charset=utf-8";

  /** For every request but a dropped file. */
  private static final long MAX_REQUEST_BYTES = 1 << 18;

  private final Guard guard = new Guard();
  private final Folder folder;
  private final ReviewService service;
  private final Uploads uploads;
  private final Catalogue catalogue;
  private final Javalin javalin;

  private ReviewServer(Folder folder) {
    this.folder = folder;
    service = new ReviewService(folder);
    uploads = new Uploads(folder, Uploads.MAX_BYTES);
    catalogue = new Catalogue(folder);
    javalin = Javalin.create(this::configure);
  }

  /**
   * Starts on a port; 0 picks a free one.
   *
   * @throws BindException if the port cannot be had
   */
  static ReviewServer start(Folder folder, int port) throws BindException {
    ReviewServer server = new ReviewServer(folder);
    try {
      server.javalin.start(LOOPBACK, port);
      return server;
    } catch (JavalinException refused) {
      server.close();
      throw new BindException(
          "Port "
              + port
              + " is in use or not allowed. Choose another, or --port 0 for a free one.");
    }
  }

  /** The page's address, with the token that every request needs. */
  String address() {
    return "http://" + LOOPBACK + ":" + javalin.port() + "/?token=" + guard.token();
  }

  /** Waits until the server is stopped. */
  void join() throws InterruptedException {
    javalin.jettyServer().server().join();
  }

  @Override
  public void close() {
    javalin.stop();
    catalogue.close();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.http.maxRequestSize = MAX_REQUEST_BYTES;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    RoutesConfig routes = config.routes;
    routes.before(guard::check);
    routes.exception(Exception.class, ReviewServer::explain);
    routes.exception(HttpResponseException.class, ReviewServer::explain);

    routes.get("/", request -> send(request, HTML, ReviewPage.html()));
    addFileRoutes(routes);
    addTestRoutes(routes);
    addDownloads(routes);
  }

  private void addFileRoutes(RoutesConfig routes) {
    routes.get(
        "/api/tests",
        request ->
            Json.answer(
                request,
                catalogue.list(query(request, "reader"), query(request, "blind").equals("true"))));
    routes.post(
        "/api/files",
        request ->
            added(
                request,
                uploads.add(
                    query(request, "name"),
                    request.req().getContentLengthLong(),
                    request.req().getInputStream())));
    routes.post("/api/example", request -> added(request, uploads.addExample()));
    routes.post("/api/remove", request -> uploads.remove(test(request).file()));
    routes.post("/api/preview", this::preview);
    routes.post(
        "/api/columns",
        request -> ColumnPicker.save(folder, Json.read(request, ColumnPicker.Request.class)));
    routes.post("/api/join", request -> catalogue.update(Joining.join(folder, joining(request))));
    routes.post(
        "/api/unjoin", request -> catalogue.update(Joining.takeOff(folder, joining(request))));
  }

  private void addTestRoutes(RoutesConfig routes) {
    routes.post("/api/analysis", request -> Json.answer(request, service.open(test(request))));
    routes.post(
        "/api/edit",
        request -> {
          Edits.Request edit = Json.read(request, Edits.Request.class);
          Edits.save(folder.file(edit.analysis().file()), edit);
        });
    routes.post(
        "/api/review",
        request -> {
          SignOff signOff = Json.read(request, SignOff.class);
          Json.answer(request, service.confirm(signOff));
          catalogue.update(signOff.analysis().file());
        });
    routes.post(
        "/api/withdraw",
        request -> {
          ReviewService.ReadingRequest reading = reading(request);
          service.withdraw(reading);
          catalogue.update(reading.analysis().file());
        });
    routes.post(
        "/api/final",
        request -> {
          ReviewService.ReadingRequest reading = reading(request);
          service.chooseFinal(reading);
          catalogue.update(reading.analysis().file());
        });
  }

  private void addDownloads(RoutesConfig routes) {
    routes.post("/api/report", request -> send(request, HTML, service.report(test(request))));
    routes.get(
        "/api/study.html",
        request -> send(request, HTML, StudyPage.standalone(catalogue.results())));
    routes.get(
        "/api/results.csv",
        request ->
            send(
                request,
                "text/csv; charset=utf-8",
                out -> ResultsCsv.write(catalogue.results(), out)));
    routes.get(
        "/api/results.xlsx",
        request ->
            send(
                request,
                "application/octet-stream",
                out -> ResultsXlsx.write(catalogue.results(), out)));
  }

  private void preview(Context request) throws IOException {
    Optional<ColumnPicker.Offer> offer = ColumnPicker.offer(folder.open(test(request).file()));
    Json.answer(request, Json.object().putPOJO("preview", offer.orElse(null)));
  }

  private static Joining.Request joining(Context request) throws IOException {
    return Json.read(request, Joining.Request.class);
  }

  private static TestRequest test(Context request) throws IOException {
    return Json.read(request, TestRequest.class);
  }

  private static ReviewService.ReadingRequest reading(Context request) throws IOException {
    return Json.read(request, ReviewService.ReadingRequest.class);
  }

  private static String query(Context request, String name) {
    return Objects.toString(request.queryParam(name), "");
  }

  private static void added(Context request, String file) throws IOException {
    Json.answer(request, Map.of("file", file));
  }

  private static void send(Context request, String type, String text) {
    request.contentType(type).result(text.getBytes(StandardCharsets.UTF_8));
  }

  private static void send(Context request, String type, AtomicFiles.Content content)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    request.contentType(type).result(bytes.toByteArray());
  }

  private static void explain(Exception problem, Context request) {
    Refusal refusal = asRefusal(problem);
    String message = String.valueOf(refusal.getMessage());
    request.status(refusal.status());
    if (request.path().startsWith("/api/")) {
      send(
          request,
          "application/json",
          Json.object().put("message", message).put("code", refusal.code()).toString());
    } else {
      send(request, "text/plain; charset=utf-8", message);
    }
  }

  private static Refusal asRefusal(Exception problem) {
    if (problem instanceof Refusal refusal) {
      return refusal;
    }
    if (problem instanceof HttpResponseException declined) {
      HttpStatus status = HttpStatus.forStatus(declined.getStatus());
      return new Refusal(status, status.getMessage() + ".");
    }
    if (problem instanceof ReviewConflictException) {
      return Refusal.conflict(
          "Another program saved a review of this file just now. Yours was not saved.");
    }
    return problem instanceof UnreadableFileException unreadable
        ? Refusal.invalid(unreadable.reason())
        : new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, Problems.describe(problem));
  }
}
