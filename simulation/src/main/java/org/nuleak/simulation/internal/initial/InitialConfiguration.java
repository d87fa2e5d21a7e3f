package org.nuleak.simulation.internal.initial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;

/**
 * The initial data of a run, in code units and Cartesian coordinates whose origin is the centre of
 * mass. It knows no grid: the grid is planned from its bodies. Immutable and thread-safe.
 */
public interface InitialConfiguration {
  AdmVariables metricAt(Vector3 position);

  InitialState fluidAt(double x, double y, double z);

  /** Returns the ADM mass. */
  double mass();

  /** Returns ∫ √γ ρW d³x, in the formal baryon mass of the EOS and without any perturbation. */
  double baryonMass();

  /** Returns the angular momentum about the z axis, without any perturbation. */
  default double angularMomentum() {
    return 0;
  }

  /** Returns the greatest rest-mass density, which sets that of the atmosphere. */
  double greatestDensity();

  /** Returns all bodies, also those that are mirror images of others. There is at least one. */
  List<Body> bodies();

  /** Returns the coordinate radius of the sphere about the origin that holds all bodies. */
  default double outerRadius() {
    return bodies().stream()
        .mapToDouble(body -> body.centre().norm() + body.radius())
        .max()
        .orElseThrow();
  }

  /** Returns the speed of the centre of mass, in c. */
  default double speed() {
    return 0;
  }

  /** Returns whether the bodies leave their places, so that the grid must follow them. */
  default boolean moves() {
    return bodies().size() > 1 || speed() > 0;
  }

  /** Returns whether a grid of this symmetry can hold the data. */
  boolean has(Symmetry symmetry);

  /**
   * Returns the lowest frequencies in kHz at which linear theory says that the central density
   * rings, without neutrinos: as many as asked for, or none if they are not known.
   */
  default double[] linearFrequenciesKhz(int count) {
    return new double[0];
  }

  /** Returns what the user should know about these data, in sentences. */
  default List<String> notes() {
    return List.of();
  }

  /** Describes the data in one line, for a dry run. */
  String describe();

  /** Adds its own entry to {@code summary.json}. */
  void summarise(ObjectNode summary);

  /** Adds rows to the report's first table: each label, with its unit, and the value. */
  void addOverview(Map<String, Double> rows);
}
