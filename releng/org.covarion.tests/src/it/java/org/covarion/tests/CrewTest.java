package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.covarion.api.InputException;
import org.covarion.api.Progress;
import org.covarion.design.DesignCache;
import org.covarion.design.Resources;
import org.covarion.design.internal.threads.Crew;
import org.junit.jupiter.api.Test;

/** The threads that simulations, Phase I limits and validation share. */
class CrewTest {
  private static final Resources THREE = new Resources(3, DesignCache.NONE, Progress.NONE);

  @Test
  void resultsComeInOrder() {
    assertEquals(
        IntStream.range(0, 500).map(i -> i * i).boxed().toList(),
        Crew.map("squares", THREE, 500, i -> i * i));
    assertEquals(List.of(), Crew.map("nothing", THREE, 0, i -> i));
  }

  @Test
  void faultOfOneJobEndsTheOthersAndReachesTheCaller() {
    InputException fault = new InputException("job", "it failed", "mend it");
    try (Crew crew = new Crew("failing", THREE)) {
      IntConsumer job =
          index -> {
            while (index < 2) {
              crew.checkRunning();
              Thread.yield();
            }
            throw fault;
          };
      assertSame(fault, assertThrows(InputException.class, () -> crew.forEach(0, 3, job, () -> 0)));
    }
  }

  @Test
  void hostIsCalledOnItsOwnThreadAndCanCancel() {
    List<Thread> callers = new ArrayList<>();
    Progress cancelsOnceTold =
        new Progress() {
          @Override
          public void report(String task, double fraction) {
            callers.add(Thread.currentThread());
          }

          @Override
          public boolean isCancelled() {
            return !callers.isEmpty();
          }
        };
    Resources resources = new Resources(2, DesignCache.NONE, cancelsOnceTold);
    assertThrows(
        CancellationException.class, () -> Crew.map("endless", resources, 2, i -> waitForEver()));
    assertEquals(Set.of(Thread.currentThread()), Set.copyOf(callers));
  }

  private static boolean waitForEver() {
    try {
      new CountDownLatch(1).await();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
