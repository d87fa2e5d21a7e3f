package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.transfer.Prolongation;

/**
 * Advances one level and, by recursion, all finer ones: the algorithm of Berger and Oliger (1984,
 * J. Comput. Phys. 53, 484).
 */
final class LevelStepper {
  private static final int LAST_STAGE = RungeKutta.STAGES - 1;
  private static final Comparator<BlockPlan> SLOWEST_UPDATE =
      (a, b) -> Double.compare(b.stageTime(), a.stageTime());
  private static final Comparator<BlockPlan> SLOWEST_GHOSTS =
      (a, b) -> Double.compare(b.ghostTime.nanoseconds(), a.ghostTime.nanoseconds());

  private final RankWorkers workers;
  private final Planner.LevelPlan plan;
  private final @Nullable LevelStepper finer;

  /** The steps of this level in one of the coarser level. */
  private final int substeps;

  /** Blocks with a neighbour on another rank go first, so that the rest overlap their messages. */
  private final List<BlockPlan> border = new ArrayList<>();

  private final List<BlockPlan> inner = new ArrayList<>();
  private final List<BlockPlan> all;
  private final double[] stageWeights = new double[RungeKutta.STAGES];
  private double[] rateWeights = Prolongation.NO_RATES;
  private GhostFields ghosts = GhostFields.ALL;

  /**
   * On one rank a block is prolonged in the task that updates it. That evens out the tasks, since
   * blocks at a level's edge hold the least matter. Among ranks it waits, to overlap the messages.
   */
  private boolean prolongsWithUpdate;

  private final RankWorkers.Batch<BlockPlan> updateBorder;
  private final RankWorkers.Batch<BlockPlan> updateInner;
  private final RankWorkers.Batch<BlockPlan> sendGhosts;
  private final RankWorkers.Batch<BlockPlan> fillLocalGhosts;
  private final RankWorkers.Batch<BlockPlan> fillRemoteGhosts;
  private final RankWorkers.Batch<BlockPlan> sendCorrections;
  private final RankWorkers.Batch<BlockPlan> applyCorrections;

  LevelStepper(
      RankWorkers workers, Planner.LevelPlan plan, int substeps, @Nullable LevelStepper finer) {
    this.workers = workers;
    this.plan = plan;
    this.substeps = substeps;
    this.finer = finer;
    all = new ArrayList<>(plan.blocks());
    all.forEach(b -> (b.ghosts(GhostFields.ALL).involvesOtherRanks() ? border : inner).add(b));
    updateBorder = workers.batch(border, this::update);
    updateInner = workers.batch(inner, polling(this::update));
    sendGhosts = workers.batch(border, (block, worker) -> block.ghosts(ghosts).send());
    fillLocalGhosts = workers.batch(all, polling(this::fillLocalGhosts));
    fillRemoteGhosts =
        workers.batch(border, (block, worker) -> block.ghosts(ghosts).fillFromMessages());
    sendCorrections = workers.batch(all, BlockPlan::sendCorrections);
    applyCorrections = workers.batch(all, BlockPlan::applyCorrections);
  }

  private void update(BlockPlan block, Worker worker) {
    block.update(worker);
    if (prolongsWithUpdate) {
      block.prolong(worker, rateWeights);
    }
  }

  private void fillLocalGhosts(BlockPlan block, Worker worker) {
    if (!prolongsWithUpdate) {
      block.prolong(worker, rateWeights);
    }
    block.copyLocalGhosts(ghosts);
  }

  /** Lets messages move between the tasks of the one thread that may call MPI. */
  private BiConsumer<BlockPlan, Worker> polling(BiConsumer<BlockPlan, Worker> task) {
    return (block, worker) -> {
      if (worker.worker() == 0) {
        plan.ghosts(ghosts).poll();
      }
      task.accept(block, worker);
    };
  }

  Planner.LevelPlan plan() {
    return plan;
  }

  /**
   * Covers one step of the coarser level, which has already been taken, or one of the mesh. It is
   * {@code last} if it ends with the mesh's step.
   */
  void advance(double start, double coarseStep, boolean last) {
    border.sort(SLOWEST_UPDATE);
    inner.sort(SLOWEST_UPDATE);
    all.sort(SLOWEST_GHOSTS);
    // The samples are first needed after an update, which hides their journey.
    plan.samples().start();
    rateWeights = stageWeights;
    prolongsWithUpdate = workers.transport.size() == 1;
    double timeStep = coarseStep / substeps;
    for (int substep = 0; substep < substeps; substep++) {
      double time = start + substep * timeStep;
      boolean ends = last && substep == substeps - 1;
      for (int stage = 0; stage <= LAST_STAGE; stage++) {
        workers.clock.set(time, timeStep, stage);
        ghosts = ends && stage == LAST_STAGE ? GhostFields.ALL : GhostFields.OF_STAGE;
        DenseOutput.weights(stage, substep, substeps, coarseStep, stageWeights);
        updateBorder.run();
        if (stage == LAST_STAGE && finer != null) {
          updateInner.run();
          finer.advance(time, timeStep, ends);
          workers.clock.set(time, timeStep, stage);
          acceptCorrections(finer);
          startGhosts();
        } else {
          startGhosts();
          updateInner.run();
        }
        if (substep == 0 && stage == 0) {
          plan.samples().receive();
        }
        finishGhosts();
      }
    }
    plan.samples().awaitSent();
  }

  private void startGhosts() {
    sendGhosts.run();
    plan.ghosts(ghosts).start();
  }

  private void finishGhosts() {
    fillLocalGhosts.run();
    plan.ghosts(ghosts).receive();
    fillRemoteGhosts.run();
    plan.ghosts(ghosts).awaitSent();
  }

  private void acceptCorrections(LevelStepper from) {
    from.sendCorrections.run();
    from.plan.corrections().deliver();
    applyCorrections.run();
  }

  /** Fills the ghosts between steps, from the present values of this level and the coarser one. */
  void refreshGhosts(@Nullable LevelStepper coarser) {
    if (coarser != null) {
      workers.batch(coarser.all, (block, worker) -> block.record(0, block.block.arrays())).run();
      plan.samples().deliver();
    }
    rateWeights = Prolongation.NO_RATES;
    prolongsWithUpdate = false;
    ghosts = GhostFields.ALL;
    startGhosts();
    finishGhosts();
  }

  /** Makes this level and all finer ones consistent with their evolved interior values. */
  void synchronise(@Nullable LevelStepper coarser) {
    workers.batch(all, (block, worker) -> block.deriveInterior(worker, Stage.Cause.NEW_DATA)).run();
    if (finer != null) {
      finer.synchronise(this);
      acceptCorrections(finer);
    }
    refreshGhosts(coarser);
  }
}
