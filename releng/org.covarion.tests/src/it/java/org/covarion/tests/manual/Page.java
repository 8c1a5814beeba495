package org.covarion.tests.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.tests.Examples;

/** A page of Markdown. */
record Page(Path file, String text) {
  /** The comment before a block, the block's language, and its lines. */
  private static final Pattern FENCE =
      Pattern.compile("(?ms)^(?:<!-- ([^\n]*) -->\n)?```(\\w*)\n(.*?)^```$");

  /** The prompt, a command with its continued lines, and the output up to the next prompt. */
  private static final Pattern PROMPTED =
      Pattern.compile(
          "(?m)^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)(?:\\$ echo \\$\\?\n(\\d+)\n)?");

  private static final Pattern BARE = Pattern.compile("(?m)^(?!#)((?:.*\\\\\n)*.+)\n");

  /**
   * A command that the page shows.
   *
   * @param note the comment before its block, or nothing
   * @param exit the exit code: 0, unless {@code echo $?} follows and shows another
   * @param from where the output that is shown begins in the page
   * @param to where it ends
   */
  record Shown(String command, String note, int exit, int from, int to) {}

  /** Returns the README, that of the examples, and the manual. */
  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Examples.ROOT.resolve("docs"))) {
      Stream<Path> readmes =
          Stream.of("README.md", "examples/README.md").map(Examples.ROOT::resolve);
      for (Path file : Stream.concat(readmes, docs.sorted()).toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(read(file));
        }
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file).replace("\r\n", "\n"));
  }

  /** Returns the commands of the blocks in {@code sh}, and of those in {@code console}. */
  List<Shown> commands() {
    List<Shown> shown = new ArrayList<>();
    for (Matcher fence = FENCE.matcher(text); fence.find(); ) {
      String note = fence.group(1) == null ? "" : fence.group(1);
      boolean console = fence.group(2).equals("console");
      if (console || fence.group(2).equals("sh")) {
        Matcher line = (console ? PROMPTED : BARE).matcher(text);
        for (line.region(fence.start(3), fence.end(3)); line.find(); ) {
          String command = line.group(1).replaceAll("\\\\\n\\s*", "").replaceFirst("\\s+# .*", "");
          int exit = console && line.group(3) != null ? Integer.parseInt(line.group(3)) : 0;
          int from = console ? line.start(2) : 0;
          shown.add(new Shown(command, note, exit, from, console ? line.end(2) : 0));
        }
      }
    }
    return shown;
  }

  /** Returns the text of the blocks in any other language, or in none. */
  Stream<String> otherBlocks() {
    return FENCE
        .matcher(text)
        .results()
        .filter(fence -> !fence.group(2).matches("sh|console"))
        .map(fence -> fence.group(3));
  }

  /** Returns the text of the blocks in one language. */
  Stream<String> blocks(String language) {
    return FENCE
        .matcher(text)
        .results()
        .filter(fence -> fence.group(2).equals(language))
        .map(fence -> fence.group(3));
  }

  /** Returns the page without its blocks. */
  String prose() {
    return FENCE.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return Examples.ROOT.relativize(file).toString();
  }
}
