package org.beamhop.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
                  try {
                    both.await(60, TimeUnit.SECONDS);
                  } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
                    throw new AssertionError(e);
                  }
                  return i * i;
                });
    assertThat(squares).containsExactly(0, 1, 4, 9, 16, 25);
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
}
