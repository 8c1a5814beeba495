package org.covarion.service.internal.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.covarion.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The open store. One thread writes: it puts all the work that is waiting into one transaction, so
 * that many senders share the wait for the disk.
 */
public final class Database implements AutoCloseable {
  private static final String FILE = "covarion.db";
  private static final int PAGES_PER_CHECKPOINT = 8192;

  private final Path file;
  private final long mostBytes;
  private final StoreLock lock;
  private final BlockingQueue<Job<?>> jobs = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::run, "covarion-store");
  private final Object reading = new Object();
  private final AtomicLong commits = new AtomicLong();
  private @Nullable Sql writer;
  private @Nullable Sql reader;
  private volatile boolean closed;
  private volatile boolean failing;

  private record Job<T>(Function<Sql, T> work, CompletableFuture<T> result) {
    /** Does the work, and returns what announces its result once that is committed. */
    Runnable perform(Sql sql) {
      T value = work.apply(sql);
      return () -> result.complete(value);
    }
  }

  /**
   * Opens a store, or makes it.
   *
   * @throws InputException if it is in use, of another format, or no store at all
   */
  public Database(Path folder, long mostBytes) {
    this.mostBytes = mostBytes;
    file = folder.resolve(FILE);
    lock = StoreLock.take(folder);
    try {
      writer();
    } catch (RuntimeException e) {
      lock.close();
      throw e instanceof StoreException fault ? fault.at(file) : e;
    }
    thread.setDaemon(true);
    thread.start();
  }

  /** Reads a store as it is at one moment, whether or not a service is using it. */
  public static <T> T inspect(Path folder, Function<Sql, T> work) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "there is no such store", "check the site file");
    }
    try (Sql sql = new Sql(file, true)) {
      sql.useTransactions();
      Schema.check(sql, file);
      return work.apply(sql);
    } catch (StoreException e) {
      throw e.at(file);
    }
  }

  private Sql writer() {
    if (writer == null) {
      Sql sql = new Sql(file, false);
      try {
        configure(sql);
      } catch (RuntimeException e) {
        sql.close();
        throw e;
      }
      writer = sql;
    }
    return writer;
  }

  private void configure(Sql sql) {
    boolean empty = Schema.isEmpty(sql);
    if (!empty) {
      Schema.check(sql, file);
    }
    sql.execute("PRAGMA journal_mode = WAL");
    // Under NORMAL, a power cut could take back a commit that has been acknowledged.
    sql.execute("PRAGMA synchronous = FULL");
    sql.execute("PRAGMA fullfsync = ON");
    sql.execute("PRAGMA wal_autocheckpoint = " + PAGES_PER_CHECKPOINT);
    sql.execute("PRAGMA cache_size = -16384");
    long pages = mostBytes / sql.number("PRAGMA page_size");
    sql.execute("PRAGMA max_page_count = " + Math.min(pages, Integer.MAX_VALUE));
    sql.useTransactions();
    if (empty) {
      Schema.create(sql);
      sql.commit();
    }
  }

  /**
   * Does some work, and returns once all of it is on the disk. It may be run twice, and must change
   * nothing but the database.
   *
   * @throws StoreException if it was not committed
   */
  public <T> T write(Function<Sql, T> work) {
    try {
      return submit(work).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Runs a statement soon. It is for what can be done again if it is lost. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void writeLater(String statement, Object... arguments) {
    submit(sql -> sql.update(statement, arguments));
  }

  private synchronized <T> CompletableFuture<T> submit(Function<Sql, T> work) {
    checkOpen();
    Job<T> job = new Job<>(work, new CompletableFuture<>());
    jobs.add(job);
    return job.result();
  }

  /** Reads what has been committed. The work should be short, as readers take turns. */
  public <T> T read(Function<Sql, T> work) {
    synchronized (reading) {
      checkOpen();
      Sql sql = reader == null ? new Sql(file, true) : reader;
      reader = sql;
      try {
        return work.apply(sql);
      } catch (StoreException e) {
        reader = null;
        sql.close();
        throw e;
      }
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new StoreException("the service is stopping", "try again when it is back", null);
    }
  }

  /** Whether the last attempt to write failed. */
  public boolean isFailing() {
    return failing;
  }

  /** How many transactions have been committed since it was opened. */
  public long commits() {
    return commits.get();
  }

  private void run() {
    while (!closed || !jobs.isEmpty()) {
      List<Job<?>> batch = new ArrayList<>();
      try {
        batch.add(jobs.take());
      } catch (InterruptedException e) {
        continue;
      }
      jobs.drainTo(batch);
      commit(batch);
    }
  }

  private void commit(List<Job<?>> batch) {
    try {
      Sql sql = writer();
      List<Runnable> results = batch.stream().map(job -> job.perform(sql)).toList();
      sql.commit();
      commits.incrementAndGet();
      failing = false;
      results.forEach(Runnable::run);
    } catch (RuntimeException | OutOfMemoryError e) {
      // SQLite may or may not have ended the transaction itself. A new connection leaves no doubt.
      closeWriter();
      failing = e instanceof StoreException;
      if (batch.size() == 1) {
        batch.get(0).result().completeExceptionally(e);
      } else {
        batch.forEach(job -> commit(List.of(job)));
      }
    }
  }

  private void closeWriter() {
    if (writer != null) {
      writer.close();
      writer = null;
    }
  }

  /** Finishes the work that is waiting, and gives up the store. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    synchronized (reading) {
      if (reader != null) {
        reader.close();
      }
    }
    closeWriter();
    lock.close();
  }
}
