package org.nuleak.leakage;

import java.util.function.Function;
import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.modern.ModernReactions;
import org.nuleak.leakage.internal.paper.PaperReactions;
import org.nuleak.leakage.internal.rates.EffectiveRate;
import org.nuleak.leakage.internal.rates.ExponentialRate;
import org.nuleak.leakage.internal.rates.HarmonicRate;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Reactions;

/**
 * The microphysics of the scheme (Sec. III and Appendix A of Galeazzi et al. 2013), in cgs and MeV,
 * with its choices. Neutrinos are massless and in weak equilibrium with the matter. The paper's
 * reactions leave m_e and the nucleon mass gap out of the kinematics, so they are rough below 2
 * MeV; {@link ReactionSet#MODERN} does not. Immutable and thread-safe.
 *
 * <p>They need no equation of state if the state is given in full:
 *
 * <pre>{@code
 * ChemicalPotentials potentials = new ChemicalPotentials(8.0, 920.0, 912.0);
 * Matter matter = new Matter(1e11, 5.0, potentials, Composition.ofNucleons(0.8, 0.2), 931.494);
 * NeutrinoRates rates = RateFormulas.STANDARD.evaluate(matter, new SpeciesValues(0.1, 0.05, 0.02));
 * double mevPerSecond = rates.effective(Species.ELECTRON_NEUTRINO).energy();
 * }</pre>
 */
public final class RateFormulas {
  /** The paper's choices: the harmonic prescription, and nucleons degenerate from 2e12 g/cm³. */
  public static final RateFormulas STANDARD =
      new RateFormulas(ReactionSet.PAPER, Prescription.HARMONIC, 2e12);

  private final ReactionSet reactions;
  private final Prescription prescription;
  final Microphysics microphysics;

  private RateFormulas(
      ReactionSet reactions, Prescription prescription, double degenerateDensityCgs) {
    this.reactions = reactions;
    this.prescription = prescription;
    EffectiveRate effectiveRate =
        switch (prescription) {
          case HARMONIC -> new HarmonicRate();
          case EXPONENTIAL -> new ExponentialRate();
        };
    Function<Reactants, Reactions> formulas =
        switch (reactions) {
          case PAPER -> PaperReactions::new;
          case MODERN -> ModernReactions::new;
        };
    microphysics =
        new Microphysics(
            formulas, degenerateDensityCgs, effectiveRate, reactions == ReactionSet.MODERN);
  }

  /** Returns these formulas with another set of reactions. */
  public RateFormulas withReactions(ReactionSet value) {
    return new RateFormulas(value, prescription, degenerateDensityCgs());
  }

  /** Returns the set of reactions. */
  public ReactionSet reactions() {
    return reactions;
  }

  /** Returns these formulas with another way from free to diffusive rates. */
  public RateFormulas withPrescription(Prescription value) {
    return new RateFormulas(reactions, value, degenerateDensityCgs());
  }

  /** Returns these formulas with nucleon blocking switched on at another density, in g/cm³. */
  public RateFormulas withDegenerateDensityCgs(double value) {
    return new RateFormulas(
        reactions, prescription, Checks.positive("The degenerate density", value));
  }

  /** Returns the way from free to diffusive rates. */
  public Prescription prescription() {
    return prescription;
  }

  /** Returns the density, in g/cm³, from which nucleons are blocked. Captures jump there. */
  public double degenerateDensityCgs() {
    return microphysics.degenerateDensityCgs();
  }

  /**
   * Returns all rates and opacities of a state.
   *
   * @param opticalDepths χ in MeV⁻², finite and not negative
   */
  public NeutrinoRates evaluate(Matter matter, SpeciesValues opticalDepths) {
    Medium medium = new Medium(1, matter.baryonMassMev());
    medium.count = 1;
    medium.density[0] = matter.densityCgs();
    medium.temperature[0] = matter.temperature();
    medium.setPotentials(0, matter.potentials());
    medium.setComposition(0, matter.composition());
    return new NeutrinoRates(microphysics, medium, opticalDepths);
  }
}
