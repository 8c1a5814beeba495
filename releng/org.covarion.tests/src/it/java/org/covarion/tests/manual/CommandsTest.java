package org.covarion.tests.manual;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.tests.Command;
import org.covarion.tests.Examples;
import org.covarion.tests.Product;
import org.covarion.tests.Unpacked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of each page on the packed product, in order and in a folder of their own. Each
 * must exit with 0, or with what {@code echo $?} shows, and print what a {@code console} block
 * shows. {@code -Dcovarion.update=true} writes that output anew.
 *
 * <p>A comment {@code <!-- Not run: REASON -->} on the line before a block keeps it from being run.
 * The arguments of its {@code covarion} commands are still parsed.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The manual's commands are for a Unix shell.")
class CommandsTest {
  /** Scripts of the checkout: Maven itself, CI and the benchmarks. They need only exist. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?:xvfb-run -a )?(\\./mvnw|\\.ci/run|releng/\\S+)");

  /** The commands that the packed product lacks: one needs a display, the other a broker. */
  private static final Pattern ELSEWHERE = Pattern.compile("(\\./)?covarion (workbench|fleet)\\b");

  private static final String NOT_RUN = "Not run: ";
  private static final int MOST_EXEMPT = 5;
  private static final String NO_OPTION = "--qqq";

  @TempDir static Path installation;
  private static Unpacked product;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    product = Unpacked.shared(installation);
  }

  static Stream<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !page.commands().isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void doWhatThePageShows(Page page) throws Exception {
    StringBuilder updated = new StringBuilder();
    int copied = 0;
    List<Executable> outputs = new ArrayList<>();
    try (Shell shell = new Shell(product, folder)) {
      for (Page.Shown shown : page.commands()) {
        List<String> printed = obey(shown, shell).stripTrailing().lines().toList();
        if (shown.from() < shown.to() && !shown.note().startsWith(NOT_RUN)) {
          List<String> given = page.text().substring(shown.from(), shown.to()).lines().toList();
          String real = String.join("\n", Excerpt.like(given, printed));
          outputs.add(() -> assertEquals(String.join("\n", given), real, shown.command()));
          updated.append(page.text(), copied, shown.from()).append(real).append('\n');
          copied = shown.to();
        }
      }
    }
    if (Boolean.getBoolean("covarion.update")) {
      Files.writeString(page.file(), updated + page.text().substring(copied));
    } else {
      assertAll(outputs);
    }
  }

  /** Returns what the reader would see, apart from progress. */
  private static String obey(Page.Shown shown, Shell shell) throws Exception {
    String command = shown.command();
    MatchResult script = SCRIPT.matcher(command).results().findFirst().orElse(null);
    if (script != null && script.start() == 0) {
      assertTrue(Files.isExecutable(Examples.ROOT.resolve(script.group(1))), command);
    } else if (shown.note().startsWith(NOT_RUN) || ELSEWHERE.matcher(command).lookingAt()) {
      parse(command);
    } else if (command.endsWith("&")) {
      shell.serve(command.substring(0, command.length() - 1));
    } else {
      assumeTrue(
          !command.startsWith("curl ") || shell.run("command -v curl").exit() == 0,
          "curl is not installed");
      Shell.Outcome outcome = shell.run(command);
      assertEquals(shown.exit(), outcome.exit(), command + "\n" + outcome.out() + outcome.err());
      return outcome.out() + (outcome.exit() == 2 ? outcome.err() : "");
    }
    return "";
  }

  /** An option that does not exist is added. If that is all that is refused, the rest are sound. */
  private static void parse(String command) {
    List<String> words = List.of(command.replaceFirst("^(\\w+=\\S+ )*(\\./)?", "").split(" +"));
    if (words.get(0).equals("covarion") && !ELSEWHERE.matcher(command).lookingAt()) {
      String arguments = String.join(" ", words.subList(1, words.size())).split(" [|>] ", 2)[0];
      Command.run(arguments + " " + NO_OPTION).assertRefused("Unknown option: '" + NO_OPTION + "'");
      for (int k = 1; k < words.size(); k++) {
        if (words.get(k - 1).equals("--chart") && !words.contains("validate")) {
          Product.chart(words.get(k));
        }
      }
    }
  }

  @Test
  void fewBlocksAreExempt() throws IOException {
    List<String> reasons =
        pages()
            .flatMap(page -> page.commands().stream())
            .map(Page.Shown::note)
            .filter(note -> note.startsWith(NOT_RUN))
            .distinct()
            .toList();
    assertTrue(reasons.size() <= MOST_EXEMPT, reasons.toString());
  }

  @Test
  void noCommandHidesInAnotherKindOfBlock() throws IOException {
    Pattern command = Pattern.compile("(?m)^(\\$ |\\./|covarion )");
    for (Page page : Page.all()) {
      page.otherBlocks().forEach(block -> assertFalse(command.matcher(block).find(), page + block));
    }
  }

  @Test
  void everyOptionInTheProseIsInTheHelp() throws IOException {
    Stream<String> own =
        Stream.of("monitor", "baseline", "design", "arl", "compare", "diagnose", "list", "validate")
            .map(name -> Command.run(name + " --help").out());
    Stream<String> others =
        Stream.of(Command.run("features install --help").out(), product.run(0, "audit", "--help"));
    Set<String> known =
        Stream.concat(own, others).flatMap(CommandsTest::options).collect(Collectors.toSet());
    Pattern ours = Pattern.compile("--.*|(\\./)?covarion .*|(?!sha256sum|curl|perf)[a-z]+ .*");
    for (Page page : Page.all()) {
      Pattern.compile("`([^`]+)`")
          .matcher(page.prose())
          .results()
          .map(code -> code.group(1))
          .filter(ours.asMatchPredicate())
          .flatMap(CommandsTest::options)
          .forEach(option -> assertTrue(known.contains(option), page + " names " + option));
    }
  }

  private static Stream<String> options(String text) {
    return Pattern.compile("--[a-z][a-z0-9-]*").matcher(text).results().map(MatchResult::group);
  }

  @Test
  void anExcerptKeepsItsGapsAndTakesTheRealFigures() {
    List<String> output = List.of("head", "limit 1.5", "rate 20", "tail");
    assertEquals(
        List.of("...", "limit 1.5", "..."), Excerpt.like(List.of("...", "limit 2", "..."), output));
    assertEquals(output, Excerpt.like(List.of("...", "limit 1.5"), output));
    assertEquals(output, Excerpt.like(List.of("limit 1.5", "..."), output));
    assertEquals(output, Excerpt.like(List.of("...", "rate 20", "limit 1.5", "..."), output));
  }
}
