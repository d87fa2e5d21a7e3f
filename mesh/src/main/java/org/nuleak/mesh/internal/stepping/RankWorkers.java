package org.nuleak.mesh.internal.stepping;

import java.util.List;
import java.util.function.BiConsumer;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.parallel.SharedFailure;
import org.nuleak.mesh.internal.parallel.Transport;
import org.nuleak.mesh.internal.parallel.WorkerPool;

/** The threads of this rank with their scratch space. */
final class RankWorkers implements AutoCloseable {
  final StageClock clock = new StageClock();
  final Transport transport;
  final SharedFailure failure;
  final WorkerPool pool;
  private final Worker[] workers;

  RankWorkers(Geometry geometry, FieldTable fields, List<EvolutionSystem> systems) {
    transport = Transport.of(geometry.layout().communicator());
    failure = new SharedFailure(transport);
    // A line of cells takes less time than waking a thread does.
    workers = new Worker[geometry.isLine() ? 1 : geometry.layout().threads()];
    for (int n = 0; n < workers.length; n++) {
      workers[n] = new Worker(n, fields, systems, clock);
    }
    pool = new WorkerPool(workers.length);
  }

  /** An action on each of a list of items, which can be run again and again without allocating. */
  final class Batch<T> {
    private final List<T> items;
    private final WorkerPool.Task task;

    private Batch(List<T> items, BiConsumer<T, Worker> action) {
      this.items = items;
      task = (index, worker) -> action.accept(items.get(index), workers[worker]);
    }

    /** Runs as a phase that every rank passes, holding a failure until they can all throw it. */
    void run() {
      failure.nextPhase();
      if (!failure.isHeld()) {
        try {
          runAlone();
        } catch (RuntimeException thrown) {
          failure.hold(thrown);
        }
      }
    }

    /** Runs without regard to other ranks. */
    void runAlone() {
      pool.run(items.size(), task);
    }
  }

  <T> Batch<T> batch(List<T> items, BiConsumer<T, Worker> action) {
    return new Batch<>(items, action);
  }

  @Override
  public void close() {
    pool.close();
  }
}
