package org.covarion.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.tests.Examples;
import org.covarion.tests.Product;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md for what a bundle may use. */
class DependenciesTest {
  private static final List<BundleSource> BUNDLES = BundleSource.in("bundles");
  private static final String PROVIDERS = "charts\\..*|rules|phase1|diagnostics";
  private static final String HOSTED = "api runtime design io report workflow";

  /** Each may use only those that it names. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("api", ""),
          Map.entry("math", "api"),
          Map.entry("io", "api"),
          Map.entry("report", "api"),
          Map.entry("runtime", "api math"),
          Map.entry("design", "api math runtime"),
          Map.entry("contract", "api math runtime design"),
          Map.entry("workflow", "api math runtime design io"),
          Map.entry("validation", "api runtime design contract io"),
          Map.entry("cli", HOSTED + " contract validation"),
          Map.entry("ui", HOSTED),
          Map.entry("rcp", ""),
          Map.entry("service", HOSTED + " cli"),
          Map.entry("service.mqtt", "api io service"),
          Map.entry("service.kafka", HOSTED + " cli service"));

  static List<BundleSource> bundles() {
    return BUNDLES;
  }

  static Stream<BundleSource> providers() {
    return BUNDLES.stream().filter(bundle -> bundle.name().matches(PROVIDERS));
  }

  private static BundleSource exporterOf(String name) {
    List<BundleSource> exporters =
        BUNDLES.stream()
            .filter(each -> each.exports().stream().anyMatch(e -> e.getValue().equals(name)))
            .toList();
    assertEquals(1, exporters.size(), "the bundles that export " + name);
    return exporters.get(0);
  }

  private static List<String> ownImports(BundleSource bundle) {
    return bundle.imports().stream().filter(name -> name.startsWith(BundleSource.PREFIX)).toList();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void dependenciesPointOneWay(BundleSource bundle) {
    String allowed = bundle.name().matches(PROVIDERS) ? "api math" : MAY_USE.get(bundle.name());
    assertNotNull(allowed, "a new bundle needs a rule here");
    for (String name : ownImports(bundle)) {
      assertTrue(List.of(allowed.split(" ")).contains(exporterOf(name).name()), name);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsAreByVersionedPackage(BundleSource bundle) {
    for (ManifestElement each : bundle.header("Import-Package")) {
      String range = String.valueOf(each.getAttribute("version"));
      assertTrue(
          !each.getValue().startsWith(BundleSource.PREFIX) || range.matches("\\[.+,.+\\)"),
          each.getValue());
    }
    bundle.exports().forEach(each -> assertNotNull(each.getAttribute("version"), each.getValue()));
    assertEquals(List.of(), bundle.header("DynamicImport-Package"));
    // Eclipse splits this one package over several bundles.
    bundle.header("Require-Bundle").forEach(e -> assertEquals("org.eclipse.ui", e.getValue()));
  }

  @ParameterizedTest
  @MethodSource("providers")
  void builtInMethodsUseOnlyWhatThirdPartiesCan(BundleSource bundle) {
    assertEquals(List.of(), bundle.api());
    ownImports(bundle).forEach(name -> assertTrue(exporterOf(name).api().contains(name), name));
  }

  @ParameterizedTest
  @CsvSource({
    "org.eclipse.swt, ui|rcp",
    "org.eclipse.jface, ui|rcp",
    "org.eclipse.ui, ui|rcp",
    "org.eclipse.jetty, service",
    "org.sqlite, service",
    "org.eclipse.paho, service.mqtt",
    "org.apache.kafka, service.kafka",
    "picocli, cli|service.*",
    "org.osgi.framework, runtime|cli|ui|rcp",
    "org.eclipse.equinox.p2, none"
  })
  void heavyLibrariesStayWithTheirHosts(String library, String users) {
    for (BundleSource bundle : BUNDLES) {
      boolean uses = bundle.imports().stream().anyMatch(name -> name.startsWith(library));
      assertTrue(!uses || bundle.name().matches(users), bundle.name());
    }
  }

  @Test
  void apiNeedsNothing() {
    assertEquals(List.of(), exporterOf("org.covarion.api").imports());
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void friendsAreJustThoseThatImport(BundleSource bundle) {
    for (ManifestElement export : bundle.exports()) {
      String name = export.getValue();
      if (bundle.api().contains(name)) {
        assertFalse(name.contains(".internal"), name);
        continue;
      }
      assertEquals(
          Stream.concat(BUNDLES.stream(), BundleSource.in("releng").stream())
              .filter(each -> each.imports().contains(name))
              .map(each -> BundleSource.PREFIX + each.name())
              .collect(Collectors.toSet()),
          Set.of(export.getDirective("x-friends").split(",")),
          name);
    }
  }

  @Test
  void theManualListsTheApi() throws IOException {
    String page = Files.readString(Examples.ROOT.resolve("docs/architecture.md"));
    String table = page.split("\\| Package .*\n", 2)[1].split("\n\n", 2)[0];
    assertEquals(
        BUNDLES.stream().flatMap(each -> each.api().stream()).collect(Collectors.toSet()),
        Pattern.compile("`([a-z][a-z0-9.]*)`")
            .matcher(table)
            .results()
            .map(name -> BundleSource.PREFIX + name.group(1))
            .collect(Collectors.toSet()));
  }

  /** Phase I tests and diagnostics have ids of their own, some of which a chart has too. */
  @ParameterizedTest
  @MethodSource("bundles")
  void onlyItsFamilyNamesEachChart(BundleSource bundle) throws IOException {
    Set<String> foreign = new TreeSet<>();
    for (Installed<?> chart : Product.CATALOGUE.all(Kind.CHART)) {
      String id = chart.description().id();
      if (!bundle.name().equals("charts." + chart.description().family())
          && Kind.ALL.stream().filter(kind -> Product.CATALOGUE.find(kind, id).isPresent()).count()
              == 1) {
        foreign.add(id);
      }
    }
    Pattern lookUp = Pattern.compile("(?:Spec\\.parse|new Spec|equals|CHART,)[( ]\"([a-z0-9-]+)");
    for (Path file : bundle.sources("", Integer.MAX_VALUE)) {
      lookUp
          .matcher(Files.readString(file))
          .results()
          .forEach(id -> assertFalse(foreign.contains(id.group(1)), file + ": " + id.group(1)));
    }
  }
}
