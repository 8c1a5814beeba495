package org.covarion.service.scoring;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as bytes, big-endian and exact to the bit, for {@link Unpacker} to read. The bytes
 * begin with the number of their format, and end with the CRC-32C of all before it.
 */
final class Packer {
  private ByteBuffer bytes = ByteBuffer.allocate(2048);

  Packer(int format) {
    bytes.putInt(format);
  }

  static int checksum(byte[] packed, int length) {
    CRC32C sum = new CRC32C();
    sum.update(packed, 0, length);
    return (int) sum.getValue();
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + more).put(bytes.flip());
    }
    return bytes;
  }

  Packer flag(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
    return this;
  }

  Packer count(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  Packer whole(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  Packer real(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  Packer reals(double[] values) {
    count(values.length);
    ByteBuffer target = room(Double.BYTES * values.length);
    for (double value : values) {
      target.putDouble(value);
    }
    return this;
  }

  Packer text(String value) {
    byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
    count(encoded.length).room(encoded.length).put(encoded);
    return this;
  }

  <T> Packer list(Collection<T> values, Consumer<T> element) {
    count(values.size());
    values.forEach(element);
    return this;
  }

  <T> Packer optional(@Nullable T value, Consumer<T> element) {
    flag(value != null);
    if (value != null) {
      element.accept(value);
    }
    return this;
  }

  /** Ends the bytes. */
  byte[] finish() {
    count(checksum(bytes.array(), bytes.position()));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
