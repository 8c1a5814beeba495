package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a start of the headless product loads, and what it keeps for the next. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs the Unix launcher.")
@Timeout(300)
class StartupTest {
  private static final String SERVICE_OR_P2 =
      "org\\.(covarion\\.service|eclipse\\.(jetty|paho|equinox\\.(internal\\.)?p2)|sqlite|slf4j)\\.";

  @TempDir static Path folder;
  private static Unpacked product;
  private static List<String> firstOutputs;

  @BeforeAll
  static void startSeveralAtOnce() throws IOException {
    product = Unpacked.of("headless", folder);
    List<Process> processes = Stream.generate(() -> product.start("", "list")).limit(3).toList();
    firstOutputs = processes.stream().map(process -> Unpacked.finish(process, 0)).toList();
  }

  private static List<String> loadedBy(Object... args) throws IOException {
    Files.deleteIfExists(folder.resolve("loaded.txt"));
    Unpacked.finish(product.start("-Xlog:class+load:file=loaded.txt:none", args), 0);
    return Files.readAllLines(folder.resolve("loaded.txt"));
  }

  private static List<String> matching(String start, List<String> classes) {
    return classes.stream().filter(Pattern.compile("^(" + start + ")").asPredicate()).toList();
  }

  private static Path savedClasses() throws IOException {
    assumeTrue(System.getProperty("java.vm.info").contains("sharing"), "Java shares no classes");
    return Unpacked.only(product.home().resolve("configuration/classes"), "*")
        .resolve("shared.jsa");
  }

  @Test
  void firstStartsAtOncePrintTheirResultAndNothingElse() {
    String listed = Command.run("list").out();
    assertEquals(List.of(listed, listed, listed), firstOutputs);
  }

  @Test
  void aChartLoadsNoOtherFamilyNorTheServiceNorP2() throws IOException {
    List<String> loaded =
        loadedBy("monitor", Examples.NEW, "--reference", Examples.REFERENCE, "--chart", "t2");
    assertFalse(matching("org\\.covarion\\.charts\\.shewhart", loaded).isEmpty());
    assertEquals(
        List.of(),
        matching("org\\.covarion\\.(charts\\.(?!shewhart)|rules)|" + SERVICE_OR_P2, loaded));
  }

  @Test
  void theListLoadsNeitherTheServiceNorP2() throws IOException {
    assertEquals(List.of(), matching(SERVICE_OR_P2, loadedBy("list")));
    assertFalse(matching(SERVICE_OR_P2, loadedBy("serve", "--help")).isEmpty());
  }

  @Test
  void laterStartsMapTheSavedClasses() throws IOException {
    assertTrue(Files.exists(savedClasses()));
    assertEquals(1, matching("org\\.covarion\\.cli\\.Cli source: shared", loadedBy("list")).size());
  }

  @Test
  void damagedSavedClassesArePassedOverInSilence() throws IOException {
    Path file = savedClasses();
    byte[] whole = Files.readAllBytes(file);
    byte[] spoilt = whole.clone();
    new Random(1).ints(1000, whole.length / 10, whole.length).forEach(at -> spoilt[at] ^= 1);
    try {
      for (byte[] bytes : List.of(spoilt, Arrays.copyOf(whole, whole.length / 2))) {
        Files.delete(file);
        Files.write(file, bytes);
        assertEquals(Command.run("list").out(), product.run(0, "list"));
      }
    } finally {
      Files.write(file, whole);
    }
  }
}
