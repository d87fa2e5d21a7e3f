package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Traffic;
import org.nuleak.mesh.internal.grid.Balance;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.Footprints;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.grid.LevelShape;
import org.nuleak.mesh.internal.grid.Nesting;
import org.nuleak.mesh.internal.parallel.Exchange;
import org.nuleak.mesh.internal.parallel.Transport;
import org.nuleak.mesh.internal.parallel.WorkerPool;

/** The changing state of a mesh: its hierarchy, the plans made for it, and the time. */
public final class Driver implements AutoCloseable {
  /** Blocks move between ranks only if that shortens the slowest rank's work by more. */
  private static final double WORTHWHILE_GAIN = 1.05;

  private final Layout layout;
  private final RankWorkers workers;
  private final List<LevelStepper> steppers = new ArrayList<>();
  private Hierarchy hierarchy;
  private double time;
  private long iteration;

  public Driver(Layout layout, List<EvolutionSystem> systems) {
    this.layout = layout;
    Geometry geometry = new Geometry(layout);
    FieldTable fields = new FieldTable(systems);
    List<List<Box>> regions = new Nesting(geometry, layout.refinements()).regions();
    hierarchy = Hierarchy.allocate(geometry, fields, shapes(geometry, fields, regions));
    workers = new RankWorkers(geometry, fields, systems);
    plan();
    workers.batch(hierarchy.localBlocks(), (block, worker) -> worker.prepare(block)).run();
    workers.failure.throwIfAny();
  }

  private static List<LevelShape> shapes(
      Geometry geometry, FieldTable fields, List<List<Box>> regions) {
    Footprints.requireRoom(
        Footprints.of(geometry, fields, regions), geometry.layout().communicator().size());
    return LevelShape.of(geometry, regions);
  }

  private void plan() {
    steppers.clear();
    List<Planner.LevelPlan> plans = Planner.plan(hierarchy, workers.transport);
    LevelStepper finer = null;
    for (int level = plans.size() - 1; level >= 0; level--) {
      int substeps = level == 0 ? 1 : (int) (layout.timeStep(level - 1) / layout.timeStep(level));
      finer = new LevelStepper(workers, plans.get(level), substeps, finer);
      steppers.add(0, finer);
    }
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public Transport transport() {
    return workers.transport;
  }

  public WorkerPool pool() {
    return workers.pool;
  }

  public double time() {
    return time;
  }

  public long iteration() {
    return iteration;
  }

  public void setClock(double newTime, long newIteration) {
    time = newTime;
    iteration = newIteration;
  }

  /** Tells the workers that the mesh is between steps. */
  private void rest() {
    workers.clock.set(time, 0, 0);
  }

  public void step(double timeStep) {
    steppers.get(0).advance(time, timeStep, true);
    workers.failure.throwIfAny();
    setClock(time + timeStep, iteration + 1);
  }

  public void synchronise() {
    rest();
    steppers.get(0).synchronise(null);
    workers.failure.throwIfAny();
  }

  public void forEachBlock(BiConsumer<Block, Stage> action) {
    rest();
    workers
        .batch(
            hierarchy.localBlocks(),
            (block, worker) -> {
              worker.attend(block);
              action.accept(block, worker);
            })
        .runAlone();
  }

  public void evaluateRates(BiConsumer<Block, Stage> action) {
    for (int level = 0; level < steppers.size(); level++) {
      workers.clock.set(time, layout.timeStep(level), 0);
      workers
          .batch(
              steppers.get(level).plan().blocks(),
              (plan, worker) -> {
                worker.evaluate(plan, 0);
                action.accept(plan.block, worker);
              })
          .runAlone();
    }
  }

  public void regrid(Nesting nesting) {
    List<LevelShape> shapes = shapes(hierarchy.geometry(), hierarchy.fields(), nesting.regions());
    // A level whose region stays keeps its blocks, which may have come from a checkpoint.
    for (Level level : hierarchy.levels()) {
      int number = level.number();
      if (number < shapes.size() && shapes.get(number).cells().equals(level.shape().cells())) {
        shapes.set(number, level.shape());
      }
    }
    if (shapes.equals(hierarchy.shapes())) {
      return;
    }
    rest();
    steppers.clear();
    Regridder regridder = new Regridder(workers, hierarchy);
    hierarchy = regridder.reshape(shapes);
    plan();
    for (int level = 1; level < shapes.size(); level++) {
      if (!regridder.keepsShape(level, shapes.get(level))) {
        steppers.get(level).refreshGhosts(steppers.get(level - 1));
      }
    }
    workers.failure.throwIfAny();
  }

  /** Shares the blocks anew by the time that each takes, and returns whether any moved. */
  public boolean rebalance() {
    int ranks = workers.transport.size();
    double[] times = new double[hierarchy.blocks().size()];
    for (LevelStepper stepper : steppers) {
      for (BlockPlan plan : stepper.plan().blocks()) {
        times[plan.block.number()] = 1 + plan.stageTime() + plan.ghostTime.nanoseconds();
      }
    }
    double[] allTimes = workers.transport.merge(times);
    List<int[]> owners = new ArrayList<>();
    boolean moved = false;
    for (Level level : hierarchy.levels()) {
      double[] costs = level.blocks().stream().mapToDouble(b -> allTimes[b.number()]).toArray();
      int[] proposed = Balance.owners(costs, ranks);
      boolean better =
          Balance.longest(costs, level.owners(), ranks)
              > WORTHWHILE_GAIN * Balance.longest(costs, proposed, ranks);
      owners.add(better ? proposed : level.owners());
      moved |= better;
    }
    if (moved) {
      steppers.clear();
      hierarchy = new Regridder(workers, hierarchy).move(hierarchy.shapes(), owners);
      plan();
      workers.failure.throwIfAny();
    }
    return moved;
  }

  /** Replaces the hierarchy by zeroed blocks of the given shapes, unless it has those already. */
  public List<GridBlock> reshapeForRestoring(List<LevelShape> shapes) {
    if (!shapes.equals(hierarchy.shapes())) {
      steppers.clear();
      hierarchy = Hierarchy.allocate(hierarchy.geometry(), hierarchy.fields(), shapes);
    }
    // Fresh plans also forget the fluxes of a step that failed half way.
    plan();
    return hierarchy.localBlocks();
  }

  /** Returns what this rank sends in one coarse step. */
  public Traffic traffic() {
    long messages = 0;
    long bytes = 0;
    long coarserSteps = 0;
    for (int level = 0; level < steppers.size(); level++) {
      Planner.LevelPlan plan = steppers.get(level).plan();
      long steps = Math.round(layout.timeStep(0) / layout.timeStep(level));
      for (GhostFields which : GhostFields.values()) {
        long times = which == GhostFields.ALL ? 1 : RungeKutta.STAGES * steps - 1;
        messages += times * plan.ghosts(which).messagesSent();
        bytes += times * plan.ghosts(which).bytesSent();
      }
      for (Exchange exchange : List.of(plan.samples(), plan.corrections())) {
        messages += coarserSteps * exchange.messagesSent();
        bytes += coarserSteps * exchange.bytesSent();
      }
      coarserSteps = steps;
    }
    return new Traffic(messages, bytes);
  }

  @Override
  public void close() {
    workers.close();
  }
}
