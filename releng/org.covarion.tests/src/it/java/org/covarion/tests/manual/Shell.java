package org.covarion.tests.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.covarion.tests.Examples;
import org.covarion.tests.Unpacked;

/** A reader's terminal: an empty folder with the examples, and the packed product on the path. */
final class Shell implements AutoCloseable {
  /** The service's port in the manual. A free one takes its place. */
  private static final String USUAL_PORT = "8640";

  private static final int PATIENCE_SECONDS = 300;

  private final Unpacked product;
  private final Path folder;
  private final String port;
  private final List<Process> started = new ArrayList<>();

  record Outcome(int exit, String out, String err) {}

  Shell(Unpacked product, Path folder) throws IOException {
    this.product = product;
    this.folder = folder;
    try (Stream<Path> files = Files.walk(Examples.ROOT.resolve("examples"), 2)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Examples.ROOT.relativize(file)));
      }
    }
    Files.createSymbolicLink(folder.resolve("covarion"), product.home().resolve("covarion"));
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = Integer.toString(free.getLocalPort());
    }
  }

  Outcome run(String command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(product.folder(), "out", "");
    Path err = Files.createTempFile(product.folder(), "err", "");
    Process process = start(command, out, err);
    assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), command + " did not end");
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Starts the service, and waits until its log names its port. */
  void serve(String command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(product.folder(), "log", "");
    Process process = start("exec " + command + " >&2", log, log);
    for (int tenths = 0; !Files.readString(log).contains(":" + port); tenths++) {
      boolean ended = process.waitFor(100, TimeUnit.MILLISECONDS);
      assertTrue(!ended && tenths < 10 * PATIENCE_SECONDS, Files.readString(log));
    }
  }

  private Process start(String command, Path out, Path err) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command.replace(USUAL_PORT, port))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("(?i)COVARION_.*|.*_proxy"));
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    String java = Unpacked.tool("java").getParent().toString();
    environment.put(
        "PATH",
        String.join(File.pathSeparator, product.home().toString(), java, environment.get("PATH")));
    environment.put("PRODUCT", product.home().toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("COVARION_CACHE", product.folder().resolve("cache").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    started.add(process);
    return process;
  }

  @Override
  public void close() throws IOException {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    Files.delete(folder.resolve("covarion"));
  }
}
