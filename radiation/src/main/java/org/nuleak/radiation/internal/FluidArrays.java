package org.nuleak.radiation.internal;

import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.mesh.Block;

/** One thread's pointers to the metric and the fluid's motion on the block at hand. */
public final class FluidArrays {
  public double[] lapse = {};
  public double[] density = {};
  public double[] lorentz = {};

  /** √γ D. */
  public double[] mass = {};

  public final double[][] shift = new double[3][];

  /** W vⁱ. */
  public final double[][] velocity = new double[3][];

  /** γᵢⱼ at 3i + j. */
  public final double[][] metric = new double[9][];

  private final Hydro hydro;

  public FluidArrays(Hydro hydro) {
    this.hydro = hydro;
  }

  public void bind(Block block) {
    Geometry geometry = hydro.geometry();
    lapse = block.values(geometry.lapse());
    density = block.values(hydro.primitives().density());
    lorentz = block.values(hydro.primitives().lorentzFactor());
    mass = block.values(hydro.conserved().mass());
    for (int a = 0; a < 3; a++) {
      shift[a] = block.values(geometry.shift().component(a));
      velocity[a] = block.values(hydro.primitives().scaledVelocity().component(a));
      for (int b = 0; b < 3; b++) {
        metric[3 * a + b] = block.values(geometry.metric().component(a, b));
      }
    }
  }

  /** Returns W vₐ. */
  public double lowerVelocity(int a, int cell) {
    return metric[3 * a][cell] * velocity[0][cell]
        + metric[3 * a + 1][cell] * velocity[1][cell]
        + metric[3 * a + 2][cell] * velocity[2][cell];
  }

  /** Returns βᵃvₐ. */
  public double shiftDotVelocity(int cell) {
    double sum = 0;
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        sum += metric[3 * a + b][cell] * shift[a][cell] * velocity[b][cell];
      }
    }
    return sum / lorentz[cell];
  }

  /** Returns √γ in a cell of matter. */
  public double volume(int cell) {
    return mass[cell] / (density[cell] * lorentz[cell]);
  }
}
