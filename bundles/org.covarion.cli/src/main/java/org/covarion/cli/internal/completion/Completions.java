package org.covarion.cli.internal.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.Description;
import org.covarion.runtime.Catalogue;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What may be typed at each place of a command line. A value is a file if its type is a path, an
 * installed method if its label is a kind such as CHART, and otherwise one of its own candidates.
 */
public final class Completions {
  private static final Map<String, List<Kind<?>>> KINDS =
      Map.of(
          "CHART", List.of(Kind.CHART),
          "RULE", List.of(Kind.RULE),
          "ESTIMATOR", List.of(Kind.ESTIMATOR),
          "TEST", List.of(Kind.TEST),
          "PREFILTER", List.of(Kind.PREFILTER),
          "DIAGNOSTIC", List.of(Kind.DIAGNOSTIC),
          "METHOD", Kind.ALL);

  /** Ids come from any bundle, and go into a script. */
  private static final Pattern SAFE = Pattern.compile("[\\w.-]+");

  private final Catalogue catalogue;
  private final CommandSpec root;

  /**
   * The choices at one place.
   *
   * @param command the command, or nothing before there is one
   * @param after the option whose value this is; a dash for the options themselves; or nothing for
   *     a word that stands alone
   * @param words the words that fit
   * @param files whether files fit too
   */
  public record Place(String command, String after, List<String> words, boolean files) {}

  /** Completes the commands under a root. */
  public Completions(Catalogue catalogue, CommandSpec root) {
    this.catalogue = catalogue;
    this.root = root;
  }

  /** Returns every place. */
  public List<Place> all() {
    List<Place> places = new ArrayList<>();
    places.add(new Place("", "", List.copyOf(root.subcommands().keySet()), false));
    places.add(options("", root));
    root.subcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              places.add(values(name, "", spec.positionalParameters()));
              places.add(options(name, spec));
              for (OptionSpec option : spec.options()) {
                for (String each : option.arity().max() > 0 ? option.names() : new String[0]) {
                  places.add(values(name, each, List.of(option)));
                }
              }
            });
    return places.stream()
        .filter(place -> SAFE.matcher("-" + place.command() + place.after()).matches())
        .toList();
  }

  private static Place options(String command, CommandSpec spec) {
    return new Place(
        command, "-", safe(spec.options().stream().map(OptionSpec::longestName)), false);
  }

  private Place values(String command, String after, List<? extends ArgSpec> values) {
    boolean files =
        values.stream().anyMatch(value -> List.of(value.auxiliaryTypes()).contains(Path.class));
    return new Place(command, after, safe(values.stream().flatMap(this::words)), files);
  }

  private Stream<String> words(ArgSpec value) {
    String label = value.paramLabel().replaceFirst("\\[.*", "");
    if (label.equals("COMMAND")) {
      return root.subcommands().keySet().stream();
    }
    if (label.equals("FAMILY")) {
      return methods(List.of(Kind.CHART, Kind.RULE)).map(Description::family);
    }
    List<String> own = new ArrayList<>();
    Objects.requireNonNullElse(value.completionCandidates(), List.<String>of())
        .forEach(word -> own.add(word.toLowerCase(Locale.ROOT)));
    return Stream.concat(
        methods(KINDS.getOrDefault(label, List.of())).map(Description::id), own.stream());
  }

  private Stream<Description> methods(List<Kind<?>> kinds) {
    return kinds.stream().flatMap(kind -> catalogue.all(kind).stream()).map(Installed::description);
  }

  private static List<String> safe(Stream<String> words) {
    return words.filter(SAFE.asMatchPredicate()).distinct().sorted().toList();
  }
}
