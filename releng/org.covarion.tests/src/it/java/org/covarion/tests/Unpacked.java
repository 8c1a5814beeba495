package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A packed product, unpacked outside the checkout and run as a process.
 *
 * @param folder where commands run, and their cache lies
 * @param home the folder of the product
 */
public record Unpacked(Path folder, Path home) {
  private static Path sharedHome;

  /**
   * Returns the one headless product of the tests that do not change it, so that they pay for a
   * first start only once. Each still has a folder and a cache of its own.
   */
  public static synchronized Unpacked shared(Path folder) throws IOException {
    if (sharedHome == null) {
      Path place = Files.createTempDirectory("covarion");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(place)));
      sharedHome = of("headless", place).home;
    }
    return new Unpacked(folder, sharedHome);
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Unpacks {@code headless} or {@code minimal}. The test is skipped if that has not been built.
   */
  public static Unpacked of(String product, Path folder) throws IOException {
    Path products = Examples.ROOT.resolve("releng/org.covarion.products/target/products");
    assumeTrue(Files.isDirectory(products), "the product has not been built");
    Path place = Files.createDirectory(folder.resolve("a folder with spaces"));
    Unpacked unpacked = new Unpacked(folder, place.resolve("covarion"));
    finish(
        unpacked.program(
            "", "tar", "-xzf", only(products, "covarion-" + product + "*.tar.gz"), "-C", place),
        0);
    return unpacked;
  }

  /** Returns the one file of a folder that matches a pattern. */
  public static Path only(Path folder, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    }
    assertEquals(1, found.size(), glob + " in " + folder);
    return found.get(0);
  }

  /** Starts a command of the product. */
  public Process start(String javaOptions, Object... args) {
    return program(
        javaOptions, Stream.concat(Stream.of(home.resolve("covarion")), Stream.of(args)).toArray());
  }

  /** Runs a short command to its end, checks its exit code, and returns all that it printed. */
  public String run(int exit, Object... args) {
    return finish(start("-XX:TieredStopAtLevel=1", args), exit);
  }

  /** Runs a program of the JDK, which must succeed. */
  public String jdk(String tool, Object... args) {
    return finish(program("", Stream.concat(Stream.of(tool(tool)), Stream.of(args)).toArray()), 0);
  }

  /** Returns a program of the JDK. */
  public static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  /** Starts any program, with its errors among its output. */
  public Process program(String javaOptions, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_OPTS",
                javaOptions,
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1",
                "COVARION_CACHE",
                "cache",
                "JAVA_HOME",
                System.getProperty("java.home")));
    return assertDoesNotThrow(builder::start);
  }

  /** Waits for a process, checks its exit code, and returns its output. */
  public static String finish(Process process, int exit) {
    String output =
        new String(
            assertDoesNotThrow(() -> process.getInputStream().readAllBytes()),
            StandardCharsets.UTF_8);
    assertEquals(exit, (int) assertDoesNotThrow(() -> process.waitFor()), output);
    return output;
  }
}
