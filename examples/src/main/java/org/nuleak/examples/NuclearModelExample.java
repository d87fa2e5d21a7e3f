package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Composition;
import org.nuleak.eos.EosState;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.NuclearSurface;
import org.nuleak.eos.Range;
import org.nuleak.eos.SkyrmeForce;
import org.nuleak.eos.SkyrmeForce.Term;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;

/** Makes a small table from the SLy4 force, and watches its nuclei dissolve as they are heated. */
public final class NuclearModelExample {
  private NuclearModelExample() {}

  /** Runs the example, which takes no arguments. */
  public static void main(String[] args) {
    SkyrmeForce sly4 =
        new SkyrmeForce(
            new Term(-2488.91, 0.834),
            new Term(486.82, -0.344),
            new Term(-546.39, -1),
            new Term(13777, 1.354),
            1.0 / 6);
    EosTable table =
        NuclearModel.skyrme(sly4, NuclearSurface.LS220)
            .named("sly4")
            .withDensities(new Range(Units.densityFromCgs(1e10), Units.densityFromCgs(1e15)), 51)
            .withTemperatures(new Range(0.5, 32), 49)
            .withElectronFractions(new Range(0.1, 0.5), 5)
            .compute(Progress.SILENT);
    ThermalEos eos = new TabulatedEos(table);

    System.out.println("1e12 g/cm3, Ye = 0.3");
    System.out.println("T[MeV]  P[dyn/cm2]   s[kB]     Xn     Xp     Xa     Xh");
    for (double temperature : new double[] {1, 2, 3, 4, 6, 10}) {
      EosState state = eos.atTemperature(Units.densityFromCgs(1e12), temperature, 0.3);
      Composition mix = state.composition().orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%6.1f  %10.3e  %6.2f %6.3f %6.3f %6.3f %6.3f%n",
          temperature,
          Units.pressureToCgs(state.pressure()),
          state.entropy(),
          mix.neutronFraction(),
          mix.protonFraction(),
          mix.alphaFraction(),
          mix.heavyFraction());
    }
    table.report().lines().forEach(System.out::println);
  }
}
