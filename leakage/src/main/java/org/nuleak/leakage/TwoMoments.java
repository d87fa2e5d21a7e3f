package org.nuleak.leakage;

import static org.nuleak.leakage.MomentVariable.ENERGY;
import static org.nuleak.leakage.MomentVariable.ENERGY_ABSORPTION;
import static org.nuleak.leakage.MomentVariable.ENERGY_SCATTERING;
import static org.nuleak.leakage.MomentVariable.EQUILIBRIUM_ENERGY;
import static org.nuleak.leakage.MomentVariable.EQUILIBRIUM_NUMBER;
import static org.nuleak.leakage.MomentVariable.FLUX_X;
import static org.nuleak.leakage.MomentVariable.FLUX_Y;
import static org.nuleak.leakage.MomentVariable.FLUX_Z;
import static org.nuleak.leakage.MomentVariable.FOUR_VELOCITY_X;
import static org.nuleak.leakage.MomentVariable.FOUR_VELOCITY_Y;
import static org.nuleak.leakage.MomentVariable.FOUR_VELOCITY_Z;
import static org.nuleak.leakage.MomentVariable.LAPSE;
import static org.nuleak.leakage.MomentVariable.METRIC_XX;
import static org.nuleak.leakage.MomentVariable.METRIC_XY;
import static org.nuleak.leakage.MomentVariable.METRIC_XZ;
import static org.nuleak.leakage.MomentVariable.METRIC_YY;
import static org.nuleak.leakage.MomentVariable.METRIC_YZ;
import static org.nuleak.leakage.MomentVariable.METRIC_ZZ;
import static org.nuleak.leakage.MomentVariable.NUMBER;
import static org.nuleak.leakage.MomentVariable.NUMBER_ABSORPTION;
import static org.nuleak.leakage.MomentVariable.NUMBER_FLUX_X;
import static org.nuleak.leakage.MomentVariable.NUMBER_FLUX_Y;
import static org.nuleak.leakage.MomentVariable.NUMBER_FLUX_Z;
import static org.nuleak.leakage.MomentVariable.NUMBER_SCATTERING;
import static org.nuleak.leakage.MomentVariable.PRESSURE_XX;
import static org.nuleak.leakage.MomentVariable.PRESSURE_XY;
import static org.nuleak.leakage.MomentVariable.PRESSURE_XZ;
import static org.nuleak.leakage.MomentVariable.PRESSURE_YY;
import static org.nuleak.leakage.MomentVariable.PRESSURE_YZ;
import static org.nuleak.leakage.MomentVariable.PRESSURE_ZZ;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.transport.MomentKernel;

/**
 * The pointwise parts of grey two-moment (M1) transport in any 3+1 metric, for one species: the
 * Minerbo closure, and the implicit step of emission, absorption and scattering with all velocity
 * terms. A host code adds the fluxes and the sources of gravity, with N^j the current of number:
 *
 * <pre>
 * ∂t √γE   + ∂j √γ(αF^j − β^j E)     = √γ (α P^ij K_ij − F^j ∂j α)
 * ∂t √γF_i + ∂j √γ(αP^j_i − β^j F_i) = √γ (−E ∂i α + F_j ∂i β^j + α P^jk ∂i γ_jk / 2)
 * ∂t √γN   + ∂j √γ(αN^j − β^j N)     = 0
 * </pre>
 *
 * <p>It calls {@link #relax} after every Runge-Kutta stage, with the time from the start of the
 * step to that stage; one call a step would spoil the diffusion limit. The fluid loses what E and F
 * gain in the last call, and D Ye what N of ν_e less N of ν̄_e gains.
 *
 * <p>Each call works on the indices from {@code offset} to {@code offset + count - 1}, and
 * allocates nothing. It raises √γE to 1e-30 and √γN to 1e-28, and shortens F to |F| ≤ E. A row that
 * is too short is refused with an {@link InputException}. Not thread-safe: each thread makes its
 * own.
 *
 * <pre>{@code
 * MomentRows rows = new MomentRows(count).bind(MomentVariable.ENERGY, energy);
 * rows.bind(MomentVariable.ENERGY_ABSORPTION, opacities.absorption().energy().nue());
 * rows.bind(MomentVariable.EQUILIBRIUM_ENERGY, opacities.equilibrium().energy().nue());
 * new TwoMoments().relax(rows, 0, count, timeStep);
 * }</pre>
 */
