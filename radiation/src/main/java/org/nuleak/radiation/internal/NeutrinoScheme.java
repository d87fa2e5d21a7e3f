package org.nuleak.radiation.internal;

import org.nuleak.hydro.MatterSources;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.SpeciesValues;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;

/**
 * A treatment of neutrinos on a mesh, in code units. It may give the fluid sources at every
 * Runge-Kutta stage, and as a system, listed after the fluid, it may hold or evolve fields of its
 * own. Calls that take the mesh are collective, and are made between steps.
 */
public interface NeutrinoScheme extends EvolutionSystem, MatterSources {
  @Override
  boolean readsGhosts(Field field);

  /**
   * Renews what is held through a coarse step, such as optical depths. Call it whenever the state
   * or the blocks have changed, before the next step or measurement.
   */
  void prepareStep(Mesh mesh);

  /** Returns the totals of the step just taken. Call it before any block moves or is replaced. */
  NeutrinoTotals finishStep(Mesh mesh);

  /** Stops all exchange with the fluid in these cells, such as those inside a black hole. */
  void exclude(CellMask cells);

  /** Returns the luminosities of initial data, in which no neutrinos are on their way yet. */
  NeutrinoEnergy luminosities(Mesh mesh);

  /** Returns the neutrinos on the mesh that the totals do not yet count as radiated. */
  default NeutrinoEnergy stored(Mesh mesh) {
    return NeutrinoEnergy.ZERO;
  }

  /** Returns the system that gives the stress-energy of the fluid and the neutrinos together. */
  default EvolutionSystem addStressEnergy(EvolutionSystem ofFluid) {
    return ofFluid;
  }

  /** Returns the mean coordinate radii of the neutrinospheres. */
  SpeciesValues neutrinospheres(Mesh mesh);

  /** Returns the energy that the fluid loses at some points, per unit rest mass and proper time. */
  SpeciesRows energyLosses(Mesh mesh, PointRows points);
}
