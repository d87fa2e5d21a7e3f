package org.nuleak.simulation.internal.evolution;

import org.nuleak.hydro.Hydro;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.scenario.Key;

/**
 * A model on its mesh, advanced one coarse step at a time. With several ranks, all calls are
 * collective.
 */
public final class Evolution implements AutoCloseable {
  private static final long LONGEST_UNBALANCED = 64;

  private final Model model;
  private final Physics physics;
  private final Mesh mesh;
  private final MovingGrid grid;
  private long stepsHere;
  private long nextBalance = 4;

  /**
   * Allocates the mesh. Call {@link #initialise} or restore a checkpoint, and then {@link
   * #prepareStep}.
   */
  public Evolution(Model model, Layout layout) {
    this.model = model;
    this.physics = new Physics(model);
    this.mesh = new Mesh(layout, physics.systems());
    this.grid = new MovingGrid(model, physics, mesh);
  }

  public void initialise() {
    mesh.initialise(
        block -> {
          physics
              .evolvedSpacetime()
              .ifPresent(spacetime -> spacetime.initialise(block, model.initial()::metricAt));
          physics.hydro().initialise(block, model.initial()::fluidAt);
        });
  }

  /** Renews what the physics holds fixed through a step. */
  public void prepareStep() {
    physics.neutrinos().ifPresent(scheme -> scheme.prepareStep(mesh));
  }

  /**
   * Takes a step and prepares the next.
   *
   * @param afterStep runs in between, while every block is still where it was in the step
   */
  public void step(Runnable afterStep) {
    mesh.step();
    grid.track();
    afterStep.run();
    grid.regrid();
    // The first steps time the compiler more than the blocks, and later costs change slowly.
    if (++stepsHere == nextBalance) {
      mesh.rebalance();
      nextBalance += Math.min(nextBalance, LONGEST_UNBALANCED);
    }
    prepareStep();
  }

  /** Returns whether the present iteration is a multiple of the interval that a key gives. */
  public boolean isDue(Key<Double> intervalMs) {
    return model
        .settings()
        .find(intervalMs)
        .map(every -> mesh.iteration() % model.grid().stepsNearest(every) == 0)
        .orElse(false);
  }

  /** Returns whether this is the rank that writes the run's files. */
  public boolean isRoot() {
    return mesh.layout().communicator().rank() == 0;
  }

  public Model model() {
    return model;
  }

  public Physics physics() {
    return physics;
  }

  public Hydro hydro() {
    return physics.hydro();
  }

  public Horizons horizons() {
    return physics.horizons();
  }

  public MovingGrid grid() {
    return grid;
  }

  public Mesh mesh() {
    return mesh;
  }

  @Override
  public void close() {
    mesh.close();
  }
}
