package org.covarion.service.internal.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.covarion.io.internal.files.Faults;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.store.StoreException;
import org.covarion.service.scoring.Scorer;
import org.covarion.service.site.StreamSpec;

/**
 * Reads the files of a folder into a stream, oldest first, and never changes them. It looks again
 * and again, as shared drives send no notice of a change.
 */
public final class WatchedFolder {
  private final MonitoredStream stream;
  private final StreamSpec.Folder folder;
  private final Plant plant;
  private final Map<Path, Sighting> known = new HashMap<>();

  private record Look(long size, FileTime modified, String identity) {}

  /** A file as it has been since some time. */
  private static final class Sighting {
    private final Path file;
    private final Look look;
    private final long since = System.nanoTime();
    private GaugeFile.Outcome outcome = GaugeFile.Outcome.MORE;
    private long pendingSince = since;
    private boolean begun;

    Sighting(Path file, Look look) {
      this.file = file;
      this.look = look;
    }
  }

  /** Watches a folder, which need not be there yet. */
  public WatchedFolder(MonitoredStream stream, StreamSpec.Folder folder, Plant plant) {
    this.stream = stream;
    this.folder = folder;
    this.plant = plant;
  }

  /** Takes some of what is new, and returns whether there is more to take at once. */
  public boolean look() {
    try {
      boolean more = read();
      stream.folder().clear();
      return more;
    } catch (NoSuchFileException e) {
      stream.folder().report(new IOException(e.getFile() + " is not there", e));
    } catch (FileSystemException e) {
      stream.folder().report(new IOException(e.getFile() + ": " + Faults.reason(e), e));
    } catch (IOException | StoreException e) {
      stream.folder().report(e);
    } catch (RuntimeException e) {
      stream.folder().report(new IOException(Scorer.reason(e), e));
    }
    return false;
  }

  /** Files wait for an earlier one that is unfinished, so that rows keep their order. */
  private boolean read() throws IOException {
    long settle = folder.settle().toNanos();
    IOException unreadable = null;
    boolean blocked = false;
    for (Sighting each : unfinished()) {
      long now = System.nanoTime();
      boolean settled = now - each.since >= settle;
      // A file that is always being written must not hold up the others for ever.
      if (blocked && now - each.pendingSince < 2 * settle) {
        continue;
      }
      if (settled || each.outcome == GaugeFile.Outcome.MORE) {
        try (GaugeFile file =
            new GaugeFile(each.file, each.look.identity(), each.look.size(), stream, plant)) {
          each.outcome = file.read(settled);
          each.begun = true;
        } catch (IOException e) {
          // A gauge may lock its file while it writes.
          unreadable = settled ? e : unreadable;
          blocked |= !settled;
          continue;
        }
      }
      if (each.outcome == GaugeFile.Outcome.MORE) {
        return true;
      }
      blocked |= each.outcome == GaugeFile.Outcome.UNFINISHED;
    }
    if (unreadable != null) {
      throw unreadable;
    }
    return false;
  }

  private List<Sighting> unfinished() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder.path())) {
      files = all.filter(file -> folder.files().matches(file.getFileName())).toList();
    }
    known.keySet().retainAll(new HashSet<>(files));
    for (Path file : files) {
      try {
        sight(file, Files.readAttributes(file, BasicFileAttributes.class));
      } catch (NoSuchFileException e) {
        known.remove(file);
      }
    }
    return known.values().stream()
        .filter(each -> each.outcome != GaugeFile.Outcome.DONE)
        .sorted(
            Comparator.comparing((Sighting each) -> !each.begun)
                .thenComparing(each -> each.look.modified())
                .thenComparing(each -> each.file))
        .toList();
  }

  private void sight(Path file, BasicFileAttributes now) {
    // Windows gives no key, but a file keeps its time of creation when it is renamed.
    String identity = Objects.requireNonNullElse(now.fileKey(), now.creationTime()).toString();
    Look look = new Look(now.size(), now.lastModifiedTime(), identity);
    Sighting before = known.get(file);
    if (now.isRegularFile() && (before == null || !before.look.equals(look))) {
      Sighting sighting = new Sighting(file, look);
      if (before != null && before.outcome != GaugeFile.Outcome.DONE) {
        sighting.begun = before.begun;
        sighting.pendingSince = before.pendingSince;
      }
      known.put(file, sighting);
    }
  }
}
