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
import org.limen.app.options.OptionAdvice;
import org.limen.app.review.folder.ReviewFolder;
import org.limen.app.review.folder.TestList;
import org.limen.app.review.folder.Uploads;
import org.limen.app.review.http.AccessGuard;
import org.limen.app.review.http.ApiJson;
import org.limen.app.review.http.RequestException;
import org.limen.app.review.service.ColumnPicker;
import org.limen.app.review.service.ConfirmRequest;
import org.limen.app.review.service.DetailsService;
import org.limen.app.review.service.EditService;
import org.limen.app.review.service.JoinService;
import org.limen.app.review.service.ProfileService;
import org.limen.app.review.service.ReportService;
import org.limen.app.review.service.ReviewService;
import org.limen.app.review.service.TestRequest;
import org.limen.io.input.UnreadableFileException;
import org.limen.io.output.AtomicFiles;
import org.limen.io.review.ReviewConflictException;
import org.limen.report.ReviewPage;
import org.limen.study.page.StudyPage;
import org.limen.study.results.ResultsCsv;
import org.limen.study.results.ResultsXlsx;

/** Serves the review page for one folder, to this computer only. */
final class ReviewServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String HTML = "text/html; charset=utf-8";

  /** For every request but a dropped file. */
  private static final long MAX_REQUEST_BYTES = 1 << 18;

  private final AccessGuard guard = new AccessGuard();
  private final ReviewFolder folder;
  private final ReviewService service;
  private final Uploads uploads;
  private final TestList testList;
  private final Javalin javalin;

  private ReviewServer(ReviewFolder folder) {
    this.folder = folder;
    service = new ReviewService(folder);
    uploads = new Uploads(folder, Uploads.MAX_BYTES);
    testList = new TestList(folder);
    javalin = Javalin.create(this::configure);
  }

  /**
   * Starts on a port; 0 picks a free one.
   *
   * @throws BindException if the port cannot be had
   */
  static ReviewServer start(ReviewFolder folder, int port) throws BindException {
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
    testList.close();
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
    addProfileRoutes(routes);
    addDownloads(routes);
  }

  private void addFileRoutes(RoutesConfig routes) {
    routes.get(
        "/api/tests",
        request ->
            ApiJson.answer(
                request,
                testList.list(query(request, "reader"), query(request, "blind").equals("true"))));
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
        request -> ColumnPicker.save(folder, ApiJson.read(request, ColumnPicker.Request.class)));
    routes.post(
        "/api/join", request -> testList.update(JoinService.join(folder, joining(request))));
    routes.post(
        "/api/unjoin", request -> testList.update(JoinService.takeOff(folder, joining(request))));
  }

  private void addTestRoutes(RoutesConfig routes) {
    routes.post("/api/analysis", request -> ApiJson.answer(request, service.open(test(request))));
    routes.post(
        "/api/details-form",
        request -> ApiJson.answer(request, DetailsService.form(folder, details(request))));
    routes.post(
        "/api/details", request -> testList.update(DetailsService.save(folder, details(request))));
    routes.post(
        "/api/edit",
        request -> {
          EditService.Request edit = ApiJson.read(request, EditService.Request.class);
          EditService.save(folder.file(edit.analysis().file()), edit);
        });
    routes.post(
        "/api/review",
        request -> {
          ConfirmRequest confirmation = ApiJson.read(request, ConfirmRequest.class);
          ApiJson.answer(request, service.confirm(confirmation));
          testList.update(confirmation.analysis().file());
        });
    routes.post(
        "/api/withdraw",
        request -> {
          ReviewService.ReadingRequest reading = reading(request);
          service.withdraw(reading);
          testList.update(reading.analysis().file());
        });
    routes.post(
        "/api/final",
        request -> {
          ReviewService.ReadingRequest reading = reading(request);
          service.chooseFinal(reading);
          testList.update(reading.analysis().file());
        });
  }

  private void addProfileRoutes(RoutesConfig routes) {
    ProfileService profiles = new ProfileService(folder);
    routes.post(
        "/api/calibration",
        request ->
            ApiJson.answer(
                request, profiles.learn(ApiJson.read(request, ProfileService.LearnRequest.class))));
    routes.post(
        "/api/profile",
        request -> profiles.apply(ApiJson.read(request, ProfileService.ApplyRequest.class)));
    routes.post("/api/default-profile", request -> profiles.remove());
  }

  private void addDownloads(RoutesConfig routes) {
    ReportRoutes.addTo(routes, new ReportService(folder));
    routes.get(
        "/api/study.html",
        request -> send(request, HTML, StudyPage.standalone(testList.results())));
    routes.get(
        "/api/results.csv",
        request ->
            send(
                request,
                "text/csv; charset=utf-8",
                out -> ResultsCsv.write(testList.results(), out)));
    routes.get(
        "/api/results.xlsx",
        request ->
            send(
                request,
                "application/octet-stream",
                out -> ResultsXlsx.write(testList.results(), out)));
  }

  private void preview(Context request) throws IOException {
    Optional<ColumnPicker.Offer> offer = ColumnPicker.offer(folder.open(test(request).file()));
    ApiJson.answer(request, ApiJson.object().putPOJO("preview", offer.orElse(null)));
  }

  private static JoinService.Request joining(Context request) throws IOException {
    return ApiJson.read(request, JoinService.Request.class);
  }

  private static DetailsService.Request details(Context request) throws IOException {
    return ApiJson.read(request, DetailsService.Request.class);
  }

  private static TestRequest test(Context request) throws IOException {
    return ApiJson.read(request, TestRequest.class);
  }

  private static ReviewService.ReadingRequest reading(Context request) throws IOException {
    return ApiJson.read(request, ReviewService.ReadingRequest.class);
  }

  private static String query(Context request, String name) {
    return Objects.toString(request.queryParam(name), "");
  }

  private static void added(Context request, String file) throws IOException {
    ApiJson.answer(request, Map.of("file", file));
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
    RequestException refusal = asRefusal(problem);
    String message = String.valueOf(refusal.getMessage());
    request.status(refusal.status());
    if (request.path().startsWith("/api/")) {
      send(
          request,
          "application/json",
          ApiJson.object().put("message", message).put("code", refusal.code()).toString());
    } else {
      send(request, "text/plain; charset=utf-8", message);
    }
  }

  private static RequestException asRefusal(Exception problem) {
    if (problem instanceof RequestException refusal) {
      return refusal;
    }
    if (problem instanceof HttpResponseException declined) {
      HttpStatus status = HttpStatus.forStatus(declined.getStatus());
      return new RequestException(status, status.getMessage() + ".");
    }
    if (problem instanceof ReviewConflictException) {
      return RequestException.conflict(
          "Another program saved a review of this file just now. Yours was not saved.");
    }
    return problem instanceof UnreadableFileException unreadable
        ? RequestException.invalid(unreadable.reason())
        : new RequestException(HttpStatus.INTERNAL_SERVER_ERROR, OptionAdvice.describe(problem));
  }
}
