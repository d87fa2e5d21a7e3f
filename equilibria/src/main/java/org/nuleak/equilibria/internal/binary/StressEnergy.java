package org.nuleak.equilibria.internal.binary;

/**
 * The fluid as the normal observer sees it.
 *
 * @param energy E = (e + P)W² − P
 * @param stress S = (e + P)(W² − 1) + 3P
 * @param x Sₓ = (e + P)W uₓ
 * @param y the same along y
 * @param z the same along z
 */
record StressEnergy(double energy, double stress, double x, double y, double z) {
  static final StressEnergy VACUUM = new StressEnergy(0, 0, 0, 0, 0);

  double momentum(int i) {
    return i == 0 ? x : i == 1 ? y : z;
  }
}
