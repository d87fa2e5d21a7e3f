package org.nuleak.simulation.internal.evolution;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.model.NestedBoxes;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.Vector3;

/** Follows the bodies with the mesh's boxes, and adds levels as the lapse collapses. Collective. */
public final class MovingGrid {
  /** The first level is added below this lapse, and each further one below half of the last. */
  private static final double COLLAPSING_LAPSE = 0.25;

  /**
   * All that it remembers.
   *
   * @param centres those of all bodies
   * @param displacements how far each moved in the last step
   * @param addedLevels the levels beyond the plan's
   */
  public record State(List<Vector3> centres, List<Vector3> displacements, int addedLevels) {}

  private final Model model;
  private final Physics physics;
  private final Mesh mesh;
  private State state;

  MovingGrid(Model model, Physics physics, Mesh mesh) {
    this.model = model;
    this.physics = physics;
    this.mesh = mesh;
    List<Vector3> centres = model.initial().bodies().stream().map(Body::centre).toList();
    state = new State(centres, Collections.nCopies(centres.size(), Vector3.ZERO), 0);
  }

  public State state() {
    return state;
  }

  public void restore(State saved) {
    state = saved;
  }

  /** Returns where the bodies are now. */
  public List<Vector3> centres() {
    return state.centres;
  }

  /** Returns the mean of the bodies' places. */
  public Vector3 middle() {
    return state.centres.stream()
        .reduce(Vector3.ZERO, Vector3::plus)
        .times(1.0 / state.centres.size());
  }

  /** Finds the bodies after a step. */
  void track() {
    if (model.initial().moves()) {
      List<Vector3> found = bodiesAfter(1).stream().map(this::centreOf).toList();
      List<Vector3> displacements =
          IntStream.range(0, found.size())
              .mapToObj(n -> found.get(n).minus(state.centres.get(n)))
              .toList();
      state = new State(found, displacements, state.addedLevels);
    }
  }

  private Vector3 centreOf(Body guess) {
    return physics.horizons().all().stream()
        .map(FoundHorizon::centre)
        .filter(centre -> centre.minus(guess.centre()).norm() < guess.radius() / 2)
        .findFirst()
        .orElseGet(() -> DensityCentre.near(guess, mesh, physics.hydro().primitives().density()));
  }

  /** Centres the boxes where the bodies will be half way through the next step. */
  void regrid() {
    boolean adds =
        state.addedLevels < model.settings().get(Keys.COLLAPSE_LEVELS)
            && mesh.minimum(physics.spacetime().lapse())
                < Math.scalb(COLLAPSING_LAPSE, -state.addedLevels);
    if (adds) {
      state = new State(state.centres, state.displacements, state.addedLevels + 1);
    }
    if (adds || model.initial().moves()) {
      mesh.regrid(
          new NestedBoxes(model.grid(), mesh.layout().symmetry(), bodiesAfter(0.5))
              .refinements(state.addedLevels));
    }
  }

  private List<Body> bodiesAfter(double steps) {
    List<Body> first = model.initial().bodies();
    return IntStream.range(0, first.size())
        .mapToObj(
            n ->
                new Body(
                    state.centres.get(n).plus(state.displacements.get(n).times(steps)),
                    first.get(n).radius()))
        .toList();
  }
}
