package org.nuleak.mesh.internal.stepping;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.rows.MeshStage;
import org.nuleak.mesh.internal.transfer.Buffers;

/** One thread's scratch space, through which it calls the systems. */
final class Worker implements Stage, MeshStage {
  private final int number;
  private final FieldTable fields;
  private final List<EvolutionSystem> systems;
  private final StageClock clock;

  private final Buffers fluxBuffers = new Buffers();
  private final Buffers spareBuffers = new Buffers();

  private final IdentityHashMap<Supplier<?>, Object> workspaces = new IdentityHashMap<>();

  final Rates rates;

  /** For prolongation, restriction and boundaries. */
  final Buffers transferBuffers = new Buffers();

  private @Nullable BlockPlan evaluated;
  private int arrayLength;
  private double time;
  private double fluxDuration;
  private Cause cause = Cause.NEW_DATA;
  private boolean derivesNewCells;

  Worker(int number, FieldTable fields, List<EvolutionSystem> systems, StageClock clock) {
    this.number = number;
    this.fields = fields;
    this.systems = systems;
    this.clock = clock;
    rates = new Rates(fields.evolved().count());
    workspaces.put(FORMULAS, fields.formulas());
  }

  /** Readies the scratch space for work on a block that involves no rates. */
  void attend(GridBlock block) {
    evaluated = null;
    arrayLength = block.arrayLength();
    time = clock.after();
  }

  /**
   * Evaluates the right-hand sides on a block and returns the rates by slot.
   *
   * @param duration how long the fluxes act, for refluxing; 0 if the rates will not be applied
   */
  double[][] evaluate(BlockPlan plan, double duration) {
    GridBlock block = plan.block;
    evaluated = plan;
    arrayLength = block.arrayLength();
    time = clock.before();
    fluxDuration = duration;
    rates.clear(block, plan.radiativeBoundary.layers());
    for (int n = 0; n < systems.size(); n++) {
      systems.get(n).rightHandSide(block, this);
    }
    plan.radiativeBoundary.apply(rates, transferBuffers);
    return rates.bySlot();
  }

  void derive(GridBlock block, Box cells, Cause why) {
    attend(block);
    cause = why;
    for (int n = 0; n < systems.size(); n++) {
      systems.get(n).derive(block, cells, this);
    }
  }

  void derive(GridBlock block, List<Box> boxes, Cause why) {
    for (int n = 0; n < boxes.size(); n++) {
      derive(block, boxes.get(n), why);
    }
  }

  /** Derives the cells that a regrid has added to a level. */
  void deriveNewCells(GridBlock block, List<Box> boxes) {
    derivesNewCells = true;
    try {
      derive(block, boxes, Cause.NEW_DATA);
    } finally {
      derivesNewCells = false;
    }
  }

  @Override
  public boolean isInterpolated() {
    return derivesNewCells || cause == Cause.PROLONGATION;
  }

  void prepare(GridBlock block) {
    systems.forEach(system -> system.prepare(block));
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double timeStep() {
    return clock.timeStep;
  }

  @Override
  public int index() {
    return clock.stage;
  }

  @Override
  public double weight() {
    return RungeKutta.weight(clock.stage);
  }

  @Override
  public Cause cause() {
    return cause;
  }

  @Override
  public int worker() {
    return number;
  }

  private BlockPlan evaluated() {
    if (evaluated == null) {
      throw new IllegalStateException("Rates exist only while right-hand sides are evaluated.");
    }
    return evaluated;
  }

  @Override
  public double[] rate(Field field) {
    return rates.toAddTo(rateSlot(field));
  }

  @Override
  public double[] rateSoFar(Field field) {
    return rates.bySlot()[rateSlot(field)];
  }

  @Override
  public double[] rateToReplace(Field field) {
    return rates.toReplace(rateSlot(field));
  }

  private int rateSlot(Field field) {
    evaluated();
    return fields.slot(field, fields.evolved(), "evolved");
  }

  @Override
  public Box evolvedCells() {
    return evaluated().radiativeBoundary.inside();
  }

  private int conservedIndex(Field field) {
    return fields.slot(field, fields.conserved(), "conserved") - fields.conserved().first();
  }

  @Override
  public double[] flux(Field field) {
    return fluxBuffers.get(conservedIndex(field), arrayLength);
  }

  @Override
  public double[] scratch(int scratchNumber) {
    return spareBuffers.get(scratchNumber, arrayLength);
  }

  @Override
  @SuppressWarnings("unchecked") // Each entry was made by the factory that is its key.
  public <T> T workspace(Supplier<T> factory) {
    Object workspace = workspaces.get(factory);
    if (workspace == null) {
      workspace = factory.get();
      workspaces.put(factory, workspace);
    }
    return (T) workspace;
  }

  @Override
  public void addFluxDivergence(Field field, int axis, double[] flux) {
    addFluxDivergence(field, axis, flux, evaluated().block.interior());
  }

  @Override
  public void addFluxDivergence(Field field, int axis, double[] flux, Box cells) {
    BlockPlan plan = evaluated();
    if (axis < 0 || axis > 2 || !plan.block.geometry().hasAxis(axis)) {
      throw new InputException(
          "A flux along axis %s was given, but this block has %s dimension(s)."
              .formatted(axis, plan.block.dimensions()));
    }
    int index = conservedIndex(field);
    plan.divergence.subtract(
        index, axis, flux, cells, rates.toAddTo(fields.conserved().first() + index));
    for (int n = 0; fluxDuration > 0 && n < plan.registers.size(); n++) {
      plan.registers.get(n).add(index, axis, flux, cells, fluxDuration);
    }
  }
}
