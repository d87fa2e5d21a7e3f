package org.nuleak.hydro.internal;

import java.util.List;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.hydro.Conserved;
import org.nuleak.hydro.MatterSources;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.Symmetry;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/** Adds what {@link MatterSources} give and take to the rates of a block. One per thread. */
final class MatterExchange implements MatterSources.Gains {
  private final List<MatterSources> sources;
  private final Conserved conserved;
  private final BlockArrays arrays;
  private final EosEvaluator eos;
  private final double atmosphere;
  private final boolean[] canMove = new boolean[3];

  // The cells that follow their entropy, each with its dε/dτ and dYe/dτ.
  private final PackedCells byEntropy;
  private final double[] heatings = new double[PackedCells.CAPACITY];
  private final double[] fractionRates = new double[PackedCells.CAPACITY];
  private final double[] entropyBefore = new double[PackedCells.CAPACITY];

  private final double[][] momentumRate = new double[3][];
  private double[] energyRate = {};
  private double[] electronRate = {};
  private double[] entropyRate = {};
  private double timeStep;

  MatterExchange(Setup setup, Symmetry symmetry, BlockArrays arrays) {
    for (int j = 0; j < 3; j++) {
      canMove[j] =
          SymmetryGroup.of(symmetry)
              .independent(setup.conserved().momentum().component(j))
              .isPresent();
    }
    this.arrays = arrays;
    sources = setup.sources();
    conserved = setup.conserved();
    eos = setup.eos().evaluator();
    atmosphere = setup.atmosphereDensity();
    byEntropy = new PackedCells(arrays, this::addEntropySource);
  }

  void addSources(Block block, Stage stage) {
    timeStep = stage.timeStep();
    energyRate = stage.rate(conserved.energy());
    electronRate = stage.rate(conserved.electrons());
    entropyRate = stage.rate(conserved.entropy());
    for (int j = 0; j < 3; j++) {
      momentumRate[j] = stage.rate(conserved.momentum().component(j));
    }
    byEntropy.clear();
    for (int n = 0; n < sources.size(); n++) {
      sources.get(n).exchange(block, stage, this);
    }
    byEntropy.flush();
  }

  /** With D̄ = √γρW, the rates are αD̄ ε̇ for √γτ, αD̄ ε̇ vⱼ for √γSⱼ, and αD̄ Ẏe/W for D̄Ye. */
  @Override
  public boolean addInFluidFrame(int cell, double heating, double electronFractionRate) {
    double density = arrays.density.values[cell];
    if (density <= atmosphere) {
      return false;
    }
    double lapse = arrays.lapse.values[cell];
    double lorentz = arrays.lorentzFactor.values[cell];
    double lapseTimesMass = lapse * arrays.mass.values[cell];
    energyRate[cell] += lapseTimesMass * heating;
    electronRate[cell] += lapseTimesMass * electronFractionRate / lorentz;

    // D vⱼ = Sⱼ/(hW)
    double enthalpy = density + (arrays.internalEnergy.values[cell] + arrays.pressure.values[cell]);
    double growth = lapse * heating * density / (enthalpy * lorentz);
    for (int j = 0; j < 3; j++) {
      momentumRate[j][cell] += growth * arrays.momentum[j].values[cell];
    }
    changeEntropy(cell, heating, electronFractionRate);
    return true;
  }

  /** The fluid's own frame sees ε̇ = W² (G − vʲGⱼ)/αD̄ of the rates G and Gⱼ. */
  @Override
  public boolean addToConserved(int cell, double energy, double[] momentum, double electrons) {
    if (arrays.density.values[cell] <= atmosphere) {
      return false;
    }
    double lorentz = arrays.lorentzFactor.values[cell];
    double comoving = lorentz * energy;
    for (int j = 0; j < 3; j++) {
      momentumRate[j][cell] += canMove[j] ? momentum[j] : 0;
      comoving -= arrays.scaledVelocity[j].values[cell] * momentum[j];
    }
    energyRate[cell] += energy;
    electronRate[cell] += electrons;
    double perMassAndProperTime = lorentz / (arrays.lapse.values[cell] * arrays.mass.values[cell]);
    changeEntropy(cell, comoving * perMassAndProperTime, electrons * perMassAndProperTime);
    return true;
  }

  private void changeEntropy(int cell, double heating, double electronFractionRate) {
    if (arrays.marks.values[cell] > EntropySwitch.ENERGY) {
      heatings[byEntropy.count()] = heating;
      fractionRates[byEntropy.count()] = electronFractionRate;
      byEntropy.add(cell);
    }
  }

  /**
   * The entropy changes as it would if the gains acted for one step at fixed density. Asking the
   * EOS, rather than using T ds = dε − Σμ dY, needs no chemical potentials and gives the right
   * energy even from a table whose interpolant does not keep the first law.
   */
  private void addEntropySource() {
    EosRows states = byEntropy.states;
    int count = byEntropy.count();
    eos.entropyAtTemperature(states, 0, count);
    for (int n = 0; n < count; n++) {
      int cell = byEntropy.cell(n);
      double properTime = timeStep * arrays.lapse.values[cell] / arrays.lorentzFactor.values[cell];
      double energy = arrays.internalEnergy.values[cell] / states.density()[n];
      entropyBefore[n] = EntropySwitch.finite(states.entropy()[n]);
      states.specificEnergy()[n] = energy + properTime * heatings[n];
      states.electronFraction()[n] += properTime * fractionRates[n];
    }
    eos.atSpecificEnergy(states, 0, count);
    eos.entropyAtTemperature(states, 0, count);
    for (int n = 0; n < count; n++) {
      int cell = byEntropy.cell(n);
      double change = EntropySwitch.finite(states.entropy()[n]) - entropyBefore[n];
      entropyRate[cell] += arrays.mass.values[cell] * change / timeStep;
    }
  }
}
