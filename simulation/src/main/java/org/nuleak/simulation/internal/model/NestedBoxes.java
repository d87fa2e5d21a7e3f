package org.nuleak.simulation.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.nuleak.mesh.Refinement;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.spacetime.Vector3;

/**
 * The refined regions for bodies at given places. Each level has a cube about each body. Where the
 * cubes of a level would overlap, it has one box about the origin instead, which an orbit leaves in
 * place. On the finest levels that happens only once the bodies touch.
 */
public final class NestedBoxes {
  /** A joined box changes in steps of so many of its cells, so that it seldom does. */
  private static final int STEP = 4;

  /** The cells that the mesh needs around a finer level. */
  private static final int MARGIN = 4;

  /** The least half-width of the finest joined box, in those of a cube: room for a remnant. */
  private static final double ROOM_FOR_REMNANT = 1.5;

  private final GridPlan plan;
  private final Symmetry symmetry;
  private final List<Body> bodies;

  /** {@code bodies} are all of them, also those that are images of others. */
  public NestedBoxes(GridPlan plan, Symmetry symmetry, List<Body> bodies) {
    this.plan = plan;
    this.symmetry = symmetry;
    this.bodies = bodies;
  }

  /** Returns the regions of the planned levels, and of so many finer ones, coarsest first. */
  public List<Refinement> refinements(int addedLevels) {
    List<Refinement> boxes = new ArrayList<>();
    int finest = plan.levels() - 1;
    // How far the next finer level reaches from the z axis, and from the plane z = 0.
    double across = 0;
    double along = 0;
    for (int level = finest + addedLevels; level >= 1; level--) {
      double extent = plan.extent(level);
      boolean joined =
          level < finest
              ? anyCloserThan((a, b) -> 2 * extent)
              : level == finest && anyCloserThan((a, b) -> a.radius() + b.radius());
      if (joined && level < finest) {
        across = wholeSteps(Math.max(extent, across + MARGIN * plan.spacing(level)), level);
        along = wholeSteps(Math.max(extent, along + MARGIN * plan.spacing(level)), level);
      } else {
        across = extent + farthest(centre -> Math.hypot(centre.x(), centre.y()));
        along = extent + farthest(centre -> Math.abs(centre.z()));
      }
      if (joined && level == finest) {
        across = wholeSteps(Math.max(across, ROOM_FOR_REMNANT * extent), level);
        along = wholeSteps(along, level);
      }
      boxes.addAll(
          0,
          joined
              ? List.of(new Refinement(level, Region.cube(across).withRange(2, -along, along)))
              : cubes(level));
    }
    return boxes;
  }

  private boolean anyCloserThan(ToDoubleBiFunction<Body, Body> distance) {
    for (int n = 0; n < bodies.size(); n++) {
      for (Body other : bodies.subList(0, n)) {
        Body body = bodies.get(n);
        if (body.centre().minus(other.centre()).norm() < distance.applyAsDouble(body, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private double farthest(ToDoubleFunction<Vector3> distance) {
    return bodies.stream().map(Body::centre).mapToDouble(distance).max().orElseThrow();
  }

  private double wholeSteps(double length, int level) {
    double step = STEP * plan.spacing(level);
    return step * Math.ceil(length / step - GridPlan.SLACK);
  }

  /**
   * A cube is centred on a corner of the coarser level's cells, so that it keeps its size as it
   * moves.
   */
  private List<Refinement> cubes(int level) {
    double coarse = plan.spacing(level - 1);
    return bodies.stream()
        .map(
            body ->
                Vector3.of(
                    axis -> coarse * Math.rint(body.centre().component(axis) / coarse) + 0.0))
        .map(
            centre -> Region.cube(plan.extent(level)).centredAt(centre.x(), centre.y(), centre.z()))
        .filter(this::reachesEvolvedPart)
        .map(region -> new Refinement(level, region))
        .toList();
  }

  private boolean reachesEvolvedPart(Region region) {
    return symmetry.axes().stream()
        .allMatch(
            axis ->
                region.lower(axis) < plan.extent(0)
                    && region.upper(axis) > (symmetry.reflects(axis) ? 0 : -plan.extent(0)));
  }
}
