package org.covarion.tests.service;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.covarion.tests.formats.Frozen;

/**
 * The store that an earlier release left. Stream a had the first 80 frozen rows under one plan, and
 * those up to 170 under another. Stream b read two lots and a bad line from its folder. The first 8
 * rows of stream c wait for a chart. The webhook mes took only the first alarm.
 */
final class FrozenStore {
  static final String STREAMS =
      "{'name': 'a', 'plan': 'second.json'}, {'name': 'b', 'plan': 'first.json', 'folder': 'inbox'},"
          + " {'name': 'c', 'plan': 'first.json'}";

  private FrozenStore() {}

  static byte[] database() throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(Frozen.bytes("store/covarion.db.gz")))
        .readAllBytes();
  }

  /** Lays out a site's folder, but for its site file, around a database. */
  static void layOut(Path folder, byte[] database) throws IOException {
    Files.createDirectories(folder.resolve("inbox"));
    for (String name : List.of("first.json", "second.json", "inbox/gauge.csv")) {
      Files.write(folder.resolve(name), Frozen.bytes("store/" + name));
    }
    Path store = Files.createDirectories(folder.resolve("store"));
    Files.deleteIfExists(store.resolve("covarion.db-wal"));
    Files.deleteIfExists(store.resolve("covarion.db-shm"));
    Files.write(store.resolve("covarion.db"), database);
  }
}
