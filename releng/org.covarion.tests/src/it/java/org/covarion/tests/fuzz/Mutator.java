package org.covarion.tests.fuzz;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Spoils sound input, in the ways that disks, editors and other programs do, from one seed. */
public final class Mutator {
  private static final List<String> NUMBERS =
      List.of(
          ("0 -0 1 -1 2 3 7 0.5 1.5 0.01 0.99 0.99999999 0.999999999999 1.0000001 1e-4 2e-9 1e-160 1e-300 4.9e-324 1e-400 255 1000 65536"
                  + " 1000000 2147483647 2147483648 -2147483648 4294967297 9223372036854775807"
                  + " 99999999999999999999 1e50 -1e50 1e160 1e308 -1e308 1e999 1e2147483648")
              .split(" "));
  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          "NaN",
          "Infinity",
          "-Infinity",
          "null",
          "true",
          "NA",
          "#DIV/0!",
          "0x1p3",
          "1d",
          "1,5",
          "1 000",
          "2026-02-30",
          "25:61",
          "\"",
          "'",
          "\\",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "=",
          ":",
          "+",
          "%",
          "%s",
          "{",
          "[",
          "*",
          "<",
          "&",
          "\0",
          "\ufeff",
          "\u2028",
          "\u0130",
          "\u0663",
          "\ud83d\ude00",
          "x1",
          "subgroup",
          "label",
          "t2",
          "mewma");
  private static final List<String> VALUES =
      List.of(
          "null", "true", "[]", "{}", "[[]]", "[null]", "\"1\"", "\"\\ud800\"", "[1]", "{\"a\":1}");
  private static final int[] COUNTS = {
    0, 1, -1, 2, 255, 1 << 20, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE
  };
  private static final double[] REALS = {
    Double.NaN, 1 / 0.0, -1 / 0.0, 1e308, -1, 0, 0.5, 1e9, Double.MIN_VALUE
  };
  private static final Pattern TOKEN =
      Pattern.compile("-?\\d[\\d.]*(?:[eE]-?\\d+)?|\\p{Alpha}[\\w-]*");

  private static final Pattern SETTING = Pattern.compile("(?<==)-?\\d[^,]*");

  /** Stands in a tree for text that no tree could hold. */
  private static final JsonPrimitive HOLE = new JsonPrimitive("(hole)");

  private final SplittableRandom random;

  /** The same seed gives the same mutations. */
  public Mutator(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns one of some things. */
  public <T> T any(List<T> things) {
    return things.get(random.nextInt(things.size()));
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Flips, cuts, drops, repeats or adds bytes. */
  public byte[] bytes(byte[] sound) {
    int at = random.nextInt(sound.length + 1);
    int end = Math.min(sound.length, at + 1 + random.nextInt(oneIn(2) ? 4 : 64));
    byte[] piece = Arrays.copyOfRange(sound, at, end);
    switch (random.nextInt(7)) {
      case 0 -> {
        return Arrays.copyOf(sound, at);
      }
      case 1 -> piece = new byte[0];
      case 2 -> piece = latin(latin(piece).repeat(oneIn(8) ? 3000 : 2));
      case 3 -> piece = utf8(any(WORDS));
      case 4 -> random.nextBytes(piece);
      default -> {
        return flipped(sound, at);
      }
    }
    return latin(latin(sound).substring(0, at) + latin(piece) + latin(sound).substring(end));
  }

  private byte[] flipped(byte[] sound, int at) {
    byte[] spoilt = sound.clone();
    if (at < spoilt.length) {
      spoilt[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    }
    return spoilt;
  }

  /** Flips a few bits, in bytes that are in use, and keeps the length. */
  public byte[] bits(byte[] sound) {
    int[] used = IntStream.range(0, sound.length).filter(at -> sound[at] != 0).toArray();
    byte[] spoilt = sound;
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      spoilt = flipped(spoilt, used[random.nextInt(used.length)]);
    }
    return spoilt;
  }

  /** Replaces a few numbers or words, or spoils the bytes. */
  public byte[] text(byte[] sound) {
    byte[] spoilt = oneIn(4) ? bytes(sound) : token(sound);
    return oneIn(3) ? text(spoilt) : spoilt;
  }

  /**
   * Gives one or two of the settings in {@code name=value,...} another number, or spoils the text.
   */
  public byte[] settings(byte[] sound) {
    List<MatchResult> values = SETTING.matcher(latin(sound)).results().toList();
    if (values.isEmpty() || oneIn(3)) {
      return text(sound);
    }
    MatchResult value = any(values);
    byte[] spoilt =
        latin(
            latin(sound).substring(0, value.start())
                + any(NUMBERS)
                + latin(sound).substring(value.end()));
    return oneIn(4) ? settings(spoilt) : spoilt;
  }

  private byte[] token(byte[] sound) {
    String text = latin(sound);
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    List<MatchResult> numbers =
        tokens.stream().filter(t -> !Character.isLetter(t.group().charAt(0))).toList();
    if (tokens.isEmpty()) {
      return bytes(sound);
    }
    MatchResult token = any(numbers.isEmpty() || oneIn(3) ? tokens : numbers);
    String other =
        switch (random.nextInt(8)) {
          case 0 -> any(tokens).group();
          case 1, 2 -> latin(utf8(any(WORDS)));
          default -> any(NUMBERS);
        };
    return latin(text.substring(0, token.start()) + other + text.substring(token.end()));
  }

  /** Changes the type, size or depth of values, drops or repeats them, or spoils the text. */
  public byte[] json(byte[] sound) {
    if (oneIn(3)) {
      return text(sound);
    }
    JsonArray root = new JsonArray();
    root.add(JsonParser.parseString(new String(sound, StandardCharsets.UTF_8)));
    JsonElement parent = root;
    JsonElement old;
    Runnable drop;
    Consumer<JsonElement> replace;
    String name = null;
    // A walk down, and not a draw among all values, which a long list would swamp.
    do {
      if (parent instanceof JsonObject object) {
        String member = any(List.copyOf(object.keySet()));
        name = member;
        old = object.get(member);
        drop = () -> object.remove(member);
        replace = value -> object.add(member, value);
      } else {
        JsonArray array = parent.getAsJsonArray();
        int index = random.nextInt(array.size());
        name = null;
        old = array.get(index);
        drop = () -> array.remove(index);
        replace = value -> array.set(index, value);
      }
      parent = old;
    } while (hasParts(old) && !oneIn(12));
    if (oneIn(8)) {
      drop.run();
    } else {
      replace.accept(HOLE);
    }
    String text = root.toString();
    return utf8(
        text.substring(1, text.length() - 1).replace(HOLE.toString(), inPlaceOf(old, name)));
  }

  private static boolean hasParts(JsonElement json) {
    return json instanceof JsonObject object
        ? !object.isEmpty()
        : json instanceof JsonArray array && !array.isEmpty();
  }

  private String inPlaceOf(JsonElement old, String name) {
    String again = "," + (name == null ? "" : new JsonPrimitive(name) + ":") + old;
    int depth = any(List.of(1, 200, 20_000));
    return switch (random.nextInt(12)) {
      case 0 -> "[".repeat(depth) + old + "]".repeat(depth);
      case 1 -> old + again.repeat(oneIn(4) ? Math.min(300, 100_000 / again.length()) : 1);
      case 2, 3 -> any(VALUES);
      case 4 -> new JsonPrimitive(any(WORDS)).toString();
      default ->
          old instanceof JsonPrimitive value && value.isString()
              ? new JsonPrimitive(
                      new String(text(utf8(value.getAsString())), StandardCharsets.UTF_8))
                  .toString()
              : any(NUMBERS);
    };
  }

  /** Spoils bytes that end in their CRC-32C, and mends that, so that the reader has to go on. */
  public byte[] resealed(byte[] sound) {
    byte[] body = Arrays.copyOf(sound, sound.length - Integer.BYTES);
    switch (random.nextInt(3)) {
      case 0 ->
          ByteBuffer.wrap(body)
              .putInt(random.nextInt(body.length - 3), COUNTS[random.nextInt(COUNTS.length)]);
      case 1 ->
          ByteBuffer.wrap(body)
              .putDouble(random.nextInt(body.length - 7), REALS[random.nextInt(REALS.length)]);
      default -> body = bytes(body);
    }
    return sealed(body);
  }

  /** Returns bytes with their CRC-32C after them. */
  public static byte[] sealed(byte[] body) {
    CRC32C sum = new CRC32C();
    sum.update(body);
    return ByteBuffer.allocate(body.length + Integer.BYTES)
        .put(body)
        .putInt((int) sum.getValue())
        .array();
  }

  /** Spoils or drops one file of a zip archive, or spoils the archive itself. */
  public byte[] zip(byte[] sound) {
    if (oneIn(5)) {
      return bytes(sound);
    }
    Map<String, byte[]> files = unzip(sound);
    List<String> names = new ArrayList<>(files.keySet());
    files.keySet().stream()
        .filter(name -> name.contains("sheets/"))
        .forEach(name -> names.addAll(Collections.nCopies(5, name)));
    files.compute(any(names), (name, content) -> oneIn(30) ? null : text(content));
    return zip(files, 1);
  }

  /** Packs files. At level 0 their text lies in the archive as it is. */
  static byte[] zip(Map<String, byte[]> files, int level) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(level);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Map<String, byte[]> unzip(byte[] archive) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  /** Returns the bytes of a text. */
  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Latin-1 gives one character for each byte, so any bytes can be edited as text. */
  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static byte[] latin(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
