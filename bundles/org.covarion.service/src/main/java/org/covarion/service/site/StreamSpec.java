package org.covarion.service.site;

import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.covarion.api.InputException;
import org.covarion.api.Range;
import org.covarion.io.internal.json.Node;
import org.covarion.io.table.MissingCells;
import org.covarion.io.table.TableOptions;

/**
 * One stream of a site.
 *
 * @param name what it is called in routes, topics and keys
 * @param planFile where its plan is
 * @param table how its messages are read
 * @param subgroupSize how many rows without ids make a sample
 * @param closesWhenFull whether a subgroup that has the plan's size at the end of a message is
 *     scored then, and not only when the next begins
 * @param folder where files are dropped for it
 * @param topic the MQTT topic of its rows, if not the usual one
 */
public record StreamSpec(
    String name,
    Path planFile,
    TableOptions table,
    int subgroupSize,
    boolean closesWhenFull,
    Optional<Folder> folder,
    Optional<String> topic) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}");
  private static final Pattern TABLES = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|json|xlsx)");
  private static final double SETTLE_SECONDS = 10;

  /**
   * A watched folder.
   *
   * @param path where it is
   * @param files which names in it are data
   * @param settle how long a file must stay as it is to count as finished
   */
  public record Folder(Path path, PathMatcher files, Duration settle) {}

  private enum Close {
    FULL,
    NEXT
  }

  static StreamSpec read(Node node, Path base) {
    node.only(
        "name",
        "plan",
        "folder",
        "files",
        "settleSeconds",
        "topic",
        "subgroup",
        "subgroupSize",
        "close",
        "label",
        "missing",
        "delimiter",
        "decimal",
        "encoding",
        "sheet");
    for (String member : List.of("files", "settleSeconds")) {
      if (node.find(member).isPresent() && node.find("folder").isEmpty()) {
        throw node.get(member).fault("the stream has no folder", "name one, or remove this");
      }
    }
    String name = node.get("name").text();
    if (!NAME.matcher(name).matches()) {
      throw node.get("name")
          .wrong(
              "up to 100 letters, digits, points, hyphens and underscores, from a letter or digit");
    }
    Optional<Integer> size =
        node.find("subgroupSize").map(each -> (int) each.whole(Range.closed(1, 100_000)));
    if (size.isPresent() && node.find("subgroup").isPresent()) {
      throw node.get("subgroupSize").wrong("this or subgroup, not both");
    }
    TableOptions table = table(node);
    return new StreamSpec(
        name,
        Site.path(node.get("plan"), base),
        size.map(table::withSubgroupSize).orElse(table),
        size.orElse(1),
        node.find("close").map(each -> each.choice(Close.class)).orElse(Close.FULL) == Close.FULL,
        node.find("folder").map(each -> folder(node, Site.path(each, base))),
        node.find("topic").map(Node::text));
  }

  private static TableOptions table(Node node) {
    Map<String, BiFunction<TableOptions, Node, TableOptions>> settings =
        Map.of(
            "subgroup",
            (table, value) -> table.withSubgroupColumn(value.text()),
            "label",
            (table, value) -> table.withLabelColumn(value.text()),
            "missing",
            (table, value) -> table.withMissing(value.choice(MissingCells.class)),
            "delimiter",
            (table, value) -> mark(value, table::withDelimiter, "a comma, a semicolon or tab"),
            "decimal",
            (table, value) -> mark(value, table::withDecimalMark, "a point or a comma"),
            "sheet",
            (table, value) -> table.withSheet(value.literal()),
            "encoding",
            (table, value) -> table.withEncoding(encoding(value)));
    TableOptions table = TableOptions.DEFAULT;
    for (String name : new TreeSet<>(settings.keySet())) {
      if (node.find(name).isPresent()) {
        table = Objects.requireNonNull(settings.get(name)).apply(table, node.get(name));
      }
    }
    return table;
  }

  private static TableOptions mark(
      Node node, Function<Character, TableOptions> setting, String such) {
    String text = node.text().equals("tab") ? "\t" : node.text();
    try {
      if (text.length() == 1) {
        return setting.apply(text.charAt(0));
      }
    } catch (InputException e) {
      // That names an option of the command line. It is refused below.
    }
    throw node.wrong("one character, such as " + such);
  }

  private static Charset encoding(Node node) {
    try {
      return Charset.forName(node.text());
    } catch (IllegalArgumentException e) {
      throw node.wrong("a character set, such as UTF-8 or windows-1250");
    }
  }

  private static Folder folder(Node stream, Path path) {
    double seconds =
        stream
            .find("settleSeconds")
            .map(each -> each.number(Range.closed(0, 86_400)))
            .orElse(SETTLE_SECONDS);
    return new Folder(
        path,
        stream
            .find("files")
            .map(StreamSpec::glob)
            .orElse(name -> TABLES.matcher(name.toString()).matches()),
        Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private static PathMatcher glob(Node node) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + node.text());
    } catch (IllegalArgumentException e) {
      throw node.wrong("a pattern such as *.csv");
    }
  }
}
