package org.covarion.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covarion.api.InputException;
import org.covarion.tests.Product;

/**
 * Gives a reader many spoilt inputs. Each must be refused with a clear {@link InputException}, or
 * be accepted and then prove usable, within a cap on allocation and on time. A case depends only on
 * the campaign's name and its own number. One that fails is kept in {@code target/fuzz}.
 */
public final class Campaign {
  private static final int TIMES =
      Integer.getInteger("covarion.fuzz", Product.FULL_EFFORT ? 30 : 1);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** All that a case's thread may usually allocate, garbage included. */
  private static final int MOST_MEGABYTES = 256;

  /** These catch a hang, busy or idle. They are no test of speed. */
  private static final Duration MOST_CPU = Duration.ofSeconds(20);

  private static final Duration MOST_WAIT = Duration.ofMinutes(5);

  /** "Place: problem; remedy". */
  private static final Pattern CLEAR = Pattern.compile("(?s).+?: .+?; \\S.*");

  private static final Pattern JAVA =
      Pattern.compile("[a-z]Exception|\\bjava\\.[a-z]+\\.|a fault in Covarion");

  private final String name;
  private final int cases;
  private final Duration mostCpu;
  private final Map<String, String> failures = new ConcurrentSkipListMap<>();
  private volatile Running running;

  /** An interrupt alone would not stop the worker, as a reader that is waiting clears it. */
  private volatile boolean hung;

  private int mostMegabytes = MOST_MEGABYTES;
  private int accepted;
  private int refused;

  /**
   * Reads an input and uses it. It asserts whatever must hold of one that is accepted.
   *
   * @param <S> what a sound input comes with
   */
  @FunctionalInterface
  public interface Reader<S> {
    void use(S origin, byte[] input) throws Exception;
  }

  private record Running(int number, byte[] input, long time) {}

  /** Has so many cases in the usual build. */
  public Campaign(String name, int cases) {
    this(name, cases * TIMES, MOST_CPU);
  }

  Campaign(String name, int cases, Duration mostCpu) {
    this.name = name;
    this.cases = cases;
    this.mostCpu = mostCpu;
  }

  /** Sets another cap on allocation, for a reader whose sound input makes much garbage. */
  public Campaign allowing(int megabytes) {
    mostMegabytes = megabytes;
    return this;
  }

  /** Runs it on the origins in turn, and checks that no case failed and that some were refused. */
  public <S> void run(List<S> origins, BiFunction<Mutator, S, byte[]> spoil, Reader<S> reader) {
    runForgiving(origins, spoil, reader);
    assertTrue(refused > 0, "Nothing was refused, so the reader may not have been reached");
  }

  /** The same for a reader that goes on past damage, and refuses nothing. */
  public <S> void runForgiving(
      List<S> origins, BiFunction<Mutator, S, byte[]> spoil, Reader<S> reader) {
    long start = System.nanoTime();
    Collection<String> found = failures(origins, spoil, reader);
    System.out.printf(
        "Fuzzing %s: %d accepted, %d refused and %d failed or not run, in %.1f s%n",
        name, accepted, refused, cases - accepted - refused, (System.nanoTime() - start) / 1e9);
    found.forEach(System.out::println);
    assertEquals(0, found.size(), "kinds of failure, as printed");
  }

  /** Returns the first case of each kind of failure. A hang ends the campaign. */
  <S> Collection<String> failures(
      List<S> origins, BiFunction<Mutator, S, byte[]> spoil, Reader<S> reader) {
    // Any thread that the reader starts joins this group.
    ThreadGroup group = new ThreadGroup(name);
    Thread worker =
        new Thread(
            group,
            () -> {
              for (int k = 0; k < cases && !hung; k++) {
                S origin = origins.get(k % origins.size());
                attempt(
                    k,
                    origin,
                    spoil.apply(new Mutator((long) name.hashCode() << 32 | k), origin),
                    reader);
              }
            },
            "fuzzing " + name);
    worker.setDaemon(true);
    worker.setUncaughtExceptionHandler(
        (thread, fault) -> failures.put("harness", fault + " " + frames(fault.getStackTrace(), 4)));
    worker.start();
    watch(worker, group);
    return List.copyOf(failures.values());
  }

  /** Waits for the worker, or until one thread has been busy with one case for too long. */
  private void watch(Thread worker, ThreadGroup group) {
    Map<Thread, Long> before = new HashMap<>();
    Running watched = null;
    while (worker.isAlive()) {
      assertDoesNotThrow(() -> worker.join(100));
      Running now = running;
      if (now != watched) {
        before.clear();
        watched = now;
      }
      Thread[] threads = new Thread[group.activeCount() + 1];
      for (Thread thread : Arrays.copyOf(threads, group.enumerate(threads))) {
        long cpu = THREADS.getThreadCpuTime(thread.getId());
        boolean busy = cpu - before.computeIfAbsent(thread, first -> cpu) > mostCpu.toNanos();
        if (now != null && (busy || System.nanoTime() - now.time() > MOST_WAIT.toNanos())) {
          fail(now, "hang", "it hangs " + frames(thread.getStackTrace(), 6));
          hung = true;
          group.interrupt();
          return;
        }
      }
    }
  }

  private <S> void attempt(int number, S origin, byte[] input, Reader<S> reader) {
    Running now = new Running(number, input, System.nanoTime());
    running = now;
    long before = THREADS.getCurrentThreadAllocatedBytes();
    String refusal = null;
    try {
      reader.use(origin, input);
    } catch (InputException e) {
      refusal = e.getMessage();
    } catch (Exception | AssertionError | VirtualMachineError e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      String gist =
          e instanceof AssertionError ? brief(e.getMessage(), 30).replaceAll("\\d", "") : "";
      fail(
          now,
          root.getClass() + gist + frames(root.getStackTrace(), 1),
          brief(e, 400) + " " + frames(root.getStackTrace(), 4));
      return;
    }
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
    if (allocated >> 20 > mostMegabytes) {
      fail(
          now,
          "memory " + brief(new String(input, StandardCharsets.UTF_8), 12),
          "it allocated " + (allocated >> 20) + " MB");
    } else if (refusal == null) {
      accepted++;
    } else if (isClear(refusal)) {
      refused++;
    } else {
      fail(
          now,
          "unclear " + refusal.substring(Math.max(0, refusal.length() - 30)),
          "the error is unclear: " + brief(refusal, 400));
    }
  }

  /** Whether an error gives a place, a problem and a remedy, and shows nothing of Java. */
  public static boolean isClear(String message) {
    return CLEAR.matcher(message).matches() && !JAVA.matcher(message).find();
  }

  private void fail(Running now, String kind, String what) {
    Path file = Path.of("target/fuzz", name.replace(' ', '-') + "-" + now.number());
    if (failures.putIfAbsent(kind, file + ": " + what) == null) {
      assertDoesNotThrow(
          () ->
              Files.write(
                  Files.createDirectories(file.getParent()).resolve(file.getFileName()),
                  now.input()));
    }
  }

  private static String brief(Object whole, int most) {
    String text = String.valueOf(whole);
    return text.substring(0, Math.min(most, text.length()));
  }

  private static List<String> frames(StackTraceElement[] stack, int most) {
    return Stream.of(stack)
        .filter(frame -> frame.getClassName().startsWith("org.covarion"))
        .limit(most)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .toList();
  }
}
