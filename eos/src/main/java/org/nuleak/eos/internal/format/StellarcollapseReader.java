package org.nuleak.eos.internal.format;

import static org.nuleak.core.Units.SPECIFIC_ENERGY_ERG_G;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.internal.format.ReadOptions.Leptons;
import org.nuleak.eos.internal.format.TableLeptons.Claim;
import org.nuleak.eos.internal.table.TableGrid;

/** Reads the HDF5 layout of stellarcollapse.org, which SRO tables and our own files share. */
final class StellarcollapseReader {
  /** A shift, in erg/g, below which nothing bound can be lifted above zero. */
  private static final double NEGLIGIBLE_SHIFT = 1e6;

  /** About 0.1 MeV per baryon. */
  private static final double NOTICEABLE_ENERGY = 1e-4;

  private static final int LONGEST_HISTORY = 100;

  private final Hdf5Input file;
  private final Progress progress;
  private final EosTableBuilder builder;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private final double[] densities;
  private final double[] temperatures;
  private final double[] electronFractions;
  private final boolean ours;

  private StellarcollapseReader(Hdf5Input file, Progress progress) {
    this.file = file;
    this.progress = progress;
    builder = EosTable.builder(file.name());
    ours = file.has(Stellarcollapse.FORMAT_VERSION);
    double version = ours ? file.scalar(Stellarcollapse.FORMAT_VERSION) : Stellarcollapse.VERSION;
    if (version != Stellarcollapse.VERSION) {
      throw new InputException(
          (file.name() + ": " + Stellarcollapse.FORMAT_VERSION + " is " + version)
              + (", but this release reads version " + Stellarcollapse.VERSION));
    }
    densities = scaled(powersOfTen(axis("logrho", "pointsrho")), 1 / Units.DENSITY_G_CM3);
    temperatures = powersOfTen(axis("logtemp", "pointstemp"));
    electronFractions = axis("ye", "pointsye");
  }

  static boolean recognises(Hdf5Input file) {
    return file.has("logrho") || file.has("logpress");
  }

  /** Reads the table, with the masses that the user states or else those that the file implies. */
  static FileContent read(Hdf5Input file, ReadOptions options, Progress progress) {
    return new StellarcollapseReader(file, progress).table(options);
  }

  private FileContent table(ReadOptions options) {
    readDatasets();
    double shiftCgs = file.scalar("energy_shift");
    if (!Double.isFinite(shiftCgs)) {
      throw new InputException(file.name() + ": energy_shift is " + shiftCgs + ", not finite");
    }
    double shift = shiftCgs / SPECIFIC_ENERGY_ERG_G;
    double[] pressure = Objects.requireNonNull(values.get(Quantity.PRESSURE));
    double[] energy = Objects.requireNonNull(values.get(Quantity.SPECIFIC_ENERGY));
    scaled(powersOfTen(pressure), 1 / Units.PRESSURE_DYN_CM2);
    add(scaled(powersOfTen(energy), 1 / SPECIFIC_ENERGY_ERG_G), -shift);

    ZeroPoints zeros = new ZeroPoints(densities, temperatures, electronFractions, values);
    ReferenceMasses stated = options.masses();
    ReferenceMasses masses = stated != null ? stated : masses(zeros);
    double excess = zeros.energyExcess(masses).orElse(0);
    if (shiftCgs != 0 && Math.abs(shiftCgs) < NEGLIGIBLE_SHIFT && excess > NOTICEABLE_ENERGY) {
      add(energy, -excess);
      shift += excess;
      warn(
          String.format(
              Locale.ROOT,
              "energy_shift is %.6g erg/g, which contradicts the chemical potentials;"
                  + " they imply %.4g, and that is used",
              shiftCgs,
              shift * SPECIFIC_ENERGY_ERG_G));
    }
    if (zeros.omitsElectronMass(masses)) {
      builder.note("eps in the file lacks the electrons' rest mass, and is left so");
    }
    convertSoundSpeed(pressure, energy);
    describe(masses);

    builder.densities(densities).temperatures(temperatures).electronFractions(electronFractions);
    builder.baryonMassMev(masses.baryonMev()).energyShift(shift);
    values.forEach(
        (quantity, array) -> {
          if (Stellarcollapse.isOffset(quantity)) {
            add(array, masses.potentialZeroMev());
          }
        });
    completeLeptons(options.leptons(), masses.baryonMev(), pressure, energy);
    for (Quantity quantity : List.copyOf(values.keySet())) {
      builder.set(quantity, Objects.requireNonNull(values.remove(quantity)));
    }
    if (options.forceRepair()) {
      builder.forceRepair();
    }
    String kind = ours ? " (written by nuleak)" : isSro() ? " (SRO)" : "";
    return new FileContent.Hot("stellarcollapse HDF5" + kind, builder.build());
  }

