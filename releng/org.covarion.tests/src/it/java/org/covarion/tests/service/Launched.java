package org.covarion.tests.service;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covarion.tests.Unpacked;

/** A process that runs until it is stopped, with all that it has printed. */
final class Launched implements AutoCloseable {
  /** Processes that live for seconds are done sooner without the optimising compiler. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=.";

  private final Process process;
  private final StringBuffer output = new StringBuffer();

  Launched(Process process) {
    this.process = process;
    Thread reader =
        new Thread(
            () -> {
              try {
                process.inputReader().lines().forEach(line -> output.append(line + "\n"));
              } catch (UncheckedIOException e) {
                // Ending the process closes its output.
              }
            });
    reader.setDaemon(true);
    reader.start();
  }

  /** Starts {@code covarion serve site.json}, with variables such as A=b in its environment. */
  static Launched serve(Unpacked product, String... variables) {
    List<Object> command = new ArrayList<>(List.of("env"));
    command.addAll(List.of(variables));
    command.addAll(List.of(product.home().resolve("covarion"), "serve", "site.json"));
    return new Launched(product.program(BRIEF, command.toArray()));
  }

  /** Waits until it has printed something so many times, and returns the last match. */
  Matcher awaitOutput(String regex, int times) {
    Pattern pattern = Pattern.compile(regex);
    Client.await(
        () -> regex + " in " + output,
        () -> {
          assertAlive();
          return pattern.matcher(output.toString()).results().count() >= times;
        });
    Matcher matcher = pattern.matcher(output.toString());
    IntStream.range(0, times).forEach(unused -> matcher.find());
    return matcher;
  }

  /** Waits until the service answers. */
  Client client() {
    return new Client(URI.create(awaitOutput("Serving .* at (\\S+)", 1).group(1)));
  }

  void assertAlive() {
    assertTrue(process.isAlive(), output::toString);
  }

  String output() {
    return output.toString();
  }

  /** Asks it to end, and waits until it has. */
  void stop() {
    process.destroy();
    process.onExit().join();
  }

  /** Kills it, as kill -9 does. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
