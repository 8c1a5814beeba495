package org.covarion.tests.architecture;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.covarion.api.Domain;
import org.covarion.api.Parameter;
import org.covarion.runtime.Installed;
import org.covarion.runtime.Kind;
import org.covarion.tests.Command;
import org.covarion.tests.Examples;
import org.covarion.tests.Product;
import org.covarion.tests.Unpacked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script that was written against a release's flags, ids and JSON keeps working. */
class ReleasedCommandsTest {
  private static final Pattern FLAG = Pattern.compile("(?<= )--?[a-zA-Z][a-z0-9-]*");

  @Test
  void everyFlagStays(@TempDir Path folder) throws IOException {
    Set<String> flags = new ConcurrentSkipListSet<>();
    addFlags(Unpacked.shared(folder), "", flags);
    new Released("flags.txt").assertKept(flags);
  }

  /** In a help text, options and commands stand in the first columns. */
  private static void addFlags(Unpacked product, String command, Set<String> flags) {
    Object[] words = (command + " --help").strip().split(" ");
    String[] help = product.run(0, words).split("\nCommands:\n", 2);
    help[0]
        .lines()
        .filter(line -> line.matches(" {2,6}-.*"))
        .flatMap(line -> FLAG.matcher(line.replaceFirst("(\\S) {2}.*", "$1")).results())
        .forEach(flag -> flags.add("covarion" + command + " " + flag.group()));
    String commands = help.length == 1 ? "" : help[1].split("\n\n", 2)[0];
    Pattern.compile("(?m)^ {2}(?!help)([a-z]+) ")
        .matcher(commands)
        .results()
        .map(name -> command + " " + name.group(1))
        .toList()
        .parallelStream()
        .forEach(inner -> addFlags(product, inner, flags));
  }

  /** Defaults count too, as a specification that leaves them out must keep its meaning. */
  @Test
  void everyMethodAndParameterStays() throws IOException {
    Set<String> methods = new TreeSet<>();
    for (Kind<?> kind : Kind.ALL) {
      for (Installed<?> each : Product.CATALOGUE.all(kind)) {
        String method = kind.noun() + " " + each.description().id();
        methods.add(method);
        for (Parameter<?> parameter : each.provider().parameters()) {
          String head = method + ":" + parameter.name();
          methods.add(
              head + (parameter.fixedDefault().isEmpty() ? "" : "=" + parameter.defaultText()));
          if (parameter.domain() instanceof Domain.Choice<?> choice) {
            choice.names().forEach(name -> methods.add(head + " may be " + name));
          }
        }
      }
    }
    new Released("methods.txt").assertKept(methods);
  }

  @Test
  void everyMemberOfTheJsonStays() throws IOException {
    Set<String> members = new TreeSet<>();
    for (String command :
        List.of(
            "monitor {} --reference {} --chart t2 --chart trace --limits known",
            "diagnose {} --reference {}",
            "baseline {} --exclude 3",
            "design -p 2 -n 5 --chart t2 --chart trace --reference-size 50 --precision 0.1",
            "arl -p 2 --chart t2 --shift mean=1 --precision 0.1",
            "compare -p 2 -n 5 --chart t2 --chart trace --shift scale=2 --precision 0.1",
            "list")) {
      JsonObject json = Command.run(command + " --json", Examples.NEW, Examples.REFERENCE).json();
      addMembers(command.split(" ", 2)[0] + " ", json, members);
    }
    new Released("json.txt").assertKept(members);
  }

  private static void addMembers(String path, JsonElement json, Set<String> members) {
    if (json.isJsonObject()) {
      json.getAsJsonObject().asMap().forEach((key, v) -> addMembers(path + "." + key, v, members));
    } else if (json.isJsonArray()) {
      members.add(path + "[]");
      json.getAsJsonArray().asList().stream()
          .filter(each -> !each.isJsonPrimitive() && !each.isJsonNull())
          .forEach(each -> addMembers(path + "[]", each, members));
    } else {
      members.add(path);
    }
  }
}
