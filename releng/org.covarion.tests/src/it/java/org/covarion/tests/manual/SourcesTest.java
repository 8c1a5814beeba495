package org.covarion.tests.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.tests.Examples;
import org.junit.jupiter.api.Test;

/** What the manual quotes from the source tree is there. */
class SourcesTest {
  /** Other tests compile and run every one of the examples. */
  @Test
  void everyBlockOfJavaIsAnExcerptOfAnExample() throws IOException {
    List<String> examples = read(".*\\.java", "examples");
    List<String> blocks = Page.all().stream().flatMap(page -> page.blocks("java")).toList();
    assertFalse(blocks.isEmpty());
    for (String block : blocks) {
      Pattern excerpt =
          Pattern.compile(
              block
                  .lines()
                  .map(String::strip)
                  .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line))
                  .collect(Collectors.joining("\\s*")));
      assertTrue(examples.stream().anyMatch(excerpt.asPredicate()), block);
    }
  }

  @Test
  void everyTestThatIsNamedExists() throws IOException {
    Set<String> tests =
        find(".*Test\\.java", "bundles", "releng").stream()
            .map(file -> file.getFileName().toString().replace(".java", ""))
            .collect(Collectors.toSet());
    assertEquals(
        List.of(), named("\\b([A-Z]\\w+Test)\\b").filter(name -> !tests.contains(name)).toList());
  }

  /** Maven's commands are not run, and Maven would ignore a property that it does not know. */
  @Test
  void everyPropertyThatIsNamedIsInAPom() throws IOException {
    String poms =
        Files.readString(Examples.ROOT.resolve("pom.xml"))
            + read("pom\\.xml", "examples", "releng");
    assertEquals(
        List.of(), named("-D(covarion\\.\\w+)").filter(name -> !poms.contains(name)).toList());
  }

  private static Stream<String> named(String regex) throws IOException {
    return Page.all().stream()
        .flatMap(page -> Pattern.compile(regex).matcher(page.text()).results())
        .map(match -> match.group(1));
  }

  private static List<String> read(String name, String... folders) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : find(name, folders)) {
      texts.add(Files.readString(file));
    }
    return texts;
  }

  private static List<Path> find(String name, String... folders) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : folders) {
      collect(Examples.ROOT.resolve(folder), name, found);
    }
    return found;
  }

  /** It stays out of the build's output, where other tests make and delete files. */
  private static void collect(Path folder, String name, List<Path> found) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> !each.endsWith("target")).toList()) {
        if (Files.isDirectory(file)) {
          collect(file, name, found);
        } else if (file.getFileName().toString().matches(name)) {
          found.add(file);
        }
      }
    }
  }
}
