package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Keeps docs/charts.md equal to what the providers declare. {@code -Dcovarion.update=true} writes
 * it anew.
 */
class ReferencePageTest {
  private static final String HEAD =
      """
      # Chart reference

      This page is made from what the providers declare; `covarion list ID` shows the same for your installation.
      Set parameters as in `--chart mewmv:lambda=0.2,omega=0.1`. [Choosing a chart](choosing.md) says where to begin.
      Unless its entry says more, a chart keeps its false-alarm rate only for the law that its limits were found for.

      | Provenance | Meaning |
      |---|---|
      | published | It reproduces published figures |
      | defined | Its formula stands in a source that was read |
      | reconstructed | It was built from a description in words |
      | adapted | It is a stand-in of the same kind, and not the authors' own method |
      """;

  @Test
  void thePageIsWhatProvidersDeclare() throws IOException {
    JsonObject list = Command.run("list --json").json();
    Map<String, List<JsonObject>> groups = new LinkedHashMap<>();
    for (Map.Entry<String, String> kind :
        List.of(
            Map.entry("charts", "Charts: "),
            Map.entry("rules", "Rules"),
            Map.entry("estimators", "Estimators"),
            Map.entry("phase1", "Phase I tests"),
            Map.entry("prefilters", "Prefilters"),
            Map.entry("diagnostics", "Diagnostics"))) {
      for (JsonElement each : list.getAsJsonArray(kind.getKey())) {
        String heading =
            kind.getValue() + (kind.getKey().equals("charts") ? text(each, "family") : "");
        groups.computeIfAbsent(heading, unused -> new ArrayList<>()).add(each.getAsJsonObject());
      }
    }
    StringBuilder page = new StringBuilder(HEAD);
    groups.forEach(
        (heading, methods) ->
            page.append("\n## ")
                .append(heading)
                .append('\n')
                .append(
                    methods.stream().map(ReferencePageTest::entry).collect(Collectors.joining())));
    Path file = Examples.ROOT.resolve("docs/charts.md");
    if (Boolean.getBoolean("covarion.update")) {
      Files.writeString(file, page);
    }
    assertEquals(page.toString().lines().toList(), Files.readAllLines(file));
  }

  /** A product tells from this file which feature has a method that is not installed. */
  @Test
  void theIndexNamesTheFeatureOfEachOptionalMethod() throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# The feature that has each method and command, for the message when it is not installed."));
    lines.addAll(commandsOfFeatures());
    for (Kind<?> kind : List.of(Kind.CHART, Kind.RULE, Kind.DIAGNOSTIC)) {
      for (Installed<?> each : Product.CATALOGUE.all(kind)) {
        String feature = kind.equals(Kind.CHART) ? each.description().family() : kind.noun() + "s";
        assertTrue(
            Files.isDirectory(
                Examples.ROOT.resolve("features/org.covarion." + feature + ".feature")),
            feature);
        lines.add(kind.noun() + "." + each.description().id() + "=" + feature);
      }
    }
    Path file =
        Examples.ROOT.resolve("features/org.covarion.core.feature/root/features.properties");
    if (Boolean.getBoolean("covarion.update")) {
      Files.write(file, lines);
    }
    assertEquals(lines, Files.readAllLines(file));
  }

  /** Each bundle that adds commands has a feature named after its last part. */
  private static List<String> commandsOfFeatures() throws IOException {
    Pattern declared = Pattern.compile("Extension\\.NAME \\+ \"=(\\w+)\"");
    Path bundles = Examples.ROOT.resolve("bundles");
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(bundles)) {
      for (Path file : files.filter(each -> each.toString().endsWith("Command.java")).toList()) {
        String feature = bundles.relativize(file).getName(0).toString().replaceFirst(".*\\.", "");
        declared
            .matcher(Files.readString(file))
            .results()
            .forEach(name -> lines.add("command." + name.group(1) + "=" + feature));
      }
    }
    return lines.stream().sorted().toList();
  }

  private static String text(JsonElement object, String member) {
    return object.getAsJsonObject().get(member).getAsString();
  }

  private static String entry(JsonObject method) {
    StringBuilder entry =
        new StringBuilder(
            "\n### `%s`: %s\n\n%s\n\n"
                .formatted(text(method, "id"), text(method, "title"), text(method, "summary")));
    if (method.has("traits")) {
      JsonObject traits = method.getAsJsonObject("traits");
      String detects =
          traits.getAsJsonArray("detects").asList().stream()
              .map(JsonElement::getAsString)
              .collect(Collectors.joining(", "));
      entry.append(
          "- Detects %s. Needs %s. %s.%s\n"
              .formatted(
                  detects,
                  text(traits, "subgroups"),
                  traits.get("memory").getAsBoolean() ? "Has memory" : "No memory",
                  switch (text(traits, "laws")) {
                    case "any-continuous" -> " Its rate holds for any continuous law.";
                    case "elliptical" -> " Its rate holds for any elliptical law.";
                    default -> "";
                  }));
    }
    for (JsonElement each : method.getAsJsonArray("parameters")) {
      String fallback =
          text(each, each.getAsJsonObject().has("default") ? "default" : "defaultRule");
      entry.append(
          "- `%s`: %s. Choose %s. Default: %s.\n"
              .formatted(
                  text(each, "name"), text(each, "meaning"), text(each, "values"), fallback));
    }
    return entry
        .append("- *%s*: %s.\n".formatted(text(method, "provenance"), text(method, "source")))
        .toString();
  }

  @ParameterizedTest
  @CsvSource({"shewhart, 29", "cusum, 12", "ewma, 22", "sparse, 8", "nonparametric, 10"})
  void everyFamilyIsWhole(String family, int charts) {
    assertEquals(
        charts,
        Product.CATALOGUE.all(Kind.CHART).stream()
            .filter(chart -> chart.description().family().equals(family))
            .count());
  }
}
