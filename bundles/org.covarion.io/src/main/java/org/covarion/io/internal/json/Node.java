package org.covarion.io.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.covarion.api.Domain;
import org.covarion.api.InputException;
import org.covarion.api.Numbers;
import org.covarion.api.Range;
import org.covarion.api.Spec;

/** A place in a JSON document. Reading it as what it is not gives an error that names the place. */
public final class Node {
  private static final int LONGEST_QUOTE = 40;

  private final String path;
  private final JsonElement value;

  Node(String path, JsonElement value) {
    this.path = path;
    this.value = value;
  }

  /** Returns a member that must be there, though it may be null. */
  public Node get(String name) {
    JsonElement member = object().get(name);
    String where = path.isEmpty() ? name : path + "." + name;
    if (member == null) {
      throw new InputException(where, "it is missing", "add it");
    }
    return new Node(where, member);
  }

  /** Returns a member, unless it is absent or null. */
  public Optional<Node> find(String name) {
    return object().has(name) ? Optional.of(get(name)).filter(n -> !n.isNull()) : Optional.empty();
  }

  /** Reads each member of an object, in order. */
  public <T> Map<String, T> members(Function<Node, T> reader) {
    Map<String, T> members = new LinkedHashMap<>();
    object().keySet().forEach(name -> members.put(name, reader.apply(get(name))));
    return members;
  }

  /** Reads each element of an array. */
  public <T> List<T> list(Function<Node, T> reader) {
    if (!value.isJsonArray()) {
      throw wrong("a list in square brackets");
    }
    JsonArray array = value.getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(i -> reader.apply(new Node(path + "[" + (i + 1) + "]", array.get(i))))
        .toList();
  }

  /** Reads an array of numbers. */
  public double[] numbers() {
    return list(Node::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Reads a number, or one of the texts Infinity, -Infinity and NaN. */
  public double anyNumber() {
    return DoubleStream.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN)
        .filter(special -> value.equals(new JsonPrimitive(Double.toString(special))))
        .findAny()
        .orElseGet(this::number);
  }

  /** Reads an array of arrays of numbers. */
  public double[][] matrix() {
    return list(Node::numbers).toArray(double[][]::new);
  }

  /** Reads a finite number. */
  public double number() {
    return number(Range.ALL);
  }

  /** Reads a number in a range. */
  public double number(Range range) {
    if (!isNumber() || !range.contains(value.getAsDouble())) {
      throw wrong(range.equals(Range.ALL) ? "a number" : "a number " + range);
    }
    return value.getAsDouble();
  }

  /** Reads a number, or gives what null stands for here. */
  public double numberOr(double whenNull) {
    return isNull() ? whenNull : number();
  }

  /** Reads a whole number in a range. */
  public long whole(Range range) {
    try {
      if (isNumber() && range.contains(value.getAsDouble())) {
        return new BigDecimal(value.getAsString()).longValueExact();
      }
    } catch (ArithmeticException | NumberFormatException e) {
      // It has a fraction, or is too large.
    }
    throw wrong("a whole number " + range);
  }

  /** Reads a string. */
  public String text() {
    if (!(value instanceof JsonPrimitive primitive && primitive.isString())) {
      throw wrong("text in double quotes");
    }
    String text = value.getAsString();
    if (text.codePoints().anyMatch(each -> Character.getType(each) == Character.SURROGATE)) {
      throw fault(
          "it has an escape for half a character", "write both halves, or the character itself");
    }
    return text;
  }

  /** Reads a method with its parameters, as users would type it. */
  public Spec spec() {
    String text = text();
    try {
      return Spec.parse(text);
    } catch (InputException e) {
      throw e.within(path);
    }
  }

  /** Reads a string, or a number as users would type it. */
  public String argument() {
    return isNumber() ? Numbers.exact(number()) : text();
  }

  /** Reads a string, or a number with the very digits that were written. */
  public String literal() {
    return isNumber() ? value.getAsString() : text();
  }

  /** Returns it as it was written, with the same order and digits, but without white space. */
  public String compact() {
    return value.toString();
  }

  /** Whether it is an array. */
  public boolean isList() {
    return value.isJsonArray();
  }

  /** Refuses an object that has any member but these, as a misspelt setting would go unnoticed. */
  public Node only(String... names) {
    for (String name : object().keySet()) {
      if (!List.of(names).contains(name)) {
        throw new InputException(
            get(name).path, "there is no such setting", "choose from " + String.join(", ", names));
      }
    }
    return this;
  }

  /** Reads true or false. */
  public boolean flag() {
    if (!(value instanceof JsonPrimitive primitive && primitive.isBoolean())) {
      throw wrong("true or false");
    }
    return value.getAsBoolean();
  }

  /** Reads the name of a constant. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    Domain<E> domain = new Domain.Choice<>(type);
    return domain.parse(text().strip()).orElseThrow(() -> wrong(domain.toString()));
  }

  /** Returns the error for a value that is not what belongs here. */
  public InputException wrong(String expected) {
    String found = value.toString();
    boolean quoted =
        value.isJsonPrimitive() && !isNumber() && Numbers.parse(value.getAsString()).isPresent();
    return fault(
        "it is "
            + (found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found),
        "give " + expected + (quoted ? ", without quotes" : ""));
  }

  /** Returns any other error at this place. */
  public InputException fault(String problem, String remedy) {
    return new InputException(path.isEmpty() ? "the document" : path, problem, remedy);
  }

  private boolean isNull() {
    return value.isJsonNull();
  }

  private boolean isNumber() {
    return value instanceof JsonPrimitive primitive && primitive.isNumber();
  }

  private JsonObject object() {
    if (!value.isJsonObject()) {
      throw wrong("an object in curly brackets");
    }
    return value.getAsJsonObject();
  }
}
