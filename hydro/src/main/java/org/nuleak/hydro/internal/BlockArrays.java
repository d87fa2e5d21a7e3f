package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.GridArray;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.internal.rows.FieldArrays;

/** One thread's view of the arrays of the block at hand. */
final class BlockArrays {
  final GridArray lapse;
  final GridArray[] shift;
  final GridArray[][] metric;

  final GridArray density;
  final GridArray temperature;
  final GridArray electronFraction;
  final GridArray pressure;
  final GridArray internalEnergy;
  final GridArray entropy;
  final GridArray soundSpeedSquared;
  final GridArray lorentzFactor;
  final GridArray[] scaledVelocity;

  final GridArray mass;
  final GridArray[] momentum;
  final GridArray energy;
  final GridArray electrons;
  final GridArray entropyDensity;
  final GridArray repairedMass;
  final GridArray repairedEnergy;
  final GridArray marks;

  /** Keeps these pointers, and any others that it is asked for, on the block. */
  final FieldArrays fields = new FieldArrays();

  BlockArrays(Setup setup) {
    lapse = fields.of(setup.geometry().lapse());
    shift = fields.of(setup.geometry().shift());
    metric = fields.of(setup.geometry().metric());

    density = fields.of(setup.primitives().density());
    temperature = fields.of(setup.primitives().temperature());
    electronFraction = fields.of(setup.primitives().electronFraction());
    pressure = fields.of(setup.primitives().pressure());
    internalEnergy = fields.of(setup.primitives().internalEnergyDensity());
    entropy = fields.of(setup.primitives().entropy());
    soundSpeedSquared = fields.of(setup.primitives().soundSpeedSquared());
    lorentzFactor = fields.of(setup.primitives().lorentzFactor());
    scaledVelocity = fields.of(setup.primitives().scaledVelocity());
    mass = fields.of(setup.conserved().mass());
    momentum = fields.of(setup.conserved().momentum());
    energy = fields.of(setup.conserved().energy());
    electrons = fields.of(setup.conserved().electrons());
    entropyDensity = fields.of(setup.conserved().entropy());
    repairedMass = fields.of(setup.conserved().repairedMass());
    repairedEnergy = fields.of(setup.conserved().repairedEnergy());
    marks = fields.of(setup.marks());
  }

  void bind(Block block) {
    fields.bind(block);
  }
}
