package org.beamhop.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamhop.error.BadInputException;
import org.junit.jupiter.api.Test;

class CrewTest {
  @Test
  void tasksRunAtTheSameTimeAndTheirResultsComeInOrder() {
    CyclicBarrier both = new CyclicBarrier(2);
    List<Integer> squares =
        new Crew(2)
            .map(
                6,
                i -> {
                  meet(both);
                  return i * i;
                });
    assertThat(squares).containsExactly(0, 1, 4, 9, 16, 25);
  }

  @Test
  void aThreadThatComesFreeJoinsTheTasksOfATask() {
    Crew crew = new Crew(2);
    CyclicBarrier both = new CyclicBarrier(2);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    crew.both(
        () ->
            crew.forEach(
                2,
                i -> {
                  meet(both);
                  threads.add(Thread.currentThread());
                }),
        () -> threads.add(Thread.currentThread()));
    assertThat(threads).hasSize(2).contains(Thread.currentThread());
  }

  @Test
  void tasksDoNotWaitForABusyThreadWhichMayBreakOffToHelp() {
    Crew crew = new Crew(2);
    CyclicBarrier both = new CyclicBarrier(2);
    List<Thread> doers = new ArrayList<>();
    AtomicBoolean over = new AtomicBoolean();
    crew.both(
        () -> {
          try {
            meet(both);
            doers.addAll(crew.map(2, i -> Thread.currentThread()));
            meet(both);
            crew.forEach(2, i -> meet(both));
          } finally {
            over.set(true);
          }
        },
        () -> {
          meet(both);
          meet(both);
          while (!over.get()) {
            crew.helpOut();
          }
        });
    assertThat(doers).containsExactly(Thread.currentThread(), Thread.currentThread());
  }

  @Test
  void theLowestFailureIsTheOneThatComesOut() {
    for (int round = 0; round < 200; round++) {
      assertThatThrownBy(
              () ->
                  new Crew(4)
                      .forEach(
                          100,
                          i -> {
                            if (i >= 17) {
                              throw new BadInputException("task " + i);
                            }
                          }))
          .hasMessage("task 17");
    }
  }

  private static void meet(CyclicBarrier barrier) {
    try {
      barrier.await(60, TimeUnit.SECONDS);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }
}