  private void completeLeptons(Leptons asked, double mass, double[] pressure, double[] energy) {
    boolean declinedBefore =
        textLines(Stellarcollapse.HISTORY).stream()
            .anyMatch(line -> line.endsWith(TableLeptons.LEFT_AS_ASKED));
    Leptons choice = asked == Leptons.WHERE_MISSING && declinedBefore ? Leptons.ADD_NONE : asked;
    TableGrid grid = TableGrid.of(file.name(), densities, temperatures, electronFractions);
    TableLeptons leptons = new TableLeptons(file.name(), grid, mass, values);
    int lost =
        leptons.needsElectrons(Claim.NONE, choice)
            ? NegativePressures.recover(grid, mass, pressure, energy, values.get(Quantity.ENTROPY))
            : 0;
    leptons.complete(Claim.NONE, choice).ifPresent(this::warn);
    if (lost > 0) {
      warn(
          ("logpress has no value at "
                  + lost
                  + " nodes, where the baryons' pressure is taken to be")
              + " negative and comes from the slope of their free energy");
    }
  }

  private double[] axis(String dataset, String countDataset) {
    double[] axis = file.axis(dataset);
    double declared = file.has(countDataset) ? file.scalar(countDataset) : axis.length;
    if (declared != axis.length) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: %s declares %.0f nodes, but %s has %d",
              file.name(),
              countDataset,
              declared,
              dataset,
              axis.length));
    }
    return axis;
  }

  private void readDatasets() {
    long[] shape = {electronFractions.length, temperatures.length, densities.length};
    Sizes.requireMemory(file.name(), Sizes.nodes(file.name(), shape), Quantity.values().length);
    List<String> placeholders = textLines(Stellarcollapse.PLACEHOLDERS);
    Stellarcollapse.DATASETS.forEach(
        (quantity, usual) -> {
          String lowerCase = usual.toLowerCase(Locale.ROOT);
          String dataset = !file.has(usual) && file.has(lowerCase) ? lowerCase : usual;
          boolean required = quantity == Quantity.PRESSURE || quantity == Quantity.SPECIFIC_ENERGY;
          if (required || (file.has(dataset) && !placeholders.contains(dataset))) {
            values.put(quantity, file.array(dataset, shape));
            builder.datasetName(quantity, dataset);
          }
        });
  }

  private ReferenceMasses masses(ZeroPoints zeros) {
    if (file.has(Stellarcollapse.BARYON_MASS)) {
      double mass = file.scalar(Stellarcollapse.BARYON_MASS);
      return new ReferenceMasses(mass, mass, "stored in the file");
    }
    return zeros.family().orElseGet(this::assumedMasses);
  }

  private ReferenceMasses assumedMasses() {
    if (isSro()) {
      return new ReferenceMasses(
          Constants.NEUTRON_MASS_MEV, Constants.NEUTRON_MASS_MEV, "as in all SRO tables");
    }
    progress.warn(
        file.name()
            + ": the table does not reveal its baryon mass, so the atomic mass unit is assumed;"
            + " to state it, name the EOS stellarcollapse:m_b=MEV,file=PATH");
    return new ReferenceMasses(
        Constants.ATOMIC_MASS_UNIT_MEV, Constants.ATOMIC_MASS_UNIT_MEV, "assumed");
  }

  private boolean isSro() {
    return file.has(Stellarcollapse.RELATIVISTIC_FLAG) && (file.has("Xl") || file.has("xl"));
  }

  /** Older tables hold ΓP/ρ, which lacks the division by the specific enthalpy. */
  private void convertSoundSpeed(double[] pressure, double[] energy) {
    double[] squared = values.get(Quantity.SOUND_SPEED_SQUARED);
    if (squared == null) {
      return;
    }
    scaled(squared, 1 / SPECIFIC_ENERGY_ERG_G);
    String flag = Stellarcollapse.RELATIVISTIC_FLAG;
    if (!file.has(flag) || file.scalar(flag) == 0) {
      for (int node = 0; node < squared.length; node++) {
        squared[node] /= 1 + energy[node] + pressure[node] / densities[node % densities.length];
      }
      builder.note("cs2 is Newtonian in the file, and was divided by the specific enthalpy");
    }
  }

  private void describe(ReferenceMasses masses) {
    builder.note(
        String.format(
            Locale.ROOT,
            "the file counts rho and eps with a baryon of %.4f MeV, and mu_n and mu_p from %.4f MeV"
                + " (%s)",
            masses.baryonMev(),
            masses.potentialZeroMev(),
            masses.origin()));
    if (file.has(Stellarcollapse.SOURCE_BARYON_MASS)) {
      builder.sourceBaryonMassMev(file.scalar(Stellarcollapse.SOURCE_BARYON_MASS));
    }
    textLines(Stellarcollapse.HISTORY).forEach(line -> builder.note("before writing: " + line));
  }

  private List<String> textLines(String dataset) {
    return (file.has(dataset) ? file.text(dataset) : "")
        .lines()
        .filter(line -> !line.isBlank())
        .limit(LONGEST_HISTORY)
        .map(line -> line.replaceAll("[\\p{Cc}\\p{Cf}]", " "))
        .toList();
  }

  private void warn(String sentence) {
    builder.note(sentence);
    progress.warn(file.name() + ": " + sentence);
  }

  private static double[] powersOfTen(double[] array) {
    Arrays.setAll(array, i -> StrictMath.pow(10, array[i]));
    return array;
  }

  private static double[] scaled(double[] array, double factor) {
    Arrays.setAll(array, i -> array[i] * factor);
    return array;
  }

  private static void add(double[] array, double term) {
    Arrays.setAll(array, i -> array[i] + term);
  }
}
