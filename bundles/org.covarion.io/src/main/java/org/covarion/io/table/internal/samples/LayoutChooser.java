package org.covarion.io.table.internal.samples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.io.table.internal.Bounds;
import org.covarion.io.table.internal.Findings;
import org.covarion.io.table.internal.Row;
import org.covarion.io.table.internal.Selection;
import org.covarion.io.table.internal.Text;
import org.covarion.io.table.internal.samples.Column.Kind;

/**
 * Gives each column its part, by what the user asked or else by its looks, and notes the choice.
 */
final class LayoutChooser {
  private final Header header;
  private final Selection selection;
  private final Findings findings;

  LayoutChooser(Header header, Selection selection, Findings findings) {
    this.header = header;
    this.selection = selection;
    this.findings = findings;
  }

  /**
   * Chooses from the first rows of data.
   *
   * @param keepEmpty whether a column with no value in those rows is still a variable
   */
  Layout choose(List<Row> preview, boolean keepEmpty) {
    Set<Integer> asked = askedVariables();
    Set<Integer> dropped = dropped(asked);
    asked.removeAll(dropped);
    int subgroup = subgroup(asked);
    int label = selection.label() == null ? Layout.NONE : find(selection.label(), "--label");
    List<Column> free = new ArrayList<>();
    IntStream.range(0, header.width())
        .filter(j -> j != subgroup && j != label && !asked.contains(j) && !dropped.contains(j))
        .forEach(j -> free.add(Column.of(header, j, preview)));
    List<Integer> variables =
        asked.isEmpty() ? takeMeasurements(free, keepEmpty) : List.copyOf(asked);
    check(variables, preview.get(0));

    List<Integer> labels;
    if (label != Layout.NONE || subgroup != Layout.NONE) {
      labels = List.of(label != Layout.NONE ? label : subgroup);
    } else {
      labels = bestLabel(free);
    }
    describe(subgroup, labels, free);
    return new Layout(
        selection.expected().isEmpty()
            ? variables.stream().map(header::name).toList()
            : selection.expected(),
        variables.stream().mapToInt(Integer::intValue).toArray(),
        subgroup,
        labels,
        asked.isEmpty() ? List.copyOf(free) : List.of());
  }

  private Set<Integer> askedVariables() {
    List<String> absent =
        selection.expected().stream().filter(name -> header.indexOf(name) < 0).toList();
    if (!absent.isEmpty()) {
      throw new InputException(
          header.medium().at(header.row()),
          "there is no column for the baseline's " + Text.list(absent) + " among " + header.list(),
          "name the columns as in the baseline, or make a baseline from the columns that you have");
    }
    Set<Integer> asked = new LinkedHashSet<>();
    for (String name : selection.variables()) {
      if (!asked.add(find(name, "--columns"))) {
        String place = selection.expected().isEmpty() ? "--columns" : "the baseline";
        throw new InputException(place, Text.quote(name) + " is named twice", "name it once");
      }
    }
    List<String> overruled =
        selection.columns().stream().filter(name -> !asked.contains(header.indexOf(name))).toList();
    if (!overruled.isEmpty()) {
      findings.warn(were(overruled) + " ignored despite --columns, as not in the baseline");
    }
    return asked;
  }

  /** A baseline settles the variables, so that new data need not have the dropped columns. */
  private Set<Integer> dropped(Set<Integer> asked) {
    if (!selection.expected().isEmpty()) {
      List<String> overruled =
          selection.dropped().stream()
              .filter(name -> asked.contains(header.indexOf(name)))
              .toList();
      if (!overruled.isEmpty()) {
        findings.warn(were(overruled) + " kept despite --drop, as part of the baseline");
      }
      return Set.of();
    }
    Set<Integer> dropped =
        selection.dropped().stream().map(name -> find(name, "--drop")).collect(Collectors.toSet());
    if (asked.isEmpty() ? dropped.size() == header.width() : dropped.containsAll(asked)) {
      throw new InputException("--drop", "it leaves no variable", "drop fewer columns");
    }
    return dropped;
  }

  private int subgroup(Set<Integer> variables) {
    if (selection.subgroup() == null) {
      int unasked = header.indexOf("subgroup");
      return selection.size() > 0 || variables.contains(unasked) ? Layout.NONE : unasked;
    }
    if (selection.size() > 0) {
      throw new InputException(
          "--subgroup", "--subgroup-size is given as well", "give one or the other");
    }
    int column = find(selection.subgroup(), "--subgroup");
    if (variables.contains(column)) {
      throw new InputException(
          "--subgroup", header.describe(column) + " is also a variable", "choose another column");
    }
    return column;
  }

