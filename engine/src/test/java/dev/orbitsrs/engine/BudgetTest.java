package dev.orbitsrs.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void cancellingReachesChildrenButNotTheParent() {
    Budget parent = Budget.unlimited();
    Budget child = parent.child();
    Budget grandchild = child.withThreads(1);
    child.cancel();
    assertThatThrownBy(grandchild::poll).hasMessage("it was stopped");
    assertThatCode(parent::poll).doesNotThrowAnyException();
  }

  @Test
  void aChildCannotOutliveItsParent() {
    Budget child = Budget.unlimited().withTimeout(Duration.ZERO).withTimeout(Duration.ofDays(1));
    assertThatThrownBy(child::poll).hasMessage("the time limit of 0 s ran out");
    assertThat(child.timeLeft()).isZero();
  }

  @Test
  void siblingsShareMemoryUntilALeaseCloses() {
    Budget parent = Budget.unlimited().withMemory(100);
    try (Budget.Lease first = parent.child().lease();
        Budget.Lease second = parent.child().lease()) {
      first.add(70);
      assertThatThrownBy(() -> second.add(31)).isInstanceOf(BudgetExceededException.class);
      assertThat(parent.bytesLeft()).isEqualTo(30);
    }
    assertThat(parent.bytesLeft()).isEqualTo(100);
  }

  @Test
  void aLeaseThatIsShortAsksForTheMissingBytes() {
    Budget parent = Budget.unlimited().withMemory(100);
    try (Budget.Lease cache = parent.lease();
        Budget.Lease work = parent.withReclaimer(missing -> cache.add(-missing)).child().lease()) {
      cache.add(70);
      work.add(50);
      assertThat(parent.bytesLeft()).isZero();
    }
  }
}
