package org.covarion.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A method as users name it, {@code ID[:name=value,...]}, not yet checked against any provider.
 *
 * @param id the method's id
 * @param arguments the text of each parameter that was given, in order
 */
public record Spec(String id, Map<String, String> arguments) {
  private static final String FORM = "write ID or ID:name=value,name=value";

  /** Copies the arguments. */
  public Spec {
    arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
  }

  /**
   * Reads a specification such as {@code mewmv:lambda=0.2,omega=0.1}.
   *
   * @throws InputException if it has not that form
   */
  public static Spec parse(String text) {
    String place = "'" + text + "'";
    String[] parts = text.split(":", 2);
    if (parts[0].isBlank()) {
      throw new InputException(place, "no id is given", FORM);
    }
    Map<String, String> arguments = new LinkedHashMap<>();
    if (parts.length == 2) {
      for (String argument : parts[1].split(",", -1)) {
        String[] pair = argument.split("=", 2);
        if (pair.length < 2 || pair[0].isBlank() || pair[1].isBlank()) {
          throw new InputException(
              place, "'" + argument + "' is not name=value", FORM + ", with decimal points");
        }
        if (arguments.put(pair[0].strip(), pair[1].strip()) != null) {
          throw new InputException(place, pair[0].strip() + " is given twice", "give it once");
        }
      }
    }
    return new Spec(parts[0].strip(), arguments);
  }

  @Override
  public String toString() {
    return arguments.isEmpty()
        ? id
        : arguments.entrySet().stream()
            .map(argument -> argument.getKey() + "=" + argument.getValue())
            .collect(Collectors.joining(",", id + ":", ""));
  }
}
