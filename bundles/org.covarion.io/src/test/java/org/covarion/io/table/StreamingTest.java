package org.covarion.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.covarion.io.table.TableOptions.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.covarion.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading from a pipe, and properties that hold however the bytes arrive. */
class StreamingTest {
  /** A pipe that fails the test where a real one would wait. */
  private static final class Pipe extends InputStream {
    private final Deque<Byte> sent = new ArrayDeque<>();

    Pipe send(String text) {
      for (byte b : text.getBytes(UTF_8)) {
        sent.add(b);
      }
      return this;
    }

    @Override
    public int read() {
      assertFalse(sent.isEmpty(), "the reader waits for more than it needs");
      return sent.remove() & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      int count = 0;
      while (count < length && (count == 0 || !sent.isEmpty())) {
        target[offset + count++] = (byte) read();
      }
      return count;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x\n/1\n",
        "a,b\r\n/1,2\r\n",
        "a,b\r/1,2\r",
        "Report\n\na;b\nmm;mm\n/1,5;2\n",
        "time,a\n/08:00,1\n",
        "a,b\n/NA,NA\n",
        "a,b\n/-,-\n",
        "lot,a\n/A,\n",
        "\"a\", \"b\"\n/1, \"2\"\n"
      })
  void individualIsDeliveredAsItsLineEnds(String headAndRow) throws IOException {
    String row = headAndRow.split("/")[1];
    Pipe pipe = new Pipe().send(headAndRow.replace("/", ""));
    try (SampleReader reader = SampleReader.open(pipe, "pipe", DEFAULT)) {
      int size = row.matches("(?s).*\\d.*") ? 1 : 0;
      assertEquals(size, reader.next().orElseThrow().size());
      pipe.send(row);
      assertEquals(size, reader.next().orElseThrow().size());
    }
  }

  @Test
  void subgroupIsDeliveredAsSoonAsItIsKnownToBeWhole() throws IOException {
    Pipe pipe = new Pipe().send("a,b\n1,2\n");
    try (SampleReader reader = SampleReader.open(pipe, "pipe", DEFAULT.withSubgroupSize(2))) {
      pipe.send("3,4\n");
      assertEquals(2, reader.next().orElseThrow().size());
    }
    pipe.send("subgroup,b\n1,2\n");
    try (SampleReader reader = SampleReader.open(pipe, "pipe", DEFAULT)) {
      pipe.send("1,4\n2,oops\n");
      assertEquals(2, reader.next().orElseThrow().size());
      Table.assertRefused(reader::next, "line 4", "oops");
    }
  }

  @Test
  void everyDoubleComesBackExactlyHoweverTheBytesAreCut() {
    Random random = new Random(20_250_301);
    for (int trial = 0; trial < 40; trial++) {
      boolean european = random.nextBoolean();
      String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
      double[][] rows = new double[50][2];
      StringBuilder text = new StringBuilder("größe;温度" + end + "0.5;0.5" + end);
      rows[0] = new double[] {0.5, 0.5};
      for (int i = 1; i < rows.length; i++) {
        rows[i][0] = random.nextGaussian();
        rows[i][1] = Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1000));
        text.append(rows[i][0]).append(';').append(rows[i][1]).append(end);
      }
      String saved =
          european ? text.toString().replace('.', ',') : text.toString().replace(';', ',');
      InputStream trickle =
          new ByteArrayInputStream(saved.getBytes(random.nextBoolean() ? UTF_8 : UTF_16)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
              return super.read(target, offset, Math.min(length, random.nextInt(1, 8)));
            }
          };
      Table table = Table.drain(SampleReader.open(trickle, "pipe", DEFAULT));
      assertEquals(List.of("größe", "温度"), table.variables());
      assertArrayEquals(rows, table.rows());
      assertEquals("", table.warnings());
    }
  }

  @Test
  void damagedTextGivesFiniteRowsOrAnInputError() {
    Random random = new Random(7);
    byte[] clean =
        "Report\nsubgroup,lot,a,b\n,,mm,mm\n1,\"A\",1.5,2\n1,B,3,4e1\n2,C,5,6\n".getBytes(UTF_8);
    byte[] noise = "\",;\t\n\r #-.e0é".getBytes(UTF_8);
    for (int trial = 0; trial < 3_000; trial++) {
      byte[] bytes = clean.clone();
      for (int hits = random.nextInt(1, 8); hits > 0; hits--) {
        bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
      }
      try {
        Table table = trial % 4 == 0 ? Table.file(bytes, DEFAULT) : Table.pipe(bytes, DEFAULT);
        for (double[] row : table.rows()) {
          assertEquals(
              table.variables().size(), Arrays.stream(row).filter(Double::isFinite).count());
        }
      } catch (InputException e) {
        Table.assertSays(e.getMessage(), trial % 4 == 0 ? ".csv" : "input");
      }
    }
  }
}
