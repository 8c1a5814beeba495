package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.covarion.api.model.Estimate;
import org.covarion.cli.Cli;
import org.covarion.cli.Host;
import org.covarion.cli.Terminal;

/** One run of the command line, inside this process. */
public record Command(int exit, String out, String err) {
  /** Runs words that are split at spaces; each {} stands for the next value. */
  public static Command run(String words, Object... values) {
    return withInput("", words, values);
  }

  /** The same, with text on standard input. */
  public static Command withInput(String input, String words, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    List<String> args = new ArrayList<>();
    for (String word : words.split(" ")) {
      args.add(word.equals("{}") ? next.next().toString() : word);
    }
    Map<String, String> environment = Map.of("COVARION_CACHE", "target/test-cache");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Terminal terminal =
        new Terminal(in, new PrintWriter(out), new PrintWriter(err), environment, false);
    int exit =
        Cli.run(
            new Host(Product.CATALOGUE, "test", terminal), Map.of(), args.toArray(String[]::new));
    return new Command(exit, out.toString(), err.toString());
  }

  /** Returns the document that a successful command printed. */
  public JsonObject json() {
    assertEquals(0, exit, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Returns a member that holds an estimate and its standard error. */
  public static Estimate estimate(JsonObject document, String member) {
    JsonObject json = document.getAsJsonObject(member);
    return new Estimate(
        json.get("estimate").getAsDouble(), json.get("standardError").getAsDouble(), false);
  }

  /** Checks for exit code 2, and for a message with these parts and no stack trace. */
  public void assertRefused(String... parts) {
    assertEquals(2, exit, err);
    assertFalse(err.contains("\tat "), err);
    for (String part : parts) {
      assertTrue(err.contains(part), "'" + part + "' is not in: " + err);
    }
  }
}
