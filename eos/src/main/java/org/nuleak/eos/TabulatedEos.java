package org.nuleak.eos;

/**
 * The equation of state that interpolates an {@link EosTable}: ln P, ln(ε + shift) and all other
 * quantities are linear in ln ρ, ln T and Ye within a cell. T comes from ε by inverting that same
 * interpolant exactly. It is valid on the table's grid. Immutable and thread-safe.
 */
public final class TabulatedEos implements ThermalEos {
  private final EosTable table;
  private final double[] packedNodes;
  private final boolean hasChemicalPotentials;
  private final boolean hasComposition;

  /** Prepares the interpolation, which takes 24 bytes a node beyond the table. */
  public TabulatedEos(EosTable table) {
    this.table = table;
    packedNodes = TableEvaluator.pack(table.nodes());
    hasChemicalPotentials = table.hasChemicalPotentials();
    hasComposition = table.hasComposition();
  }

  /** Returns the nodes, with their report and checksum. */
  public EosTable table() {
    return table;
  }

  /** Returns a new cursor, which reads any quantity without allocating, for one thread. */
  public TableCursor cursor() {
    return new TableCursor(table.nodes(), new TableEvaluator(table.nodes(), packedNodes, 1));
  }

  @Override
  public EosEvaluator evaluator() {
    return new TableEvaluator(table.nodes(), packedNodes, TableEvaluator.CHUNK);
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return table.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return table.densities().range();
  }

  @Override
  public Range temperatureRange() {
    return table.temperatures().range();
  }

  @Override
  public Range electronFractionRange() {
    return table.electronFractions().range();
  }

  @Override
  public EosState atTemperature(double density, double temperature, double electronFraction) {
    double validDensity = Validity.density(this, density);
    double validTemperature = Validity.temperature(this, temperature);
    double validFraction = Validity.electronFraction(this, electronFraction);
    TableCursor cursor = cursor();
    cursor.moveTo(validDensity, validTemperature, validFraction);
    EosState.Builder state =
        EosState.at(validDensity, validTemperature, validFraction)
            .pressure(cursor.value(Quantity.PRESSURE))
            .specificEnergy(cursor.value(Quantity.SPECIFIC_ENERGY))
            .soundSpeedSquared(cursor.value(Quantity.SOUND_SPEED_SQUARED));
    if (table.has(Quantity.ENTROPY)) {
      state.entropy(cursor.value(Quantity.ENTROPY));
    }
    if (hasChemicalPotentials) {
      state.chemicalPotentials(
          new ChemicalPotentials(
              cursor.value(Quantity.ELECTRON_POTENTIAL),
              cursor.value(Quantity.NEUTRON_POTENTIAL),
              cursor.value(Quantity.PROTON_POTENTIAL)));
    }
    if (hasComposition) {
      state.composition(
          Composition.ofNucleons(
                  cursor.value(Quantity.NEUTRON_FRACTION), cursor.value(Quantity.PROTON_FRACTION))
              .withAlphas(cursor.value(Quantity.ALPHA_FRACTION))
              .withHeavyNuclei(
                  cursor.value(Quantity.HEAVY_FRACTION),
                  new Composition.Nucleus(
                      cursor.value(Quantity.HEAVY_MASS_NUMBER),
                      cursor.value(Quantity.HEAVY_CHARGE_NUMBER))));
    }
    return state.build();
  }

  @Override
  public EosState atSpecificEnergy(double density, double specificEnergy, double electronFraction) {
    EosRows row = new EosRows(1);
    row.density()[0] = density;
    row.electronFraction()[0] = electronFraction;
    row.specificEnergy()[0] =
        Validity.specificEnergy(this, density, specificEnergy, electronFraction);
    new TableEvaluator(table.nodes(), packedNodes, 1).atSpecificEnergy(row, 0, 1);
    return atTemperature(density, row.temperature()[0], electronFraction);
  }
}