public final class TwoMoments {
  private static final List<MomentVariable> METRIC =
      List.of(METRIC_XX, METRIC_XY, METRIC_XZ, METRIC_YY, METRIC_YZ, METRIC_ZZ);
  private static final List<MomentVariable> VELOCITY =
      List.of(FOUR_VELOCITY_X, FOUR_VELOCITY_Y, FOUR_VELOCITY_Z);
  private static final List<MomentVariable> FLUX = List.of(FLUX_X, FLUX_Y, FLUX_Z);
  private static final List<MomentVariable> PRESSURE =
      List.of(PRESSURE_XX, PRESSURE_XY, PRESSURE_XZ, PRESSURE_YY, PRESSURE_YZ, PRESSURE_ZZ);
  private static final List<MomentVariable> NUMBER_FLUX =
      List.of(NUMBER_FLUX_X, NUMBER_FLUX_Y, NUMBER_FLUX_Z);
  private static final MomentVariable[] VARIABLES = MomentVariable.values();

  private final MomentKernel kernel = new MomentKernel();
  private @Nullable MomentRows bound;
  private int boundChanges;
  private int shortest;

  /** Creates the workspace of one thread. */
  public TwoMoments() {}

  /**
   * Writes the pressure, the current of number and the flux factor.
   *
   * @return the number of states whose E or N was negative
   */
  public int close(MomentRows rows, int offset, int count) {
    return relax(rows, offset, count, 0);
  }

  /**
   * Advances E, F and N by one backward Euler step of their exchange with a fluid that does not
   * change, and then does what {@link #close} does.
   *
   * @param timeStep in coordinate time, from 0 up
   * @return the number of states whose E or N was negative
   */
  public int relax(MomentRows rows, int offset, int count, double timeStep) {
    Checks.notNegative("The time step", timeStep);
    if (!rows.equals(bound) || rows.changes != boundChanges) {
      bind(rows);
    }
    if (offset < 0 || count < 0 || count > shortest - offset) {
      for (MomentVariable variable : VARIABLES) {
        Checks.reaches(variable.name(), rows.get(variable), offset, count);
      }
    }
    return kernel.advance(offset, count, timeStep);
  }

  private void bind(MomentRows rows) {
    bound = rows;
    boundChanges = rows.changes;
    shortest = Integer.MAX_VALUE;
    for (MomentVariable variable : VARIABLES) {
      shortest = Math.min(shortest, rows.get(variable).length);
    }
    bind(rows, METRIC, kernel.metric);
    bind(rows, VELOCITY, kernel.fourVelocity);
    bind(rows, FLUX, kernel.flux);
    bind(rows, PRESSURE, kernel.pressure);
    bind(rows, NUMBER_FLUX, kernel.numberFlux);
    kernel.lapse = rows.get(LAPSE);
    kernel.numberAbsorption = rows.get(NUMBER_ABSORPTION);
    kernel.energyAbsorption = rows.get(ENERGY_ABSORPTION);
    kernel.numberScattering = rows.get(NUMBER_SCATTERING);
    kernel.energyScattering = rows.get(ENERGY_SCATTERING);
    kernel.equilibriumNumber = rows.get(EQUILIBRIUM_NUMBER);
    kernel.equilibriumEnergy = rows.get(EQUILIBRIUM_ENERGY);
    kernel.energy = rows.get(ENERGY);
    kernel.number = rows.get(NUMBER);
    kernel.fluxFactor = rows.get(MomentVariable.FLUX_FACTOR);
  }

  private static void bind(MomentRows rows, List<MomentVariable> components, double[][] arrays) {
    for (int n = 0; n < arrays.length; n++) {
      arrays[n] = rows.get(components.get(n));
    }
  }
}
