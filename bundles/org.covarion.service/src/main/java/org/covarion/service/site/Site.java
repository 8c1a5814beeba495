package org.covarion.service.site;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covarion.api.InputException;
import org.covarion.io.internal.json.JsonFiles;
import org.covarion.io.internal.json.Node;

/**
 * A site file.
 *
 * @param file where it is
 * @param store the folder of the database
 * @param listen the host and port of the routes, as written
 * @param quotas what senders may use
 * @param streams the streams
 * @param webhooks where alarms are posted
 * @param sections the settings of optional features, by name
 */
public record Site(
    Path file,
    Path store,
    URI listen,
    Quotas quotas,
    List<StreamSpec> streams,
    List<Webhook> webhooks,
    Map<String, Node> sections) {
  /** The environment variable that holds the bearer token. */
  public static final String TOKEN = "COVARION_TOKEN";

  private static final int FORMAT = 1;
  private static final int LAST_PORT = 65_535;

  /**
   * A receiver of alarms.
   *
   * @param name under which its progress is kept
   * @param url where they are posted
   * @param tokenVariable the environment variable that holds its bearer token
   */
  public record Webhook(String name, URI url, Optional<String> tokenVariable) {}

  /**
   * Reads a site file, but not the plans that it names.
   *
   * @throws InputException if it is missing or wrong
   */
  public static Site read(Path file) {
    return JsonFiles.read(file, "site", node -> site(node, file));
  }

  private static Site site(Node node, Path file) {
    JsonFiles.checkFormat(node, FORMAT);
    node.only("format", "store", "listen", "quotas", "streams", "webhooks", "mqtt", "kafka");
    Path base = folderOf(file);
    List<StreamSpec> streams = node.get("streams").list(each -> StreamSpec.read(each, base));
    if (streams.isEmpty()) {
      throw node.get("streams").wrong("at least one stream, with a name and a plan");
    }
    checkDistinct("streams", streams.stream().map(StreamSpec::name).toList());
    List<Webhook> webhooks = new ArrayList<>();
    for (Node each : node.find("webhooks").map(all -> all.list(one -> one)).orElse(List.of())) {
      webhooks.add(webhook(each, webhooks.size() + 1));
    }
    checkDistinct("webhooks", webhooks.stream().map(Webhook::name).toList());
    Map<String, Node> sections = new TreeMap<>();
    for (String name : List.of("mqtt", "kafka")) {
      node.find(name).ifPresent(section -> sections.put(name, section));
    }
    return new Site(
        file,
        node.find("store").map(each -> path(each, base)).orElse(base.resolve("store")),
        node.find("listen").map(Site::listen).orElse(URI.create("http://127.0.0.1:8640")),
        node.find("quotas").map(Quotas::read).orElse(Quotas.DEFAULT),
        streams,
        List.copyOf(webhooks),
        sections);
  }

  private static void checkDistinct(String place, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException(place, "two are named " + name, "give each a name of its own");
      }
    }
  }

  private static URI listen(Node node) {
    String text = node.literal().strip();
    String address = text.matches(":?\\d+") ? "127.0.0.1:" + text.replace(":", "") : text;
    return uri("http://" + address)
        .filter(uri -> uri.getPort() >= 0 && uri.getPath().isEmpty())
        .orElseThrow(() -> node.wrong("a host and a port, such as 127.0.0.1:8640"));
  }

  private static Webhook webhook(Node node, int number) {
    Node url = node.only("name", "url", "tokenVariable").get("url");
    return new Webhook(
        node.find("name").map(Node::text).orElse(Integer.toString(number)),
        uri(url.text().strip())
            .filter(uri -> "http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
            .orElseThrow(() -> url.wrong("an address that begins with http:// or https://")),
        node.find("tokenVariable").map(Node::text));
  }

  private static Optional<URI> uri(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(uri -> uri.getHost() != null && uri.getPort() <= LAST_PORT);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  static Path path(Node node, Path base) {
    try {
      if (!node.text().isBlank()) {
        return base.resolve(node.text().strip()).normalize();
      }
    } catch (InvalidPathException e) {
      // It is refused below.
    }
    throw node.wrong("a path");
  }

  /** Returns the secret in an environment variable that the site file names. */
  public static String secret(String variable, Map<String, String> environment) {
    String value = environment.getOrDefault(variable, "");
    if (value.isEmpty()) {
      throw new InputException(variable, "this environment variable is not set", "set it");
    }
    return value;
  }

  /**
   * Reads the settings of an optional feature.
   *
   * @throws InputException if they are missing or wrong
   */
  public <T> T section(String name, Function<Node, T> reader) {
    Node node = sections.get(name);
    try {
      if (node == null) {
        throw new InputException(name, "it is missing", "add it, as the command's --help shows");
      }
      return reader.apply(node);
    } catch (InputException e) {
      throw e.within(file.toString());
    }
  }

  /** Reads a path, which is relative to the site file. */
  public Path resolve(Node node) {
    return path(node, folderOf(file));
  }

  /** Reads the plans, each file once, and returns them by stream. */
  public Map<String, PlanVersion> plans() {
    Map<Path, PlanVersion> files = new HashMap<>();
    return streams.stream()
        .collect(
            Collectors.toMap(
                StreamSpec::name,
                each -> files.computeIfAbsent(each.planFile(), PlanVersion::read)));
  }

  /**
   * Returns the address to listen on.
   *
   * @param guarded whether there is a token
   * @throws InputException if other machines could reach it without one
   */
  public InetSocketAddress address(boolean guarded) {
    InetSocketAddress address = new InetSocketAddress(listen.getHost(), listen.getPort());
    String place = file + ": listen";
    if (address.isUnresolved()) {
      throw new InputException(
          place, "the host " + listen.getHost() + " is unknown", "give an address of this machine");
    }
    if (!guarded && !address.getAddress().isLoopbackAddress()) {
      throw new InputException(
          place,
          "other machines could reach " + listen.getAuthority() + ", and there is no token",
          "set " + TOKEN + " to a long random secret, or listen on 127.0.0.1");
    }
    return address;
  }
}
