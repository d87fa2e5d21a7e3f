package org.nuleak.simulation.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.mesh.Mesh;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.model.NestedBoxes;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.spacetime.AdmVariables;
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
  private Horizons horizonsBefore = Horizons.NONE;

  MovingGrid(Model model, Physics physics, Mesh mesh) {
    this.model = model;
    this.physics = physics;
    this.mesh = mesh;
    List<Vector3> centres = model.initial().bodies().stream().map(Body::centre).toList();
    state = new State(centres, centres.stream().map(this::firstDisplacement).toList(), 0);
  }

  /** (αvⁱ − βⁱ) Δt at a body's centre. */
  private Vector3 firstDisplacement(Vector3 centre) {
    if (!model.initial().moves()) {
      return Vector3.ZERO;
    }
    AdmVariables metric = model.initial().metricAt(centre);
    return Vector3.of(model.initial().fluidAt(centre.x(), centre.y(), centre.z())::velocity)
        .times(metric.lapse())
        .minus(metric.shift())
        .times(model.grid().timeStep());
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
    return mean(state.centres);
  }

  /** Finds the stars after a step. A hole is taken to coast until its horizon is found again. */
  void track() {
    horizonsBefore = physics.horizons();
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
    return horizonsBefore.all().stream().anyMatch(horizon -> isNear(horizon, guess))
        ? guess.centre()
        : DensityCentre.near(guess, mesh, physics.hydro().primitives().density());
  }

  private static boolean isNear(FoundHorizon horizon, Body body) {
    return horizon.centre().minus(body.centre()).norm() < body.radius() / 2;
  }

  /**
   * Puts the bodies that a newly found horizon holds at its centre. They go on together, with the
   * motion of their middle.
   */
  private void joinHole(FoundHorizon horizon) {
    List<Body> bodies = bodiesAfter(0);
    int[] held =
        IntStream.range(0, bodies.size()).filter(n -> isNear(horizon, bodies.get(n))).toArray();
    List<Vector3> centres = new ArrayList<>(state.centres);
    List<Vector3> displacements = new ArrayList<>(state.displacements);
    List<Vector3> before =
        IntStream.of(held)
            .mapToObj(n -> state.centres.get(n).minus(state.displacements.get(n)))
            .toList();
    for (int n : held) {
      centres.set(n, horizon.centre());
      displacements.set(n, horizon.centre().minus(mean(before)));
    }
    state = new State(List.copyOf(centres), List.copyOf(displacements), state.addedLevels);
  }

  private static Vector3 mean(List<Vector3> points) {
    return points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
  }

  /** Centres the boxes where the bodies will be half way through the next step. */
  void regrid() {
    if (model.initial().moves()) {
      physics.horizons().all().stream()
          .filter(horizon -> !horizonsBefore.all().contains(horizon))
          .forEach(this::joinHole);
    }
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
