package org.covarion.service.scoring;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.FormatNumber;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote, and refuses anything else. */
final class Unpacker {
  private final ByteBuffer bytes;
  private final String place;

  private Unpacker(ByteBuffer bytes, String place) {
    this.bytes = bytes;
    this.place = place;
  }

  /**
   * Reads all of some bytes.
   *
   * @param place what an error calls them
   * @throws InputException if they are damaged, or of another format
   */
  static <T> T read(byte[] packed, String place, int format, Function<Unpacker, T> reader) {
    int length = Math.max(0, packed.length - Integer.BYTES);
    Unpacker in = new Unpacker(ByteBuffer.wrap(packed, 0, length), place);
    in.require(
        length > 0 && ByteBuffer.wrap(packed).getInt(length) == Packer.checksum(packed, length),
        "its checksum is wrong");
    try {
      FormatNumber.check(place, in.count(), format);
      T value = reader.apply(in);
      in.require(!in.bytes.hasRemaining(), "it goes on past its end");
      return value;
    } catch (BufferUnderflowException e) {
      throw in.damaged("it ends too soon");
    }
  }

  void require(boolean sound, String otherwise) {
    if (!sound) {
      throw damaged(otherwise);
    }
  }

  private InputException damaged(String sign) {
    return new InputException(place, "it is damaged, as " + sign, "restore a backup");
  }

  boolean flag() {
    return bytes.get() != 0;
  }

  int count() {
    int count = bytes.getInt();
    require(count >= 0, "a count is negative");
    return count;
  }

  long whole() {
    return bytes.getLong();
  }

  double real() {
    return bytes.getDouble();
  }

  /** Reads how many things follow, each of at least so many bytes. */
  private int length(int bytesOfEach) {
    int length = count();
    require(length <= bytes.remaining() / bytesOfEach, "it ends too soon");
    return length;
  }

  double[] reals() {
    double[] values = new double[length(Double.BYTES)];
    Arrays.setAll(values, k -> real());
    return values;
  }

  String text() {
    byte[] encoded = new byte[length(1)];
    bytes.get(encoded);
    return new String(encoded, StandardCharsets.UTF_8);
  }

  <T> List<T> list(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = length(1); left > 0; left--) {
      values.add(element.get());
    }
    return values;
  }

  <T> @Nullable T optional(Supplier<T> element) {
    return flag() ? element.get() : null;
  }
}
