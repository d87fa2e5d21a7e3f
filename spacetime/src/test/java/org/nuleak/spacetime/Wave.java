package org.nuleak.spacetime;

/** Plane waves with exact solutions. */
enum Wave {
  /** Flat space as ds² = H (−dt² + ds²) + …, with H = 1 − A sin 2π(s − t). */
  GAUGE(0.1) {
    @Override
    AdmVariables at(Vector3 n, double h, double rate) {
      double lapse = Math.sqrt(1 - h);
      SymmetricTensor nn = outer(n);
      return new AdmVariables(
          lapse,
          Vector3.ZERO,
          SymmetricTensor.IDENTITY.plus(nn.times(-h)),
          nn.times(rate / (2 * lapse)));
    }
  },

  /** Flat space as η + H k k, with the null covector k = d(t − s). */
  SHIFTED_GAUGE(0.1) {
    @Override
    AdmVariables at(Vector3 n, double h, double rate) {
      double lapse = 1 / Math.sqrt(1 + h);
      SymmetricTensor nn = outer(n);
      return new AdmVariables(
          lapse,
          n.times(-h / (1 + h)),
          SymmetricTensor.IDENTITY.plus(nn.times(h)),
          nn.times(rate * lapse / 2));
    }
  },

  /** A gravitational wave so weak that its square is below rounding. */
  LINEAR(1e-8) {
    @Override
    AdmVariables at(Vector3 n, double h, double rate) {
      Vector3 z = new Vector3(0, 0, 1);
      SymmetricTensor plus = outer(z.cross(n)).plus(outer(z).times(-1));
      return new AdmVariables(
          1, Vector3.ZERO, SymmetricTensor.IDENTITY.plus(plus.times(h)), plus.times(-rate / 2));
    }
  };

  final double amplitude;

  Wave(double amplitude) {
    this.amplitude = amplitude;
  }

  /** Returns the variables where the profile has the value h and the time derivative rate. */
  abstract AdmVariables at(Vector3 n, double h, double rate);

  /** Returns the slice at a time, for a wave vector in the xy plane in cycles per unit length. */
  InitialData slice(Vector3 waveVector, double time) {
    double omega = 2 * Math.PI * waveVector.norm();
    return x -> {
      double phase = 2 * Math.PI * waveVector.dot(x) - omega * time;
      return at(
          waveVector.times(1 / waveVector.norm()),
          amplitude * Math.sin(phase),
          -omega * amplitude * Math.cos(phase));
    };
  }

  Bssn equations() {
    return Bssn.builder()
        .slicing(Slicing.HARMONIC)
        .shift(this == SHIFTED_GAUGE ? ShiftCondition.harmonic() : ShiftCondition.frozen())
        .build();
  }

  private static SymmetricTensor outer(Vector3 v) {
    return SymmetricTensor.of((i, j) -> v.component(i) * v.component(j));
  }
}
