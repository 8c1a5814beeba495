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
  private static final int SIGNAL_COLOUR = 0xffc2410c;
  private static final int STATISTIC_COLOUR = 0xff2a6aa5;
  private static final int LEFT_OUT_COLOUR = 0xffe6e9ed;

  @TempDir Path folder;

  @Test
  void plotsAreDrawnWithoutErrorAndMarkupStaysText() throws IOException, InterruptedException {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    // The one signal is infinite, among values so small that they need the log axis.
    List<Reading> readings = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      readings.add(new Reading((1 + k % 5) * 1e-81, 1e-84, 1e-80, false));
    }
    readings.set(3, Reading.GAP);
    readings.set(15, new Reading(Double.POSITIVE_INFINITY, 1e-84, 1e-80, true));

    open(chromium.get(), Files.writeString(file("report.html"), Reports.pageWithMarkup(readings)));

    List<String> console =
        Files.readAllLines(file("log")).stream().filter(line -> line.contains("CONSOLE")).toList();
    assertEquals(List.of(), console, "script errors and breaches of the security policy");
    String dom = Files.readString(file("dom"));
    assertTrue(dom.contains("<canvas") && dom.contains("aria-pressed=\"true\">Log scale"));
    assertTrue(dom.contains("<h1>&lt;/script&gt;&lt;!--&lt;u id=\"injected\"&gt;&amp;amp;</h1>"));
    assertFalse(dom.contains("<u id=\"injected\">"));
    BufferedImage screen = ImageIO.read(file("screen.png").toFile());
    assertTrue(showsOnTheRight(screen, STATISTIC_COLOUR), "the statistic is drawn");
    assertTrue(showsOnTheRight(screen, SIGNAL_COLOUR), "the infinite signal is drawn");
  }

  @Test
  void samplesLeftOutOfPhaseOneAreShaded() throws IOException, InterruptedException {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    open(chromium.get(), Files.writeString(file("report.html"), PhaseOneReportTest.page(2, 9)));

    assertFalse(Files.readString(file("log")).contains("CONSOLE"));
    assertTrue(showsOnTheRight(ImageIO.read(file("screen.png").toFile()), LEFT_OUT_COLOUR));
  }

  /** Looks between the key and headings on the left and the buttons at the far right. */
  private static boolean showsOnTheRight(BufferedImage screen, int colour) {
    int width = screen.getWidth() / 10;
    int[] pixels = screen.getRGB(7 * width, 0, width, screen.getHeight(), null, 0, width);
    return Arrays.stream(pixels).anyMatch(pixel -> pixel == colour);
  }

  private void open(Path chromium, Path page) throws IOException, InterruptedException {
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
