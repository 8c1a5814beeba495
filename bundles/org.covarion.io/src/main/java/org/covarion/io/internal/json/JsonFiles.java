package org.covarion.io.internal.json;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.covarion.api.InputException;
import org.covarion.api.Range;
import org.covarion.io.internal.files.Faults;
import org.covarion.io.internal.files.FormatNumber;

/** Reads Covarion's own files: strict JSON, in UTF-8 or marked UTF-16, with a format number. */
public final class JsonFiles {
  private static final int LARGEST_FILE = 1 << 29;
  private static final TypeAdapter<JsonElement> SCALARS = new Gson().getAdapter(JsonElement.class);

  private JsonFiles() {}

  /**
   * Reads a file, and puts its name in front of any error.
   *
   * @param noun what kind of file it should be
   */
  public static <T> T read(Path file, String noun, Function<Node, T> reader) {
    return read(bytes(file, noun), file.toString(), noun, reader);
  }

  /** The same for a document in memory. */
  public static <T> T read(byte[] bytes, String name, String noun, Function<Node, T> reader) {
    String text = text(bytes, name, noun);
    try {
      return reader.apply(new Node("", parse(text, noun)));
    } catch (InputException e) {
      throw e.within(name);
    }
  }

  /** Checks that a document's format is one that this release can read. */
  public static void checkFormat(Node document, int newest) {
    FormatNumber.check("the document", document.get("format").whole(Range.atLeast(1)), newest);
  }

  private static String text(byte[] bytes, String name, String noun) {
    boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(name, "it is not UTF-8 text", "save the " + noun + " as UTF-8 JSON");
    }
  }

  private static byte[] bytes(Path file, String noun) {
    String name = file.toString();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE);
      if (bytes.length == LARGEST_FILE) {
        throw new InputException(name, "it is over 512 MB", "name a " + noun + " file");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(name, "there is no such file", "check its name and folder");
    } catch (IOException e) {
      throw new InputException(
          name,
          "it cannot be read (" + Faults.reason(e) + ")",
          "name a " + noun + " file that you may read");
    }
  }

  private static JsonElement parse(String text, String noun) {
    if (text.isBlank()) {
      throw new InputException("the document", "it is empty", "name a " + noun + " file");
    }
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement document = element(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException(reader.toString());
      }
      return document;
    } catch (IOException e) {
      throw JsonFault.explain(text, e, noun);
    }
  }

  /** Builds the tree as Gson would, but refuses a name given twice, where Gson keeps the last. */
  private static JsonElement element(JsonReader reader) throws IOException {
    if (reader.peek() == JsonToken.BEGIN_ARRAY) {
      JsonArray array = new JsonArray();
      reader.beginArray();
      while (reader.hasNext()) {
        array.add(element(reader));
      }
      reader.endArray();
      return array;
    }
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      return SCALARS.read(reader);
    }
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (object.has(name)) {
        throw new InputException(name, "it is given twice", "give it once");
      }
      object.add(name, element(reader));
    }
    reader.endObject();
    return object;
  }
}
