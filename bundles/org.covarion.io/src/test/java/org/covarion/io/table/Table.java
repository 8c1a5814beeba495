package org.covarion.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covarion.api.InputException;
import org.covarion.api.model.Subgroup;
import org.junit.jupiter.api.function.Executable;

/** All that a reader gave, for tests to look at. */
record Table(List<String> variables, List<Subgroup> samples, String notes, String warnings) {
  static Table drain(SampleReader opened) {
    try (SampleReader reader = opened) {
      List<Subgroup> samples = new ArrayList<>();
      for (Optional<Subgroup> next = reader.next(); next.isPresent(); next = reader.next()) {
        samples.add(next.get());
      }
      assertEquals(Optional.empty(), reader.next());
      return new Table(
          reader.variables(),
          samples,
          String.join("\n", reader.notes()),
          String.join("\n", reader.warnings()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table file(String text) {
    return file(text, TableOptions.DEFAULT);
  }

  static Table file(String text, TableOptions options) {
    return file(text.getBytes(UTF_8), options);
  }

  static Table file(byte[] bytes, TableOptions options) {
    try {
      Path file = Files.createTempFile("table", ".csv");
      try {
        return drain(SampleReader.open(Files.write(file, bytes), options));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Table pipe(String text) {
    return pipe(text.getBytes(UTF_8), TableOptions.DEFAULT);
  }

  static Table pipe(byte[] bytes, TableOptions options) {
    return drain(SampleReader.open(new ByteArrayInputStream(bytes), "input", options));
  }

  static void assertRefused(Executable reading, String... parts) {
    assertSays(assertThrows(InputException.class, reading).getMessage(), parts);
  }

  static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }
  }

  List<String> labels() {
    return samples.stream().map(Subgroup::label).toList();
  }

  List<Integer> sizes() {
    return samples.stream().map(Subgroup::size).toList();
  }

  double[][] rows() {
    return samples.stream()
        .flatMap(sample -> Arrays.stream(sample.rows()))
        .toArray(double[][]::new);
  }
}
