package org.nuleak.mesh.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;

/**
 * Runs numbered tasks on the calling thread and a few others, without allocating. A thread with
 * nothing to do spins briefly, because the next stage is usually microseconds away, and then parks.
 */
public final class WorkerPool implements AutoCloseable {
  private static final long SPIN_NANOSECONDS = 100_000;

  /** One of a batch of tasks. */
  @FunctionalInterface
  public interface Task {
    void run(int index, int worker);
  }

  private final Thread[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean closed;

  // Published by the write to unclaimed, and read only by a thread that holds a claim.
  private Task task = (index, worker) -> {};
  private int count;
  private boolean busy;
  private volatile Thread caller = Thread.currentThread();

  private @Nullable Throwable failure;
  private int failedIndex;

  public WorkerPool(int threads) {
    helpers = new Thread[threads - 1];
    for (int n = 0; n < helpers.length; n++) {
      int worker = n + 1;
      helpers[n] = new Thread(() -> serve(worker), "nuleak-mesh-" + worker);
      helpers[n].setDaemon(true);
      helpers[n].start();
    }
  }

  /** Runs tasks 0 to {@code tasks - 1}, starting them in order, and rethrows the first failure. */
  public void run(int tasks, Task batch) {
    if (busy) {
      throw new IllegalStateException("A mesh cannot be called from inside one of its callbacks.");
    }
    busy = true;
    try {
      if (tasks > 1 && helpers.length > 0) {
        share(tasks, batch);
      } else {
        for (int index = 0; index < tasks; index++) {
          batch.run(index, 0);
        }
      }
    } finally {
      busy = false;
    }
  }

  private void share(int tasks, Task batch) {
    task = batch;
    count = tasks;
    caller = Thread.currentThread();
    unfinished.set(tasks);
    unclaimed.set(tasks);
    for (int n = 0; n < Math.min(helpers.length, tasks - 1); n++) {
      LockSupport.unpark(helpers[n]);
    }
    work(0);
    for (long since = System.nanoTime(); unfinished.get() > 0; ) {
      idle(since);
    }
    rethrowFailure();
  }

  private void serve(int worker) {
    while (!closed) {
      work(worker);
      for (long since = System.nanoTime(); unclaimed.get() == 0 && !closed; ) {
        idle(since);
      }
    }
  }

  private void idle(long since) {
    if (System.nanoTime() - since < SPIN_NANOSECONDS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park(this);
    }
  }

  private void work(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        int index = count - left;
        try {
          task.run(index, worker);
        } catch (Throwable thrown) {
          record(index, thrown);
        }
        if (unfinished.decrementAndGet() == 0 && worker != 0) {
          LockSupport.unpark(caller);
        }
      }
    }
  }

  private synchronized void record(int index, Throwable thrown) {
    if (failure == null || index < failedIndex) {
      failure = thrown;
      failedIndex = index;
    }
  }

  private synchronized void rethrowFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new ComputationException("A task of the mesh failed: " + thrown, thrown);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }
}
