package org.nuleak.leakage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.rates.ByProcess;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.EffectiveRate;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.RateKernel;
import org.nuleak.leakage.internal.rates.ReactiveNucleons;

/**
 * Everything that the scheme computes for one state, in cgs and MeV and in the fluid frame. A
 * number rate R counts particles per second and baryon; an energy rate Q is in MeV per second and
 * baryon. Immutable and thread-safe.
 */
public final class NeutrinoRates {
  private final Medium medium;
  private final ReactiveNucleons nucleons;
  private final ByProcess emission;
  private final ByProcess absorption;
  private final double[] equilibrium = new double[Channel.COUNT];
  private final Coefficients coefficients;
  private final EffectiveRate effectiveRate;
  private final SpeciesValues depths;

  /** Takes over a medium of one state; nobody else may use it afterwards. */
  NeutrinoRates(Microphysics microphysics, Medium medium, SpeciesValues depths) {
    for (Species species : Species.values()) {
      Checks.notNegative("The optical depth chi_" + species.label(), depths.of(species));
    }
    this.medium = medium;
    this.depths = depths;
    effectiveRate = microphysics.effectiveRate();
    Set<Coefficient> held =
        EnumSet.of(Coefficient.ABSORPTION, Coefficient.SCATTERING, Coefficient.MEAN_SQUARED_ENERGY);
    held.addAll(effectiveRate.coefficients());
    coefficients = new Coefficients(held, 1);
    RateKernel kernel = new RateKernel(microphysics, medium);
    kernel.evaluate(coefficients);
    nucleons = kernel.reactants.nucleons;
    emission = kernel.emission;
    absorption = kernel.absorption;
    Arrays.setAll(equilibrium, channel -> kernel.reactants.equilibriumDensity(channel, 0));
  }

  /**
   * The number and the energy that one species carries off. Immutable and thread-safe.
   *
   * @param number R, particles per second and baryon
   * @param energy Q, MeV per second and baryon
   */
  public record Rate(double number, double energy) {}

  /**
   * An opacity in 1/cm, averaged over the equilibrium spectrum of one species. Immutable and
   * thread-safe.
   *
   * @param number weighted by the number of the neutrinos
   * @param energy weighted by their energy
   */
  public record Opacity(double number, double energy) {}

  /**
   * How much there is of one species. Immutable and thread-safe.
   *
   * @param number n, particles per cm³
   * @param energy J, MeV per cm³
   */
  public record Density(double number, double energy) {}

  /** Returns n_b, 1/cm³. */
  public double baryonDensity() {
    return medium.baryonDensity(0);
  }

  /** Returns η of ν_e in weak equilibrium, (μ_e + μ_p − μ_n) / T. That of ν̄_e is its negative. */
  public double neutrinoDegeneracy() {
    return medium.neutrinoDegeneracy(0);
  }

  /** Returns η̂ = (μ_n − μ_p − (m_n − m_p)) / T. */
  public double nucleonDegeneracyGap() {
    return medium.nucleonDegeneracyGap(0);
  }

  /** Returns how the reactive nucleons were counted. */
  public NucleonBlocking nucleonBlocking() {
    return switch (nucleons.regime(0)) {
      case NON_DEGENERATE -> NucleonBlocking.NONE;
      case SYMMETRIC -> NucleonBlocking.SYMMETRIC;
      case ASYMMETRIC -> NucleonBlocking.ASYMMETRIC;
    };
  }

  /** Returns the protons per baryon that can turn into neutrons, from 0 to Xp. */
  public double reactiveProtons() {
    return nucleons.protons[0];
  }

  /** Returns the neutrons per baryon that can turn into protons, from 0 to Xn. */
  public double reactiveNeutrons() {
    return nucleons.neutrons[0];
  }

  /** Returns ζ = 1/(λE²), in 1/(cm MeV²). */
  public double opacity(Species species) {
    return coefficients.of(Coefficient.OPACITY)[species.index][0];
  }

  /** Returns the free emission of one reaction. */
  public Rate free(Reaction reaction, Species species) {
    double[][] rates = rows(emission, reaction);
    return rate(species, channel -> rates[channel][0]);
  }

  /** Returns the neutrinos of a species that are in weak equilibrium with the matter. */
  public Density equilibrium(Species species) {
    return new Density(
        equilibrium[Channel.number(species.index)], equilibrium[Channel.energy(species.index)]);
  }

  /**
   * Returns the opacity κ of the inverse of one reaction. For transport, the emission per volume is
   * cκ times the {@link #equilibrium} density, by Kirchhoff's law.
   */
  public Opacity absorption(Reaction reaction, Species species) {
    return opacity(species, rows(absorption, reaction), 1);
  }

  /** Returns the absorption opacity of all reactions together. */
  public Opacity absorption(Species species) {
    return opacity(species, coefficients.of(Coefficient.ABSORPTION), 1);
  }

  /** Returns the transport opacity of elastic scattering. */
  public Opacity scattering(Species species) {
    return opacity(
        species,
        coefficients.of(Coefficient.MEAN_SQUARED_ENERGY),
        coefficients.of(Coefficient.SCATTERING)[0][0]);
  }

  private static Opacity opacity(Species species, double[][] byChannel, double factor) {
    return new Opacity(
        factor * byChannel[Channel.number(species.index)][0],
        factor * byChannel[Channel.energy(species.index)][0]);
  }

  private static double[][] rows(ByProcess terms, Reaction reaction) {
    return switch (reaction) {
      case CAPTURE -> terms.capture;
      case PAIR_ANNIHILATION -> terms.pair;
      case PLASMON_DECAY -> terms.plasmon;
      case BREMSSTRAHLUNG -> terms.bremsstrahlung;
    };
  }

  /** Returns the free emission of all reactions together. */
  public Rate free(Species species) {
    return rate(species, channel -> coefficients.of(Coefficient.FREE_RATE)[channel][0]);
  }

  /** Returns the loss by diffusion, which is infinite at zero optical depth. */
  public Rate diffusive(Species species) {
    double depth = depths.of(species);
    if (depth == 0) {
      return new Rate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return rate(
        species,
        channel -> coefficients.of(Coefficient.DIFFUSIVE_RATE)[channel][0] / depth / depth);
  }

  /** Returns the effective loss, by the chosen {@link Prescription}. */
  public Rate effective(Species species) {
    double[] depth = {Math.min(depths.of(species), EffectiveRate.LARGEST_DEPTH)};
    return rate(
        species,
        channel -> {
          double[] result = new double[1];
          effectiveRate.evaluate(coefficients, channel, depth, result, 1);
          return result[0];
        });
  }

  /** Returns dYe/dτ in 1/s: the effective number rate of ν̄_e minus that of ν_e. */
  public double electronFractionRate() {
    return effective(Species.ELECTRON_ANTINEUTRINO).number()
        - effective(Species.ELECTRON_NEUTRINO).number();
  }

  /** Returns the effective energy rate of all species together, MeV per second and baryon. */
  public double totalEnergyRate() {
    double total = 0;
    for (Species species : Species.values()) {
      total += effective(species).energy();
    }
    return total;
  }

  private static Rate rate(Species species, IntToDoubleFunction byChannel) {
    return new Rate(
        byChannel.applyAsDouble(Channel.number(species.index)),
        byChannel.applyAsDouble(Channel.energy(species.index)));
  }
}
