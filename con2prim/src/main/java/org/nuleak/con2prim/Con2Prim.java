package org.nuleak.con2prim;

import org.nuleak.core.InputException;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;

/**
 * Recovery of the primitive variables of relativistic hydrodynamics from the conserved ones, for
 * any {@link ThermalEos} and 3-metric, after Galeazzi et al. (2013), Appendix C.
 *
 * <p>This object holds the settings. It is immutable and may be shared; each thread does the work
 * with its own {@link #worker()}.
 *
 * <pre>{@code
 * Con2PrimWorker worker = Con2Prim.of(new IdealGas(2)).withPolicy(ErrorPolicy.lenient()).worker();
 * FluidState state = new FluidState();
 * state.set(CONSERVED_DENSITY, 1e-3).set(MOMENTUM_X, 4e-4).set(CONSERVED_ENERGY, 2e-4);
 * Status status = worker.recover(state);
 * double pressure = state.get(PRESSURE);
 * }</pre>
 */
public final class Con2Prim {
  private static final Range LORENTZ_LIMITS = new Range(1.001, 1000);
  private static final Range TOLERANCES = new Range(1e-15, 1e-4);

  private final ThermalEos eos;
  private final Atmosphere atmosphere;
  private final ErrorPolicy policy;
  private final double maxLorentzFactor;
  private final RootFinder rootFinder;
  private final double tolerance;

  private Con2Prim(
      ThermalEos eos,
      Atmosphere atmosphere,
      ErrorPolicy policy,
      double maxLorentzFactor,
      RootFinder rootFinder,
      double tolerance) {
    this.eos = eos;
    this.atmosphere = atmosphere;
    this.policy = policy;
    this.maxLorentzFactor = maxLorentzFactor;
    this.rootFinder = rootFinder;
    this.tolerance = tolerance;
  }

  /**
   * Returns the recovery for an EOS, with the thinnest atmosphere, the strict policy, W up to 1000,
   * the secant method and a tolerance of 1e-12.
   */
  public static Con2Prim of(ThermalEos eos) {
    return new Con2Prim(
        eos, Atmosphere.thinnest(eos), ErrorPolicy.strict(), 1000, RootFinder.SECANT, 1e-12);
  }

  /**
   * Returns a copy with another atmosphere. Its P, ε and cs² are taken anew from the EOS.
   *
   * @throws InputException if the atmosphere is outside the ranges of the EOS
   */
  public Con2Prim withAtmosphere(Atmosphere value) {
    EosState given = value.state();
    EosState state =
        eos.atTemperature(given.density(), given.temperature(), given.electronFraction());
    Atmosphere checked = new Atmosphere(state, Math.max(value.cutDensity(), state.density()));
    return new Con2Prim(eos, checked, policy, maxLorentzFactor, rootFinder, tolerance);
  }

  /** Returns a copy with another error policy. */
  public Con2Prim withPolicy(ErrorPolicy value) {
    return new Con2Prim(eos, atmosphere, value, maxLorentzFactor, rootFinder, tolerance);
  }

  /** Returns a copy with another limit on W, from 1.001 to 1000. */
  public Con2Prim withMaxLorentzFactor(double value) {
    require("the largest Lorentz factor", value, LORENTZ_LIMITS);
    return new Con2Prim(eos, atmosphere, policy, value, rootFinder, tolerance);
  }

  /** Returns a copy with another root finder. */
  public Con2Prim withRootFinder(RootFinder value) {
    return new Con2Prim(eos, atmosphere, policy, maxLorentzFactor, value, tolerance);
  }

  /** Returns a copy that seeks ρ and Wv to another relative accuracy, from 1e-15 to 1e-4. */
  public Con2Prim withTolerance(double value) {
    require("the tolerance", value, TOLERANCES);
    return new Con2Prim(eos, atmosphere, policy, maxLorentzFactor, rootFinder, value);
  }

  /** Returns a new worker, for one thread. Make it once and keep it. */
  public Con2PrimWorker worker() {
    return new Con2PrimWorker(this);
  }

  /** Returns the equation of state. */
  public ThermalEos eos() {
    return eos;
  }

  /** Returns the atmosphere. */
  public Atmosphere atmosphere() {
    return atmosphere;
  }

  /** Returns the error policy. */
  public ErrorPolicy policy() {
    return policy;
  }

  /** Returns the limit on W. */
  public double maxLorentzFactor() {
    return maxLorentzFactor;
  }

  /** Returns the root finder. */
  public RootFinder rootFinder() {
    return rootFinder;
  }

  /** Returns the relative accuracy sought for ρ and Wv. */
  public double tolerance() {
    return tolerance;
  }

  private static void require(String setting, double value, Range range) {
    if (!range.contains(value)) {
      throw new InputException(
          "con2prim: "
              + setting
              + " is "
              + value
              + ", but must be from "
              + range.min()
              + " to "
              + range.max());
    }
  }
}
