package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.transfer.CoarseSample;
import org.nuleak.mesh.internal.transfer.DomainEdges;
import org.nuleak.mesh.internal.transfer.FluxRegister;
import org.nuleak.mesh.internal.transfer.Prolongation;
import org.nuleak.mesh.internal.transfer.Reflux;
import org.nuleak.mesh.internal.transfer.Restriction;

/**
 * Everything that is done to one block of this rank during a step. Each method is one task: it
 * writes only this block and the message parts that leave it. {@link Planner} fills the lists.
 */
final class BlockPlan {
  final GridBlock block;
  final RadiativeBoundary radiativeBoundary;
  final FluxDivergence divergence;
  private final RungeKutta integrator;
  private final DomainEdges edges;

  private final GhostCopies ghostsOfStage;
  private final GhostCopies allGhosts;

  // With the coarser level.
  final List<Prolongation> prolongations = new ArrayList<>();
  final List<Box> prolongedBoxes = new ArrayList<>();
  final List<Restriction> restrictionsToSend = new ArrayList<>();
  final List<Reflux> refluxesToSend = new ArrayList<>();

  // With the finer level.
  final List<CoarseSample> samples = new ArrayList<>();
  final List<Restriction> restrictions = new ArrayList<>();
  final List<Reflux> refluxes = new ArrayList<>();
  final List<Box> correctedBoxes = new ArrayList<>();

  final List<FluxRegister> registers = new ArrayList<>();

  /** The time of this block's stage and ghosts. It orders work and never affects results. */
  private final TaskTime updateTime = new TaskTime();

  private final TaskTime prolongationTime = new TaskTime();

  final TaskTime ghostTime = new TaskTime();

  BlockPlan(GridBlock block, RungeKutta integrator) {
    this.block = block;
    radiativeBoundary = new RadiativeBoundary(block);
    divergence = new FluxDivergence(block);
    this.integrator = integrator;
    edges = new DomainEdges(block);
    ghostsOfStage = new GhostCopies(GhostFields.OF_STAGE.slots(block.fields()), edges);
    allGhosts = new GhostCopies(GhostFields.ALL.slots(block.fields()), edges);
  }

  GhostCopies ghosts(GhostFields which) {
    return which == GhostFields.ALL ? allGhosts : ghostsOfStage;
  }

  /** Takes one Runge-Kutta stage on the interior. */
  void update(Worker worker) {
    long since = System.nanoTime();
    int stage = worker.index();
    if (stage == 0) {
      record(0, block.arrays());
    }
    double[][] rates = worker.evaluate(this, worker.weight() * worker.timeStep());
    record(stage + 1, rates);
    integrator.update(stage, worker.timeStep(), worker.rates);
    deriveInterior(worker, Stage.Cause.UPDATE);
    for (int n = 0; stage == RungeKutta.STAGES - 1 && n < samples.size(); n++) {
      samples.get(n).recordEnd(block.arrays(), worker.timeStep());
    }
    updateTime.add(System.nanoTime() - since);
  }

  void deriveInterior(Worker worker, Stage.Cause cause) {
    edges.pinOddFields();
    worker.derive(block, block.interior(), cause);
  }

  /** Keeps a snapshot of what lies under the finer level's ghosts. */
  void record(int snapshot, double[][] arrays) {
    for (int n = 0; n < samples.size(); n++) {
      samples.get(n).record(snapshot, arrays);
    }
  }

  /** Fills the ghosts that come from the coarser level. */
  void prolong(Worker worker, double[] rateWeights) {
    long since = System.nanoTime();
    for (int n = 0; n < prolongations.size(); n++) {
      prolongations.get(n).fill(rateWeights, worker.transferBuffers);
    }
    worker.derive(block, prolongedBoxes, Stage.Cause.PROLONGATION);
    prolongationTime.add(System.nanoTime() - since);
  }

  /** Returns how long the update and the prolongation of a stage take, in nanoseconds. */
  double stageTime() {
    return updateTime.nanoseconds() + prolongationTime.nanoseconds();
  }

  /** Fills the other ghosts that need no message of this stage. */
  void copyLocalGhosts(GhostFields which) {
    long since = System.nanoTime();
    ghosts(which).fillLocally();
    ghostTime.add(System.nanoTime() - since);
  }

  void sendCorrections(Worker worker) {
    for (int n = 0; n < restrictionsToSend.size(); n++) {
      restrictionsToSend.get(n).send(worker.transferBuffers);
    }
    for (int n = 0; n < refluxesToSend.size(); n++) {
      refluxesToSend.get(n).send();
    }
  }

  void applyCorrections(Worker worker) {
    for (int n = 0; n < restrictions.size(); n++) {
      restrictions.get(n).receive();
    }
    for (int n = 0; n < refluxes.size(); n++) {
      refluxes.get(n).receive();
    }
    worker.derive(block, correctedBoxes, Stage.Cause.RESTRICTION);
  }
}
