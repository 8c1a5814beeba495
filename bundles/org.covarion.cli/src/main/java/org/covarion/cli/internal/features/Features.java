package org.covarion.cli.internal.features;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.covarion.api.InputException;
import org.covarion.validation.Checksums;
import org.osgi.framework.Version;

/** The features of one product, held against any other process that would change them. */
public final class Features implements Closeable {
  private final Path home;
  private final FileChannel lock;
  private final Path scratch;
  private final Director director;
  private final Snapshot snapshot;

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  /**
   * Waits for its turn, and undoes a change that was cut short.
   *
   * @throws InputException if the product cannot be written
   */
  public Features(Path home) throws IOException {
    if (!Files.isWritable(home)) {
      throw new InputException(
          home.toString(), "it cannot be written", "run this as the owner of the product");
    }
    this.home = home;
    lock =
        FileChannel.open(
            home.resolve("configuration/features.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    lock.lock();
    scratch = Files.createTempDirectory("covarion");
    director = new Director(home, scratch);
    snapshot = new Snapshot(home);
    snapshot.restore();
  }

  /** Returns those that are installed and can be removed. */
  public List<Feature> installed() throws IOException {
    return director.roots().stream()
        .filter(each -> !each.isFixed())
        .sorted(Comparator.comparing(Feature::name))
        .toList();
  }

  /** Returns the newest version of each that a repository has. */
  public List<Feature> offeredBy(URI repository) throws IOException {
    Map<String, Feature> newest = new TreeMap<>();
    director.contents(repository).stream()
        .filter(each -> each.isGroup() && !each.isFixed())
        .sorted(Comparator.comparing(each -> Version.parseVersion(each.version())))
        .forEach(each -> newest.put(each.name(), each));
    return List.copyOf(newest.values());
  }

  /** Installs features from a repository, or else jars, each in place of any other version. */
  public List<Feature> install(List<String> names, Optional<URI> repository) throws IOException {
    if (repository.isEmpty()) {
      return installJars(names);
    }
    URI from = repository.get();
    List<Feature> likely = names.stream().map(Feature::likelyFor).distinct().toList();
    InputException refusal = null;
    // Each start of the director takes seconds, so the usual case is tried without asking it first.
    if (likely.stream().allMatch(each -> !each.isFixed() && onDisk(each).isEmpty())) {
      try {
        change(() -> director.install(likely, List.of(), from));
        return likely.stream().map(each -> onDisk(each).orElse(each)).toList();
      } catch (InputException e) {
        refusal = e;
      }
    }
    List<Feature> wanted = pick(names, offeredBy(from), "the repository does not have it");
    if (refusal != null && units(wanted).equals(units(likely))) {
      throw refusal;
    }
    List<Feature> replaced = rivals(wanted).stream().filter(old -> !wanted.contains(old)).toList();
    change(() -> director.install(wanted, replaced, from));
    return wanted;
  }

  /** Returns some version of a unit, if its files lie in the product. */
  private Optional<Feature> onDisk(Feature unit) {
    String[] files = home.resolve(unit.isGroup() ? "features" : "plugins").toFile().list();
    return Stream.ofNullable(files)
        .flatMap(Arrays::stream)
        .flatMap(file -> unit.storedAs(file).stream())
        .findAny();
  }

  private static List<String> units(List<Feature> features) {
    return features.stream().map(Feature::unit).toList();
  }

  /** An author may build a jar again with the same version, so the old one goes first. */
  private List<Feature> installJars(List<String> names) throws IOException {
    Map<Feature, Path> jars = new LinkedHashMap<>();
    for (String name : names) {
      jars.put(bundleIn(name), Path.of(name));
    }
    List<Feature> wanted = List.copyOf(jars.keySet());
    change(
        () -> {
          List<Feature> old = rivals(wanted);
          if (!old.isEmpty()) {
            recorded(() -> director.uninstall(old));
          }
          for (Map.Entry<Feature, Path> jar : jars.entrySet()) {
            recorded(
                () ->
                    director.install(
                        List.of(jar.getKey()), List.of(), director.publish(jar.getValue())));
          }
        });
    return wanted;
  }

  /** Removes features, with the bundles that nothing else needs. */
  public List<Feature> remove(List<String> names) throws IOException {
    List<Feature> unwanted =
        pick(names, installed(), "it is not installed, or is part of the core");
    change(
        () -> {
          director.uninstall(unwanted);
          // p2 reports success, and keeps a feature that another requires.
          for (Feature each : unwanted) {
            if (each.isGroup() && onDisk(each).equals(Optional.of(each))) {
              throw new InputException(
                  "feature '" + each.name() + "'",
                  "another installed feature needs it",
                  "nothing was changed; remove them together");
            }
          }
        });
    return unwanted;
  }

  private List<Feature> rivals(List<Feature> wanted) throws IOException {
    if (wanted.stream().allMatch(each -> onDisk(each).isEmpty())) {
      return List.of();
    }
    return installed().stream().filter(old -> units(wanted).contains(old.unit())).toList();
  }

  private void change(Step step) throws IOException {
    snapshot.take();
    try {
      recorded(step);
      snapshot.discard();
    } finally {
      snapshot.restore();
    }
  }

  private void recorded(Step step) throws IOException {
    Set<String> earlier = Checksums.jarsOf(home);
    step.run();
    Checksums.of(home).update(earlier);
  }

  private static List<Feature> pick(List<String> names, List<Feature> among, String otherwise) {
    String remedy =
        among.isEmpty()
            ? "there is none to choose"
            : "choose from " + among.stream().map(Feature::name).collect(Collectors.joining(", "));
    return names.stream()
        .map(
            name ->
                among.stream()
                    .filter(each -> each.isCalled(name))
                    .findAny()
                    .orElseThrow(
                        () -> new InputException("feature '" + name + "'", otherwise, remedy)))
        .distinct()
        .toList();
  }

  private static Feature bundleIn(String name) throws IOException {
    if (!name.endsWith(".jar") || !Files.isRegularFile(Path.of(name))) {
      throw new InputException(
          name,
          "it is no jar file, and no repository is given",
          "add --from with a folder, a zip file or a URL");
    }
    try (JarFile jar = new JarFile(name)) {
      Attributes headers =
          Objects.requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
      String id = headers.getValue("Bundle-SymbolicName");
      if (id == null) {
        throw new InputException(
            name, "it is no OSGi bundle", "give its manifest a Bundle-SymbolicName");
      }
      if (headers.getValue("Service-Component") != null
          && headers.getValue("Bundle-ActivationPolicy") == null) {
        throw new InputException(
            name,
            "nothing would start its services",
            "add 'Bundle-ActivationPolicy: lazy' to its manifest");
      }
      return new Feature(
          id.split(";", 2)[0].strip(),
          Version.parseVersion(headers.getValue("Bundle-Version")).toString());
    } catch (ZipException | IllegalArgumentException e) {
      throw new InputException(
          name, "it is damaged (" + e.getMessage() + ")", "build or copy it again");
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      Snapshot.delete(scratch);
    }
  }
}