  private int find(String name, String option) {
    int column = header.indexOf(name);
    if (column < 0) {
      throw new InputException(
          header.medium().at(header.row()),
          "there is no column " + Text.quote(name),
          "for " + option + " choose from " + header.list());
    }
    return column;
  }

  private List<Integer> takeMeasurements(List<Column> free, boolean keepEmpty) {
    List<Column> chosen =
        free.stream()
            .filter(column -> column.kind() == Kind.MEASUREMENT || (keepEmpty && isAwaited(column)))
            .toList();
    free.removeAll(Set.copyOf(chosen));
    return chosen.stream().map(Column::index).toList();
  }

  /** Whether a column has no values so far, but the name of a variable. */
  private boolean isAwaited(Column column) {
    return column.kind() == Kind.EMPTY
        && column.hint() == NameHint.NONE
        && !header.name(column.index()).isEmpty();
  }

  private void check(List<Integer> variables, Row first) {
    String place = header.medium().at(header.row());
    if (variables.isEmpty()) {
      throw new InputException(
          header.medium().at(first),
          "no column holds measurements: "
              + header.list()
              + " begin with "
              + Text.list(first.cells()),
          "name the variables with --columns, or the character between cells with --delimiter");
    }
    if (variables.size() > Bounds.VARIABLES) {
      throw new InputException(
          place,
          "there are %s variables, and the limit is %s"
              .formatted(Text.count(variables.size()), Text.count(Bounds.VARIABLES)),
          "choose some with --columns, and check that each row is an item, not a variable");
    }
    for (int column : variables) {
      if (header.name(column).isEmpty()) {
        throw new InputException(
            place,
            header.describe(column) + " holds numbers but has no name",
            "name it in the header, or choose the variables with --columns");
      }
    }
  }

  private static List<Integer> bestLabel(List<Column> free) {
    Optional<Column> date = first(free, Kind.DATE);
    Optional<Column> time = first(free, Kind.TIME);
    if (date.isPresent() && time.isPresent()) {
      return List.of(date.get().index(), time.get().index());
    }
    return free.stream()
        .filter(Column::canLabel)
        .min(
            Comparator.comparing((Column column) -> !column.varies())
                .thenComparing(column -> !column.isStamp())
                .thenComparing(column -> column.hint() == NameHint.NONE)
                .thenComparing(Column::kind))
        .map(column -> List.of(column.index()))
        .orElse(List.of());
  }

  private static Optional<Column> first(List<Column> columns, Kind kind) {
    return columns.stream().filter(column -> column.kind() == kind).findFirst();
  }

  private void describe(int subgroup, List<Integer> labels, List<Column> free) {
    if (subgroup != Layout.NONE) {
      findings.note("subgroups follow " + header.describe(subgroup));
    }
    if (!labels.isEmpty() && labels.get(0) != subgroup) {
      findings.note(
          "samples are labelled by "
              + String.join(" and ", labels.stream().map(header::describe).toList()));
    }
    List<Column> unused = free.stream().filter(column -> !labels.contains(column.index())).toList();
    if (!selection.expected().isEmpty()) {
      tell(findings::note, "ignored, as not in the baseline", unused, Column::isNumeric);
    } else if (selection.columns().isEmpty()) {
      tell(
          findings::note,
          "taken as numbering and not monitored; --columns overrules this",
          free,
          Column::isNumeric);
      tell(
          findings::note,
          "ignored, as holding no measurements",
          unused,
          column -> !column.isNumeric() && column.kind() != Kind.EMPTY);
      tell(
          findings::warn,
          "taken as numbering by name, though in no order; name what is measured with --columns",
          free,
          column -> column.hint() == NameHint.NUMBERING && column.scattered());
      tell(findings::warn, "empty, and so not monitored", free, this::isAwaited);
    }
  }

  private void tell(
      Consumer<String> sink, String what, List<Column> columns, Predicate<Column> which) {
    List<String> names =
        columns.stream()
            .filter(which)
            .map(Column::index)
            .map(j -> header.name(j).isEmpty() ? header.describe(j) : header.name(j))
            .toList();
    if (!names.isEmpty()) {
      sink.accept(were(names) + " " + what);
    }
  }

  private static String were(List<String> columns) {
    return (columns.size() == 1 ? "column %s was" : "columns %s were")
        .formatted(Text.list(columns));
  }
}
