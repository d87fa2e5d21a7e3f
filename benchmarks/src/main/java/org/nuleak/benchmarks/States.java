package org.nuleak.benchmarks;

import java.util.SplittableRandom;
import org.nuleak.core.Units;

/** The fluid states of the pointwise benchmarks, in code units with T in MeV. */
final class States {
  private static final int SIDE = 64;

  /** The number of states in each set. */
  static final int COUNT = SIDE * SIDE * SIDE;

  final double[] density = new double[COUNT];
  final double[] temperature = new double[COUNT];
  final double[] electronFraction = new double[COUNT];

  /** The three components of Wv. */
  final double[][] velocity = new double[3][COUNT];

  private States() {}

  /**
   * The cells of the unit cube in memory order. With s = r²/3: ρ = 10^(15 − 9s) g/cm³, T = 30 ×
   * 10^(−1.5s) MeV, Ye = 0.1 + 0.3s, and a radial Wv of 0.3√s.
   */
  static States coherent() {
    States states = new States();
    for (int i = 0; i < COUNT; i++) {
      int[] cell = {i % SIDE, i / SIDE % SIDE, i / (SIDE * SIDE)};
      double s = 0;
      for (int axis = 0; axis < 3; axis++) {
        double position = (cell[axis] + 0.5) / SIDE;
        s += position * position / 3;
        states.velocity[axis][i] = 0.3 * position / Math.sqrt(3);
      }
      states.density[i] = Units.densityFromCgs(Math.pow(10, 15 - 9 * s));
      states.temperature[i] = 30 * Math.pow(10, -1.5 * s);
      states.electronFraction[i] = 0.1 + 0.3 * s;
    }
    return states;
  }

  /**
   * Seeded states, log-uniform in ρ from 1e6 to 1e15 g/cm³, T from 0.1 to 50 MeV and Wv from 0.01
   * to 1, uniform in Ye from 0.05 to 0.5, and isotropic.
   */
  static States random() {
    States states = new States();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < COUNT; i++) {
      states.density[i] = Units.densityFromCgs(logUniform(random, 1e6, 1e15));
      states.temperature[i] = logUniform(random, 0.1, 50);
      states.electronFraction[i] = random.nextDouble(0.05, 0.5);
      double speed = logUniform(random, 0.01, 1);
      double cosine = random.nextDouble(-1, 1);
      double sine = Math.sqrt(1 - cosine * cosine);
      double azimuth = random.nextDouble(2 * Math.PI);
      states.velocity[0][i] = speed * sine * Math.cos(azimuth);
      states.velocity[1][i] = speed * sine * Math.sin(azimuth);
      states.velocity[2][i] = speed * cosine;
    }
    return states;
  }

  /** Returns the temperatures, each off by up to 1%. */
  double[] temperatureGuesses() {
    SplittableRandom random = new SplittableRandom(2);
    double[] guesses = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      guesses[i] = temperature[i] * random.nextDouble(0.99, 1.01);
    }
    return guesses;
  }

  private static double logUniform(SplittableRandom random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
