package org.covarion.service.scoring;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. */
final class Unpacker {
  private final ByteBuffer bytes;

  Unpacker(byte[] packed) {
    bytes = ByteBuffer.wrap(packed);
  }

  boolean flag() {
    return bytes.get() != 0;
  }

  int count() {
    return bytes.getInt();
  }

  long whole() {
    return bytes.getLong();
  }

  double real() {
    return bytes.getDouble();
  }

  double[] reals() {
    double[] values = new double[count()];
    Arrays.setAll(values, k -> real());
    return values;
  }

  String text() {
    byte[] encoded = new byte[count()];
    bytes.get(encoded);
    return new String(encoded, StandardCharsets.UTF_8);
  }

  <T> List<T> list(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      values.add(element.get());
    }
    return values;
  }

  <T> @Nullable T optional(Supplier<T> element) {
    return flag() ? element.get() : null;
  }
}
