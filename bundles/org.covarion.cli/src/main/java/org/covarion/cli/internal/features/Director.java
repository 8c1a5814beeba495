package org.covarion.cli.internal.features;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.covarion.api.InputException;

/** Runs the applications of p2 on a product, each in a process of its own. */
final class Director {
  private static final String DIRECTOR = "org.eclipse.equinox.p2.director";
  private static final String PROFILE = "DefaultProfile";
  private static final Pattern UNIT = Pattern.compile("(?m)^([\\w.-]+)[/=](\\d[\\w.-]*)\\R");
  private static final Pattern NETWORK =
      Pattern.compile("(https?\\.|socks).*[pP]roxy.*|javax\\.net\\.ssl\\..*");

  /** Lines that say nothing of what went wrong. */
  private static final Pattern CHATTER =
      Pattern.compile(
          "\\s*(at |\\.\\.\\. |Caused by|!|Installing |Uninstalling |Operation completed|Picked up |There were errors|Installation failed|Application failed|An error has occurred. See|session context|\\S+\\.log\\.?$|$).*");

  private static final int MOST_LINES = 6;

  private final Path home;
  private final Path scratch;

  Director(Path home, Path scratch) {
    this.home = home;
    this.scratch = scratch;
  }

  List<Feature> roots() throws IOException {
    return units(onProduct(home.toString(), "-listInstalledRoots"));
  }

  List<Feature> contents(URI repository) throws IOException {
    return units(
        run(
            "--from " + repository,
            DIRECTOR,
            List.of(
                "-repository",
                repository.toString(),
                "-list",
                "Q:select(iu | iu.id ~= /*.feature.group/)")));
  }

  /** Installs units in place of others, as one step. */
  void install(List<Feature> units, List<Feature> replaced, URI repository) throws IOException {
    List<String> args =
        new ArrayList<>(List.of("-repository", repository.toString(), "-installIU", joined(units)));
    if (!replaced.isEmpty()) {
      args.addAll(List.of("-uninstallIU", joined(replaced)));
    }
    onProduct("features install", args.toArray(String[]::new));
  }

  void uninstall(List<Feature> units) throws IOException {
    onProduct("features remove", "-uninstallIU", joined(units));
  }

  /** Makes a repository of one bundle. */
  URI publish(Path jar) throws IOException {
    Path source = Files.createTempDirectory(scratch, "jar");
    Files.copy(jar, Files.createDirectory(source.resolve("plugins")).resolve("bundle.jar"));
    URI repository =
        Repositories.address(Files.createDirectory(source.resolve("repository")).toString());
    run(
        jar.toString(),
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        List.of(
            "-source",
            source.toString(),
            "-metadataRepository",
            repository.toString(),
            "-artifactRepository",
            repository.toString(),
            "-publishArtifacts"));
    return repository;
  }

  private String onProduct(String place, String... args) throws IOException {
    List<String> all =
        new ArrayList<>(
            List.of("-destination", home.toString(), "-profile", PROFILE, "-purgeHistory"));
    all.addAll(List.of(args));
    return run(place, DIRECTOR, all);
  }

  private String run(String place, String application, List<String> args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    System.getProperties().stringPropertyNames().stream()
        .filter(NETWORK.asMatchPredicate())
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    if (args.stream().anyMatch(Repositories::isPlainHttp)) {
      // p2 would silently try https in its place, and the user asked for this address.
      command.add("-Dp2.httpRule=allow");
    }
    command.addAll(
        List.of(
            "-jar",
            launcher().toString(),
            "-data",
            scratch.resolve("data").toString(),
            "-application",
            application));
    command.addAll(args);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    Thread stopper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stopper);
    try {
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
      if (process.waitFor() != 0) {
        String reason =
            output
                .lines()
                .filter(CHATTER.asMatchPredicate().negate())
                .map(String::strip)
                .distinct()
                .limit(MOST_LINES)
                .collect(Collectors.joining(" "));
        throw new InputException(
            place,
            "p2 says \"" + reason + "\"",
            "nothing was changed; check the repository and the names");
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The director was interrupted");
    } finally {
      process.destroyForcibly();
      Runtime.getRuntime().removeShutdownHook(stopper);
    }
  }

  private Path launcher() throws IOException {
    Path plugins = home.resolve("director/plugins");
    if (Files.isDirectory(plugins)) {
      try (DirectoryStream<Path> jars =
          Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
        for (Path jar : jars) {
          return jar;
        }
      }
    }
    throw new InputException(
        plugins.toString(), "the director is not there", "unpack the whole archive again");
  }

  private static List<Feature> units(String output) {
    return UNIT.matcher(output)
        .results()
        .map(line -> new Feature(line.group(1), line.group(2)))
        .toList();
  }

  private static String joined(List<Feature> units) {
    return units.stream().map(Feature::toString).collect(Collectors.joining(","));
  }
}
