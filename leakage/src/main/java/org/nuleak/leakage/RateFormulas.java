package org.nuleak.leakage;

import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.paper.PaperReactions;
import org.nuleak.leakage.internal.rates.EffectiveRate;
import org.nuleak.leakage.internal.rates.ExponentialRate;
import org.nuleak.leakage.internal.rates.HarmonicRate;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Microphysics;

/**
 * The microphysics of the scheme (Sec. III and Appendix A of Galeazzi et al. 2013), in cgs and MeV,
 * with its two choices. Neutrinos are massless and in weak equilibrium with the matter; m_e and the
 * nucleon mass gap are left out of the kinematics, so the rates are rough below 2 MeV. Immutable
 * and thread-safe.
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
  public static final RateFormulas STANDARD = new RateFormulas(Prescription.HARMONIC, 2e12);

  private final Prescription prescription;
  final Microphysics microphysics;

  private RateFormulas(Prescription prescription, double degenerateDensityCgs) {
    this.prescription = prescription;
    EffectiveRate effectiveRate =
        switch (prescription) {
          case HARMONIC -> new HarmonicRate();
          case EXPONENTIAL -> new ExponentialRate();
        };
    microphysics = new Microphysics(PaperReactions::new, degenerateDensityCgs, effectiveRate);
  }

  /** Returns these formulas with another way from free to diffusive rates. */
  public RateFormulas withPrescription(Prescription value) {
    return new RateFormulas(value, degenerateDensityCgs());
  }

  /** Returns these formulas with nucleon blocking switched on at another density, in g/cm³. */
  public RateFormulas withDegenerateDensityCgs(double value) {
    return new RateFormulas(prescription, Checks.positive("The degenerate density", value));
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
