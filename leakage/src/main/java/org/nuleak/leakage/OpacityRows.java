package org.nuleak.leakage;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.transport.OpacityArrays;

/**
 * The arrays that an {@link OpacityEvaluator} reads and writes, one state at each index, in code
 * units and in the fluid frame. A number density is given times the baryon mass m_b of the EOS, so
 * that n/ρ counts neutrinos per baryon and m_b J/n is their mean energy. Not thread-safe.
 */
public final class OpacityRows {
  final OpacityArrays arrays;
  private final Moments neutrinos;
  private final SpeciesRows fluxFactor;
  private final Moments absorption;
  private final Moments scattering;
  private final Moments equilibrium;

  /**
   * The rows of a quantity that exists for both moments of the spectrum.
   *
   * @param number those that concern the number of the neutrinos
   * @param energy those that concern their energy
   */
  public record Moments(SpeciesRows number, SpeciesRows energy) {}

  /** Creates rows of zeros of the given length. */
  public OpacityRows(int length) {
    arrays = new OpacityArrays(length);
    neutrinos = moments(arrays.neutrinos);
    fluxFactor = new SpeciesRows(arrays.fluxFactor);
    absorption = moments(arrays.absorption);
    scattering = moments(arrays.scattering);
    equilibrium = moments(arrays.equilibrium);
  }

  private static Moments moments(double[][] byChannel) {
    return new Moments(
        bySpecies(byChannel, Channel::number), bySpecies(byChannel, Channel::energy));
  }

  private static SpeciesRows bySpecies(double[][] byChannel, IntUnaryOperator channel) {
    return new SpeciesRows(
        IntStream.range(0, SpeciesIndex.COUNT)
            .mapToObj(species -> byChannel[channel.applyAsInt(species)])
            .toArray(double[][]::new));
  }

  /** Returns the rest-mass densities ρ, in code units. */
  public double[] density() {
    return arrays.density;
  }

  /** Uses the array for the rest-mass densities ρ, in code units. */
  public OpacityRows density(double[] values) {
    arrays.density = values;
    return this;
  }

  /** Returns the temperatures, MeV. */
  public double[] temperature() {
    return arrays.temperature;
  }

  /** Uses the array for the temperatures, MeV. */
  public OpacityRows temperature(double[] values) {
    arrays.temperature = values;
    return this;
  }

  /** Returns the electron fractions. */
  public double[] electronFraction() {
    return arrays.electronFraction;
  }

  /** Uses the array for the electron fractions. */
  public OpacityRows electronFraction(double[] values) {
    arrays.electronFraction = values;
    return this;
  }

  /** Returns the proper times Δτ = α Δt / W of a step. */
  public double[] properTimeStep() {
    return arrays.properTimeStep;
  }

  /** Returns n and J of the neutrinos that are there at the start of the step. */
  public Moments neutrinos() {
    return neutrinos;
  }

  /** Returns their flux factors ξ, from 0 in diffusion to 1 in a beam. */
  public SpeciesRows fluxFactor() {
    return fluxFactor;
  }

  /** Returns the absorption opacities κ_N and κ_a, per code length. */
  public Moments absorption() {
    return absorption;
  }

  /** Returns the transport opacities of scattering, per code length. */
  public Moments scattering() {
    return scattering;
  }

  /**
   * Returns n_eq and J_eq, at which absorption balances emission. The emissivities are these times
   * the absorption opacities.
   */
  public Moments equilibrium() {
    return equilibrium;
  }
}
