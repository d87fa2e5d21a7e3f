package org.nuleak.leakage;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Composition;
import org.nuleak.eos.EosState;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.tables.RateTable;
import org.nuleak.leakage.internal.transport.GreyOpacities;

/**
 * The leakage scheme of Galeazzi, Kastaun, Rezzolla &amp; Font (2013), Sec. III, on one equation of
 * state. Make one and share it: it holds the rate tables. Code units, with temperatures in MeV.
 * Thread-safe, and immutable in all that it returns.
 *
 * <pre>{@code
 * Leakage leakage = Leakage.of(Eos.named("ls220"));
 * Matter matter = leakage.matter(Units.densityFromCgs(1e11), 5.0, 0.2);
 * NeutrinoRates rates = leakage.formulas().evaluate(matter, SpeciesValues.ZERO);
 * double capture = rates.free(Reaction.CAPTURE, Species.ELECTRON_NEUTRINO).energy();
 * }</pre>
 *
 * <p>For many states, take an {@link #evaluator()} on each thread.
 */
public final class Leakage {
  private final ThermalEos eos;
  private final RateFormulas formulas;
  private final CompositionSource composition;
  private final double cutoffDensity;
  private final @Nullable RateTable table;
  private final @Nullable RateTable opacityTable;

  private Leakage(Builder builder) {
    eos = builder.eos;
    formulas = builder.formulas;
    composition = builder.composition;
    cutoffDensity = builder.cutoffDensity;
    EosState sample =
        eos.atTemperature(
            eos.densityRange().clamp(Units.densityFromCgs(1e12)),
            eos.temperatureRange().clamp(5),
            eos.electronFractionRange().clamp(0.3));
    if (sample.chemicalPotentials().isEmpty()) {
      throw new InputException(
          eos.name()
              + " has no chemical potentials, which neutrino leakage needs; use a nuclear equation"
              + " of state that has them, such as ls220 or nl3");
    }
    if (composition == CompositionSource.TABLE && sample.composition().isEmpty()) {
      throw new InputException(
          eos.name()
              + " has no composition, which neutrino leakage needs; set"
              + " leakage.composition=free-nucleons (CompositionSource.FREE_NUCLEONS in Java) to"
              + " take Xp = Ye and Xn = 1 - Ye");
    }
    Microphysics microphysics = formulas.microphysics;
    boolean tabulated = builder.method == RateMethod.TABULATED;
    table =
        tabulated
            ? RateTable.of(eos, microphysics, microphysics.effectiveRate().coefficients())
            : null;
    opacityTable = tabulated ? RateTable.of(eos, microphysics, GreyOpacities.COEFFICIENTS) : null;
  }

  /**
   * Returns the scheme with the standard formulas, the composition of the EOS, and direct rates.
   *
   * @throws InputException if the EOS lacks chemical potentials or composition
   */
  public static Leakage of(ThermalEos eos) {
    return builder(eos).build();
  }

  /** Starts a scheme with other choices than those of {@link #of}. */
  public static Builder builder(ThermalEos eos) {
    return new Builder(eos);
  }

  /** Returns the equation of state. */
  public ThermalEos eos() {
    return eos;
  }

  /** Returns the microphysics. */
  public RateFormulas formulas() {
    return formulas;
  }

  /** Returns where the mass fractions come from. */
  public CompositionSource composition() {
    return composition;
  }

  /** Returns the density, in code units, up to which evaluators treat matter as vacuum. */
  public double cutoffDensity() {
    return cutoffDensity;
  }

  /** Returns a new evaluator for hot loops, to be used by one thread. */
  public LeakageEvaluator evaluator() {
    return new LeakageEvaluator(this, source(table));
  }

  /** Returns a new evaluator of grey opacities for transport, to be used by one thread. */
  public OpacityEvaluator opacityEvaluator() {
    return new OpacityEvaluator(this, source(opacityTable));
  }

  private RateSource source(@Nullable RateTable rates) {
    boolean freeNucleons = composition == CompositionSource.FREE_NUCLEONS;
    DirectRates direct = new DirectRates(eos, freeNucleons, formulas.microphysics);
    return rates == null ? direct : rates.reader(direct);
  }

  /**
   * Returns what the formulas read at ρ (code units), T (MeV) and Ye. Pass it to {@link
   * RateFormulas#evaluate} for the rates by reaction.
   *
   * @throws InputException if an argument is outside the range of the EOS
   */
  public Matter matter(double density, double temperature, double electronFraction) {
    EosState state = eos.atTemperature(density, temperature, electronFraction);
    double protons = Range.UNIT.clamp(electronFraction);
    return new Matter(
        Units.densityToCgs(density),
        temperature,
        state.chemicalPotentials().orElseThrow(),
        composition == CompositionSource.TABLE
            ? state.composition().orElseThrow()
            : Composition.ofNucleons(1 - protons, protons),
        eos.baryonMassMev());
  }

  /** Collects the choices of a {@link Leakage}. Not thread-safe. */
  public static final class Builder {
    private final ThermalEos eos;
    private RateFormulas formulas = RateFormulas.STANDARD;
    private CompositionSource composition = CompositionSource.TABLE;
    private RateMethod method = RateMethod.DIRECT;
    private double cutoffDensity;

    private Builder(ThermalEos eos) {
      this.eos = eos;
    }

    /** Sets the microphysics; {@link RateFormulas#STANDARD} by default. */
    public Builder formulas(RateFormulas value) {
      formulas = value;
      return this;
    }

    /** Sets where the mass fractions come from; the EOS by default. */
    public Builder composition(CompositionSource value) {
      composition = value;
      return this;
    }

    /** Chooses direct or tabulated rates; direct by default. */
    public Builder method(RateMethod value) {
      method = value;
      return this;
    }

    /**
     * Sets the density, in code units, up to which matter neither emits nor absorbs, and costs no
     * time: that of a host's artificial atmosphere. 0 by default.
     */
    public Builder cutoffDensity(double density) {
      cutoffDensity = Checks.notNegative("The cutoff density of leakage", density);
      return this;
    }

    /**
     * Returns the scheme.
     *
     * @throws InputException if the EOS has no chemical potentials, lacks the composition asked
     *     for, or has unbounded ranges while tables are asked for
     */
    public Leakage build() {
      return new Leakage(this);
    }
  }
}
