package org.nuleak.leakage.internal.transport;

/** Closes and relaxes the moments of one species, state by state. For one thread. */
public final class MomentKernel {
  /** The floors of √γ E and √γ N. Their ratio is a mean energy near 10 MeV. */
  public static final double LEAST_ENERGY = 1e-30;

  public static final double LEAST_NUMBER = 1e-28;

  // The host's arrays. Tensors are in the order xx, xy, xz, yy, yz, zz.
  public double[] lapse = {};
  public final double[][] metric = new double[6][];
  public final double[][] fourVelocity = new double[3][];
  public double[] numberAbsorption = {};
  public double[] energyAbsorption = {};
  public double[] numberScattering = {};
  public double[] energyScattering = {};
  public double[] equilibriumNumber = {};
  public double[] equilibriumEnergy = {};
  public double[] energy = {};
  public final double[][] flux = new double[3][];
  public double[] number = {};
  public double[] fluxFactor = {};
  public final double[][] pressure = new double[6][];
  public final double[][] numberFlux = new double[3][];

  private final MinerboClosure closure = new MinerboClosure();
  private final ImplicitSources sources = new ImplicitSources(closure);

  // The state at hand: γⁱʲ, vⁱ and Fⁱ. They are fields, not arrays, so that they stay in registers.
  private double gxx;
  private double gxy;
  private double gxz;
  private double gyy;
  private double gyz;
  private double gzz;
  private double vx;
  private double vy;
  private double vz;
  private double fx;
  private double fy;
  private double fz;

  /** Returns the number of states with a negative E or N. A step of 0 only closes. */
  public int advance(int offset, int count, double timeStep) {
    int negative = 0;
    for (int at = offset; at < offset + count; at++) {
      negative += energy[at] < 0 || number[at] < 0 ? 1 : 0;
      advance(at, timeStep);
    }
    return negative;
  }

  private void advance(int at, double timeStep) {
    double determinant = invertMetric(at);
    double ux = fourVelocity[0][at];
    double uy = fourVelocity[1][at];
    double uz = fourVelocity[2][at];
    double lowerX = metric[0][at] * ux + metric[1][at] * uy + metric[2][at] * uz;
    double lowerY = metric[1][at] * ux + metric[3][at] * uy + metric[4][at] * uz;
    double lowerZ = metric[2][at] * ux + metric[4][at] * uy + metric[5][at] * uz;
    closure.setFluid(lowerX * ux + lowerY * uy + lowerZ * uz);
    double perLorentz = 1 / closure.lorentz;
    vx = ux * perLorentz;
    vy = uy * perLorentz;
    vz = uz * perLorentz;
    double x = flux[0][at];
    double y = flux[1][at];
    double z = flux[2][at];
    fx = gxx * x + gxy * y + gxz * z;
    fy = gxy * x + gyy * y + gyz * z;
    fz = gxz * x + gyz * y + gzz * z;
    double e = energy[at] < LEAST_ENERGY ? LEAST_ENERGY : energy[at];
    sources.start(e, fx * x + fy * y + fz * z, vx * x + vy * y + vz * z);

    double opacity = energyAbsorption[at] + energyScattering[at];
    double absorbed = 0;
    double emitted = 0;
    if (timeStep > 0 && opacity + numberAbsorption[at] > 0) {
      double step = timeStep * lapse[at];
      double volume = Math.sqrt(determinant);
      sources.relax(
          step * energyAbsorption[at],
          step * opacity,
          volume * equilibriumEnergy[at],
          LEAST_ENERGY);
      absorbed = step * numberAbsorption[at];
      emitted = absorbed * volume * equilibriumNumber[at];
    } else {
      sources.close();
    }

    double kept = sources.kept;
    double dragged = sources.dragged * perLorentz;
    energy[at] = sources.energy;
    flux[0][at] = kept * x + dragged * lowerX;
    flux[1][at] = kept * y + dragged * lowerY;
    flux[2][at] = kept * z + dragged * lowerZ;
    fx = kept * fx + dragged * ux;
    fy = kept * fy + dragged * uy;
    fz = kept * fz + dragged * uz;
    writePressure(at);
    fluxFactor[at] = closure.fluxFactor;
    double drift =
        SpectralDrift.ratio(
            energyAbsorption[at], numberScattering[at], energyScattering[at], closure.fluxFactor);
    advanceNumber(at, drift, absorbed, emitted);
  }

  /** Returns the determinant. */
  private double invertMetric(int at) {
    double xx = metric[0][at];
    double xy = metric[1][at];
    double xz = metric[2][at];
    double yy = metric[3][at];
    double yz = metric[4][at];
    double zz = metric[5][at];
    double determinant =
        xx * (yy * zz - yz * yz) + xy * (xz * yz - xy * zz) + xz * (xy * yz - xz * yy);
    double inverse = 1 / determinant;
    gxx = (yy * zz - yz * yz) * inverse;
    gxy = (xz * yz - xy * zz) * inverse;
    gxz = (xy * yz - xz * yy) * inverse;
    gyy = (xx * zz - xz * xz) * inverse;
    gyz = (xy * xz - xx * yz) * inverse;
    gzz = (xx * yy - xy * xy) * inverse;
    return determinant;
  }

  /** Pⁱʲ = p γⁱʲ + aⁱ vʲ + bⁱ Fʲ. */
  private void writePressure(int at) {
    double p = closure.isotropicPressure();
    double ram = closure.ramPressure();
    double mixed = 1 - closure.thinShare;
    double beam = closure.thinShare * sources.energy / (sources.fluxSquared + Double.MIN_NORMAL);
    beam = sources.fluxSquared > 0 ? beam : 0;
    double ax = ram * vx + mixed * fx;
    double ay = ram * vy + mixed * fy;
    double az = ram * vz + mixed * fz;
    double bx = mixed * vx + beam * fx;
    double by = mixed * vy + beam * fy;
    double bz = mixed * vz + beam * fz;
    pressure[0][at] = p * gxx + ax * vx + bx * fx;
    pressure[1][at] = p * gxy + ax * vy + bx * fy;
    pressure[2][at] = p * gxz + ax * vz + bx * fz;
    pressure[3][at] = p * gyy + ay * vy + by * fy;
    pressure[4][at] = p * gyz + ay * vz + by * fz;
    pressure[5][at] = p * gzz + az * vz + bz * fz;
  }

  /** The current is n (u + s H/J), so N = nΓ with Γ = W + s v·H/J; its source is κ_N (n_eq − n). */
  private void advanceNumber(int at, double drift, double absorbed, double emitted) {
    double alongFlux = closure.alongFlux * drift;
    double alongVelocity = closure.alongVelocity * drift + closure.lorentz * closure.energy;
    double gammaJ =
        closure.lorentz * closure.energy
            + alongFlux * sources.fluxDotV
            + closure.alongVelocity * drift * closure.speedSquared;
    double total = number[at] < LEAST_NUMBER ? LEAST_NUMBER : number[at];
    // n/J
    double perEnergy = (total + emitted) / (gammaJ + absorbed * closure.energy);
    number[at] = absorbed > 0 ? perEnergy * gammaJ : total;
    numberFlux[0][at] = perEnergy * (alongFlux * fx + alongVelocity * vx);
    numberFlux[1][at] = perEnergy * (alongFlux * fy + alongVelocity * vy);
    numberFlux[2][at] = perEnergy * (alongFlux * fz + alongVelocity * vz);
  }
}
