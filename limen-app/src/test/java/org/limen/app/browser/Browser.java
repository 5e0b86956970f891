package org.limen.app.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * The installed Chromium, headless and with a laptop's window, for the tests of one class:
 *
 * <pre>{@code @RegisterExtension static final Browser browser = new Browser();}</pre>
 *
 * <p>Tests are skipped if the browser or its driver is not on the PATH, and fail if a page's script
 * does. Nothing is ever downloaded.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium warns that it lacks bindings for this browser's version, which no test needs. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private ChromeDriver driver;

  @Override
  public void beforeEach(ExtensionContext context) {
    if (driver == null) {
      Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
      Optional<Path> chromedriver = onPath("chromedriver");
      assumeTrue(
          chromium.isPresent() && chromedriver.isPresent(),
          "Skipped: chromium and chromedriver are not both on the PATH.");
      driver = start(chromium.get(), chromedriver.get());
    }
    // What a browser leaves of a 1366 by 768 screen.
    resize(1366, 650);
  }

  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      // A refusal by the server is logged too, but is the page's to handle.
      List<String> errors =
          driver.manage().logs().get(LogType.BROWSER).getAll().stream()
              .filter(entry -> entry.getLevel().equals(Level.SEVERE))
              .map(LogEntry::getMessage)
              .filter(message -> !message.contains("the server responded with a status of 4"))
              .toList();
      driver.get("about:blank");
      assertThat(errors).as("errors in the browser's console").isEmpty();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
      driver = null;
    }
  }

  /** With both paths given, Selenium never runs its manager, which would go online. */
  private static ChromeDriver start(Path chromium, Path chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.toFile())
            .addArguments(
                "--headless",
                "--window-size=1366,900",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.toFile()).build();
    return new ChromeDriver(service, options);
  }

  private static Optional<Path> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void open(Path page) {
    open(page.toUri().toString());
  }

  public void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  /** The first element that a CSS selector finds, once it is there. */
  public WebElement find(String selector) {
    await(selector, () -> !all(selector).isEmpty());
    return driver.findElement(By.cssSelector(selector));
  }

  /** Every element that a CSS selector finds now. */
  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The visible text of the first element that a selector finds. */
  public String text(String selector) {
    return find(selector).getText();
  }

  /** The text of every element that a selector finds now, visible or not. */
  public List<String> texts(String selector) {
    List<?> texts =
        (List<?>)
            run(
                "return [...document.querySelectorAll(arguments[0])].map(e =>"
                    + " e.textContent.trim())",
                selector);
    return texts.stream().map(String::valueOf).toList();
  }

  public void click(String selector) {
    find(selector).click();
  }

  public Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  public void await(String what, BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(25))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> what + "; the page says: " + run("return document.body.innerText"))
        .until(unused -> condition.getAsBoolean());
  }

  /** Waits until the first element that a selector finds shows a text. */
  public void awaitText(String selector, String part) {
    await(selector + " to show " + part, () -> text(selector).contains(part));
  }

  /** Clicks something that saves a file, and waits for that file in a folder. */
  public Path download(String selector, Path expected) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", expected.getParent().toString()));
    click(selector);
    await("the download of " + expected.getFileName(), () -> expected.toFile().length() > 0);
    return expected;
  }

  public void screenshot(Path png) throws IOException {
    Files.write(png, driver.getScreenshotAs(OutputType.BYTES));
  }
}
