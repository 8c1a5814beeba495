package org.covarion.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.covarion.api.model.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in Chromium, if there is one on the PATH. */
class BrowserTest {
  private static final String AS_TEXT = "&lt;/script&gt;&lt;!--&lt;u id=\"injected\"&gt;&amp;amp;";
  private static final int SIGNAL_COLOUR = 0xffc2410c;
  private static final int STATISTIC_COLOUR = 0xff2a6aa5;
  private static final int LEFT_OUT_COLOUR = 0xffe6e9ed;

  private static final int CHANGE_COLOUR = 0xff5b3a8c;
  private static final int CHANGE_SET_COLOUR = 0xfffbf1cf;

  @TempDir Path folder;

  @Test
  void plotsAreDrawnWithoutErrorAndMarkupStaysText() throws IOException, InterruptedException {
    // The one signal is infinite, among values so small that they need the log axis.
    List<Reading> readings = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      readings.add(new Reading((1 + k % 5) * 1e-81, 1e-84, 1e-80, false));
    }
    readings.set(3, Reading.GAP);
    readings.set(15, new Reading(Double.POSITIVE_INFINITY, 1e-84, 1e-80, true));

    String dom = open(Reports.pageWithMarkup(readings));
    assertTrue(dom.contains("<canvas") && dom.contains("aria-pressed=\"true\">Log scale"));
    assertTrue(dom.contains("<h1>" + AS_TEXT + "</h1>"));
    assertTrue(dom.contains("began at <strong>" + AS_TEXT + "</strong>"), "a label");
    assertTrue(
        dom.contains("class=\"text\">" + AS_TEXT + "</th><td class=\"fell"), "a column's name");
    BufferedImage screen = ImageIO.read(file("screen.png").toFile());
    assertTrue(showsOnTheRight(screen, STATISTIC_COLOUR), "the statistic is drawn");
    assertTrue(showsOnTheRight(screen, SIGNAL_COLOUR), "the infinite signal is drawn");
    assertTrue(showsOnTheRight(screen, CHANGE_COLOUR), "the change point is drawn");
    assertTrue(showsOnTheRight(screen, CHANGE_SET_COLOUR), "its confidence set is drawn");
  }

  @Test
  void loneSignalShowsInLongPackedRun() throws IOException, InterruptedException {
    open(Reports.page(Reports.points(100_000, k -> k == 75_001 ? 10.000001 : 5 + 4 * Math.sin(k))));
    assertTrue(showsOnTheRight(ImageIO.read(file("screen.png").toFile()), SIGNAL_COLOUR));
  }

  @Test
  void comparisonOpensAndItsMarkupStaysText() throws IOException, InterruptedException {
    String dom = open(ComparisonReportTest.fullPage(Reports.MARKUP));
    assertTrue(
        dom.contains("class=\"scripted\"") && dom.contains("<strong>" + AS_TEXT + "</strong>"));
  }

  @Test
  void samplesLeftOutOfPhaseOneAreShaded() throws IOException, InterruptedException {
    open(PhaseOneReportTest.page(2, 9));
    assertTrue(showsOnTheRight(ImageIO.read(file("screen.png").toFile()), LEFT_OUT_COLOUR));
  }

  /** Looks between the key and headings on the left and the buttons at the far right. */
  private static boolean showsOnTheRight(BufferedImage screen, int colour) {
    int width = screen.getWidth() / 10;
    int[] pixels = screen.getRGB(7 * width, 0, width, screen.getHeight(), null, 0, width);
    return Arrays.stream(pixels).anyMatch(pixel -> pixel == colour);
  }

  /** Returns the document, having seen no error, no request and no element from users' text. */
  private String open(String page) throws IOException, InterruptedException {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    browse(chromium.get(), Files.writeString(file("report.html"), page));
    List<String> console =
        Files.readAllLines(file("log")).stream().filter(line -> line.contains("CONSOLE")).toList();
    assertEquals(List.of(), console, "script errors and breaches of the security policy");
    assertEquals(List.of(), requestsOfThePage());
    String dom = Files.readString(file("dom"));
    assertFalse(dom.contains("<u id=\"injected\">"));
    return dom;
  }

  /** The browser's own requests have no origin. */
  private List<String> requestsOfThePage() throws IOException {
    List<String> events = Files.readAllLines(file("network.json"));
    assertTrue(events.get(0).contains("URL_REQUEST_START_JOB"), "the network log was written");
    return events.stream()
        .filter(event -> event.contains("\"initiator\":"))
        .filter(event -> !event.contains("\"initiator\":\"not an origin\""))
        .toList();
  }

  private void browse(Path chromium, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--force-color-profile=srgb",
                "--enable-logging=stderr",
                "--window-size=1100,1400",
                "--user-data-dir=" + file("profile"),
                "--screenshot=" + file("screen.png"),
                "--log-net-log=" + file("network.json"),
                "--virtual-time-budget=20000",
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // Chromium will not start as root with one
    }
    command.add(page.toUri().toString());
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(file("dom").toFile())
            .redirectError(file("log").toFile())
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES), "Chromium hung");
      assertEquals(0, browser.exitValue(), Files.readString(file("log")));
    } finally {
      browser.destroyForcibly();
    }
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private static Optional<Path> findChromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
