package org.nuleak.simulation.internal.outflow;

import org.nuleak.mesh.Mesh;

/**
 * What has crossed a sphere so far, by the trapezoidal rule over the coarse steps. Immutable.
 *
 * @param time when it was last measured
 * @param rate what crossed it then
 */
public record OutflowSphere(SphereFlux flux, double time, MassTally rate, MassTally crossed) {
  /** Starts to count now. Collective. */
  public static OutflowSphere start(Mesh mesh, FluidSampler sampler, double radius) {
    SphereFlux flux = new SphereFlux(mesh.layout().symmetry(), radius);
    return new OutflowSphere(flux, mesh.time(), flux.measure(mesh, sampler), new MassTally());
  }

  /** Returns the count at the mesh's present time. Collective. */
  public OutflowSphere advanced(Mesh mesh, FluidSampler sampler) {
    MassTally now = flux.measure(mesh, sampler);
    double halfStep = (mesh.time() - time) / 2;
    return new OutflowSphere(
        flux, mesh.time(), now, crossed.plus(halfStep, rate).plus(halfStep, now));
  }

  public double radius() {
    return flux.radius();
  }
}
