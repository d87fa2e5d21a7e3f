package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;

import org.nuleak.core.Constants;
import org.nuleak.core.FermiIntegrals;

/**
 * The Fermi-Dirac distribution f(x) = 1 / (exp(x − η) + 1) of a massless particle, with x = E/T, at
 * a row of states. Each moment is computed when it is first asked for, together with that of the
 * antiparticle, which has −η. For one thread.
 */
public final class Spectrum {
  /** (hc)³ in MeV³ cm³: there are 4π E² dE / (hc)³ states in a cm³. */
  public static final double HC_CUBED =
      Constants.HC_MEV_CM * Constants.HC_MEV_CM * Constants.HC_MEV_CM;

  /** 4π/(hc)³. */
  public static final double PHASE_SPACE = 4 * Math.PI / HC_CUBED;

  private final Spectrum antiparticle;
  private final double[] eta;

  /** z = exp(−|η|), shared with the antiparticle. */
  private final double[] fugacity;

  private final double[][] moments;
  private final double[] reactionEnergy;

  private int count;

  /** Bit k is set once F_k belongs to the present η. */
  private int knownMoments;

  private boolean knowsReactionEnergy;

  /** Creates a particle and its antiparticle, with η = 0 at every state. */
  Spectrum(int capacity) {
    eta = new double[capacity];
    fugacity = new double[capacity];
    moments = new double[FermiIntegrals.MAX_ORDER + 1][capacity];
    reactionEnergy = new double[capacity];
    antiparticle = new Spectrum(this);
    setDegeneracy(new double[capacity], capacity);
  }

  private Spectrum(Spectrum particle) {
    antiparticle = particle;
    fugacity = particle.fugacity;
    eta = new double[fugacity.length];
    moments = new double[FermiIntegrals.MAX_ORDER + 1][fugacity.length];
    reactionEnergy = new double[fugacity.length];
  }

  /** Sets η of this particle, and −η of its antiparticle. */
  void setDegeneracy(double[] values, int newCount) {
    System.arraycopy(values, 0, eta, 0, newCount);
    double[] opposite = antiparticle.eta;
    for (int s = 0; s < newCount; s++) {
      opposite[s] = -eta[s];
      fugacity[s] = boundedExp(-Math.abs(eta[s]));
    }
    forgetMoments(newCount);
    antiparticle.forgetMoments(newCount);
  }

  private void forgetMoments(int newCount) {
    count = newCount;
    knownMoments = 0;
    knowsReactionEnergy = false;
  }

  public Spectrum antiparticle() {
    return antiparticle;
  }

  /** η = μ/T. */
  public double[] degeneracy() {
    return eta;
  }

  /** F_k(η) = ∫ xᵏ f(x) dx, Eq. (A7). */
  public double[] moment(int k) {
    if ((knownMoments & 1 << k) == 0) {
      computeMoments(k, moments[k], antiparticle.moments[k]);
      knownMoments |= 1 << k;
      antiparticle.knownMoments = knownMoments;
    }
    return moments[k];
  }

  /** F_k(−|η|) = z G_k(z) and F_k(|η|) = P_k(|η|) + (−1)ᵏ F_k(−|η|): see {@link FermiIntegrals}. */
  private void computeMoments(int k, double[] ofParticle, double[] ofAntiparticle) {
    double sign = k % 2 == 0 ? 1 : -1;
    for (int s = 0; s < count; s++) {
      double minority = fugacity[s] * FermiIntegrals.reduced(k, fugacity[s]);
      double majority = FermiIntegrals.sommerfeld(k, Math.abs(eta[s])) + sign * minority;
      boolean positive = eta[s] > 0;
      ofParticle[s] = positive ? majority : minority;
      ofAntiparticle[s] = positive ? minority : majority;
    }
  }

  /** F₅/F₄: the mean E/T of the particles that react, if the cross section grows like E². */
  public double[] reactionEnergy() {
    if (!knowsReactionEnergy) {
      double[] f4 = moment(4);
      double[] f5 = moment(5);
      for (int s = 0; s < count; s++) {
        reactionEnergy[s] = f5[s] / f4[s];
      }
      knowsReactionEnergy = true;
    }
    return reactionEnergy;
  }

  /** Writes the Pauli blocking factor 1 − f(x) = 1 / (1 + exp(η − x)). */
  public void blocking(double[] x, double[] result, int states) {
    for (int s = 0; s < states; s++) {
      result[s] = boundedExp(eta[s] - x[s]);
    }
    // A loop without the exponential is vectorised.
    for (int s = 0; s < states; s++) {
      result[s] = 1 / (1 + result[s]);
    }
  }

  /** 1 − f(x) at one state. */
  public double vacancy(int s, double expOfMinusX) {
    return eta[s] > 0
        ? fugacity[s] / (fugacity[s] + expOfMinusX)
        : 1 / (1 + fugacity[s] * expOfMinusX);
  }

  /** F_k(η) / exp(min(η, 0)) at one state, which never underflows. */
  public double scaledMoment(int k, int s) {
    return eta[s] > 0 ? moment(k)[s] : moment(k)[s] / fugacity[s];
  }

  /** [1 − f(x)] [1 − f̄(x)] = z / ((z + e⁻ˣ) (1 + z e⁻ˣ)), which blocks a pair at one state. */
  public double pairBlocking(int s, double expOfMinusX) {
    return fugacity[s] / ((fugacity[s] + expOfMinusX) * (1 + fugacity[s] * expOfMinusX));
  }
}
