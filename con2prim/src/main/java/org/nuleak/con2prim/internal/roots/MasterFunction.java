package org.nuleak.con2prim.internal.roots;

import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.Range;

/**
 * Evaluates the master function for a batch of states, from the {@link RecoveryEquations} and the
 * EOS, and keeps the latest trial of each. A state lies in a slot, which a solver may change to
 * keep the unsolved ones at the front; its number stays. Not thread-safe.
 *
 * <p>As in Eqs. (C17) to (C20), only a is taken at the nearest state within the EOS. The enthalpy
 * has the unclamped ε̃, without which the root would leave its bracket.
 */
public final class MasterFunction {
  /** Not a power of two, which would put the same index of every array in one cache set. */
  public static final int CAPACITY = 200;

  private final EosEvaluator evaluator;
  private final Range densities;
  private int count;

  private final int[] number = new int[CAPACITY];
  private final double[] conservedDensity = new double[CAPACITY];
  private final double[] q = new double[CAPACITY];
  private final double[] kSquared = new double[CAPACITY];
  private final double[] guessByNumber = new double[CAPACITY];

  private final double[] rootOfDiscriminant = new double[CAPACITY];
  private final double[] zSquared = new double[CAPACITY];
  private final double[] lorentzFactor = new double[CAPACITY];
  private final double[] unclampedEnergy = new double[CAPACITY];
  private final double[] pressureRatio = new double[CAPACITY];

  /** ρ̃ and Ye, and the ε̂, P, T and cs² that the EOS has made of them. */
  private final EosRows matter = new EosRows(CAPACITY);

  public MasterFunction(EosEvaluator evaluator, Range densities) {
    this.evaluator = evaluator;
    this.densities = densities;
  }

  public void clear() {
    count = 0;
  }

  /** Returns the number of states, which is also the number that the next one gets. */
  public int count() {
    return count;
  }

  /** Adds a state with 0 ≤ k² &lt; 1, its D without the factor √γ, and a guess of T. */
  public void add(double d, double q, double kSquared, double electronFraction, double guess) {
    int s = count++;
    number[s] = s;
    conservedDensity[s] = d;
    this.q[s] = q;
    this.kSquared[s] = kSquared;
    guessByNumber[s] = guess;
    matter.electronFraction()[s] = electronFraction;
    matter.temperature()[s] = guess;
  }

  /** Tries a value of z on one state, and returns f(z). */
  double atZ(int s, double z) {
    double k = Math.sqrt(kSquared[s]);
    double w = RecoveryEquations.lorentzFactor(z * z);
    double share = RecoveryEquations.restFrameShare(z, w, k, kSquared[s]);
    zSquared[s] = z * z;
    lorentzFactor[s] = w;
    matter.density()[s] = RecoveryEquations.density(conservedDensity[s], w);
    unclampedEnergy[s] = RecoveryEquations.specificEnergyAtZ(z, w, k, q[s], share);
    askEos(s, s + 1);
    return RecoveryEquations.masterFunction(z, k, share, pressureRatio[s]);
  }

  /**
   * Tries a value of a on each of the first states. The root is where {@link #pressureRatio} then
   * equals it. Each equation has a loop of its own, short enough for the JIT compiler to vectorise.
   */
  void atPressureRatios(double[] a, int end) {
    setSpeeds(a, end);
    setMatter(a, end);
    askEos(0, end);
  }

  private void setSpeeds(double[] a, int end) {
    for (int s = 0; s < end; s++) {
      rootOfDiscriminant[s] = RecoveryEquations.rootOfDiscriminant(a[s], kSquared[s]);
    }
    for (int s = 0; s < end; s++) {
      zSquared[s] = RecoveryEquations.zSquaredAtRatio(a[s], kSquared[s], rootOfDiscriminant[s]);
    }
  }

  private void setMatter(double[] a, int end) {
    double[] density = matter.density();
    for (int s = 0; s < end; s++) {
      double w = RecoveryEquations.lorentzFactor(zSquared[s]);
      lorentzFactor[s] = w;
      density[s] = RecoveryEquations.density(conservedDensity[s], w);
    }
    for (int s = 0; s < end; s++) {
      unclampedEnergy[s] =
          RecoveryEquations.specificEnergyAtRatio(a[s], zSquared[s], lorentzFactor[s], q[s]);
    }
  }

  /** ã = a(ρ̂, ε̂), Eqs. (C17) to (C20). The evaluator clamps ε. */
  private void askEos(int start, int end) {
    double[] density = matter.density();
    double[] energy = matter.specificEnergy();
    double[] pressure = matter.pressure();
    System.arraycopy(unclampedEnergy, start, energy, start, end - start);
    evaluator.atSpecificEnergy(matter, start, end - start);
    for (int s = start; s < end; s++) {
      pressureRatio[s] =
          RecoveryEquations.pressureRatio(pressure[s], densities.clamp(density[s]), energy[s]);
    }
  }

  /** Takes the matter of a trial to the density of another W, and clamps its ε̂ again there. */
  public void limitLorentzFactor(int s, double w) {
    matter.density()[s] = RecoveryEquations.density(conservedDensity[s], w);
    unclampedEnergy[s] = matter.specificEnergy()[s];
    evaluator.atSpecificEnergy(matter, s, 1);
  }

  /** Moves an unsolved state to an earlier slot, with its last T as the next guess. */
  void move(int from, int to) {
    number[to] = number[from];
    conservedDensity[to] = conservedDensity[from];
    q[to] = q[from];
    kSquared[to] = kSquared[from];
    matter.electronFraction()[to] = matter.electronFraction()[from];
    matter.temperature()[to] = matter.temperature()[from];
  }

  /** Goes back to the guess of T that the state came with. */
  void restoreGuess(int s) {
    matter.temperature()[s] = guessByNumber[number[s]];
  }

  /** Returns the place of a slot's state in the order of adding. */
  public int number(int s) {
    return number[s];
  }

  public double conservedDensity(int s) {
    return conservedDensity[s];
  }

  public double q(int s) {
    return q[s];
  }

  public double kSquared(int s) {
    return kSquared[s];
  }

  public double zSquared(int s) {
    return zSquared[s];
  }

  public double lorentzFactor(int s) {
    return lorentzFactor[s];
  }

  /** Returns ε̃, which may lie outside the range of the EOS. */
  public double unclampedEnergy(int s) {
    return unclampedEnergy[s];
  }

  /** Returns ã. */
  public double pressureRatio(int s) {
    return pressureRatio[s];
  }

  /** Returns ρ̃, which may lie outside the range of the EOS. */
  public double density(int s) {
    return matter.density()[s];
  }

  /** Returns ε̂, the nearest valid value to ε̃. */
  public double specificEnergy(int s) {
    return matter.specificEnergy()[s];
  }

  public double temperature(int s) {
    return matter.temperature()[s];
  }

  public double electronFraction(int s) {
    return matter.electronFraction()[s];
  }

  public double pressure(int s) {
    return matter.pressure()[s];
  }

  public double soundSpeedSquared(int s) {
    return matter.soundSpeedSquared()[s];
  }
}
