package org.nuleak.simulation.hydro;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nuleak.core.Units;
import org.nuleak.eos.EosState;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.ThermalEos;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.hydro.StressEnergy;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.FixedSpacetime;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.Spacetime;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;

/** A perturbed equilibrium star on a mesh, with nothing but the fluid and its spacetime. */
public record EvolvedStar(Hydro hydro, Mesh mesh, double initialMass) implements AutoCloseable {
  /** The star, its matter, and its proper radial velocity as a function of areal radius. */
  public record Model(Star star, ThermalEos eos, DoubleUnaryOperator velocity) {
    InitialData slice() {
      return position -> {
        StarPoint point = star.atIsotropicRadius(position.norm());
        return AdmVariables.conformallyFlat(point.lapse(), point.conformalFactor());
      };
    }

    InitialState fluid(double x, double y, double z) {
      double r = Math.sqrt(x * x + y * y + z * z);
      StarPoint point = star.atIsotropicRadius(r);
      if (!point.isInside()) {
        return InitialState.vacuum();
      }
      EosState matter =
          eos instanceof IdealGas
              ? eos.atSpecificEnergy(point.density(), point.specificEnergy(), 0.4)
              : eos.atTemperature(point.density(), point.temperature(), point.electronFraction());
      double scale = velocity.applyAsDouble(point.arealRadius()) / point.arealRadius(); // ψ² r̄ = r
      return InitialState.moving(matter, new double[] {scale * x, scale * y, scale * z});
    }

    /** One level that reaches 1.25 times the star's radius. */
    public Layout.Builder grid(Symmetry symmetry, double spacingKm) {
      Region domain = Region.cube(1.25 * star.isotropicRadius());
      return Layout.builder(domain, Units.lengthFromKm(spacingKm))
          .symmetry(symmetry)
          .courantFactor(0.3);
    }
  }

  public static EvolvedStar cowling(Model model, Layout.Builder layout, DualEnergy dualEnergy) {
    FixedSpacetime spacetime = new FixedSpacetime(model.slice());
    Hydro hydro = fluid(model, spacetime).dualEnergy(dualEnergy).build();
    Mesh mesh = new Mesh(layout.build(), List.of(spacetime, hydro));
    mesh.initialise(block -> hydro.initialise(block, model::fluid));
    return new EvolvedStar(hydro, mesh, mesh.integrate(hydro.conserved().mass()));
  }

  public static EvolvedStar fullGr(Model model, Layout.Builder layout) {
    Matter matter = Matter.create();
    EvolvedSpacetime spacetime = Bssn.builder().matter(matter).build();
    Hydro hydro =
        fluid(model, spacetime)
            .stressEnergy(
                new StressEnergy(matter.energyDensity(), matter.momentumDensity(), matter.stress()))
            .build();
    Mesh mesh = new Mesh(layout.boundary(Boundary.RADIATIVE).build(), List.of(spacetime, hydro));
    mesh.initialise(
        block -> {
          spacetime.initialise(block, model.slice());
          hydro.initialise(block, model::fluid);
        });
    return new EvolvedStar(hydro, mesh, mesh.integrate(hydro.conserved().mass()));
  }

  static Hydro.Builder fluid(Model model, Spacetime spacetime) {
    return Hydro.builder(
        Hydro.usualRecovery(model.eos, model.star.centralDensity()),
        new Geometry(
            spacetime.lapse(), spacetime.shift(), spacetime.metric(), spacetime.curvature()));
  }

  /** Evolves for so long, and returns the greatest density over its initial value at even times. */
  public Ringing ring(double milliseconds, Runnable atEachSample) {
    double step = mesh.layout().timeStep(0);
    int stride = (int) Math.max(1, 1 / step);
    double[] samples = new double[(int) (Units.timeFromMs(milliseconds) / (stride * step))];
    double initial = mesh.maximum(hydro.primitives().density());
    for (int n = 0; n < samples.length; n++) {
      for (int s = 0; s < stride; s++) {
        mesh.step();
      }
      samples[n] = mesh.maximum(hydro.primitives().density()) / initial;
      atEachSample.run();
    }
    return new Ringing(samples, Units.timeToMs(stride * step));
  }

  public double massDrift() {
    return mesh.integrate(hydro.conserved().mass()) / initialMass - 1;
  }

  /** The greatest temperature of the cells above a density in g/cm³. */
  public double hottestAbove(double densityCgs) {
    double least = Units.densityFromCgs(densityCgs);
    return mesh.maximum(
        block -> {
          double[] density = block.values(hydro.primitives().density());
          double[] temperature = block.values(hydro.primitives().temperature());
          return (i, j, k) -> {
            int cell = block.index(i, j, k);
            return density[cell] > least ? temperature[cell] : 0;
          };
        });
  }

  @Override
  public void close() {
    mesh.close();
  }

  /** A time series. */
  public record Ringing(double[] samples, double intervalMs) {
    /** The highest peak of the Hann-windowed spectrum within 10% of a frequency, in kHz. */
    public double peakNear(double kilohertz) {
      double best = kilohertz;
      double highest = 0;
      double mean = mean(0, 1);
      for (double f = 0.9 * kilohertz; f < 1.1 * kilohertz; f += 2e-4 * kilohertz) {
        double cosine = 0;
        double sine = 0;
        for (int n = 0; n < samples.length; n++) {
          double phase = 2 * Math.PI * f * n * intervalMs;
          double value = hann(n, samples.length) * (samples[n] - mean);
          cosine += value * Math.cos(phase);
          sine += value * Math.sin(phase);
        }
        if (Math.hypot(cosine, sine) > highest) {
          highest = Math.hypot(cosine, sine);
          best = f;
        }
      }
      return best;
    }

    /** The Hann-weighted mean between two fractions of the series. */
    public double mean(double from, double to) {
      int first = (int) (from * samples.length);
      int count = (int) (to * samples.length) - first;
      double sum = 0;
      for (int n = 0; n < count; n++) {
        sum += 2 * hann(n, count) * samples[first + n] / count;
      }
      return sum;
    }

    private static double hann(int n, int count) {
      return 0.5 - 0.5 * Math.cos(2 * Math.PI * (n + 0.5) / count);
    }
  }
}
